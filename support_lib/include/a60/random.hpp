// Pseudo-random numbers. Each thread has its own sequence, which is the same on every machine and
// in every run.
#ifndef A60_RANDOM_HPP
#define A60_RANDOM_HPP

#include <a60/convert.hpp>

#include <cstring>

namespace a60 {
namespace detail {

inline thread_local std::uint64_t random_state = 0;

}  // namespace detail

/// Gives a uniform number strictly between 0 and 1. The generator is Knuth's for MMIX.
inline real random() {
    detail::random_state = detail::random_state * 6364136223846793005U + 1442695040888963407U;
    constexpr int held = detail::real_bits;
    constexpr int bits = held >= 48 ? 47 : held >= 24 ? 22 : held - 2;
    return (static_cast<real>(detail::random_state >> (64 - bits)) + 0.5_r) /
           static_cast<real>(std::uint64_t{1} << bits);
}

/// Equal seeds give equal sequences. A thread starts with the seed 0.
inline void setrandom(real seed) {
    const auto as_double = detail::to_double(seed);
    std::memcpy(&detail::random_state, &as_double, sizeof as_double);
    detail::random_state ^= detail::random_state >> 32;
}

}  // namespace a60

#endif
