// How old machines added, multiplied and divided. A result may still have too many bits;
// emulated::Real shortens it.
#ifndef A60_DETAIL_REALS_ARITHMETICS_HPP
#define A60_DETAIL_REALS_ARITHMETICS_HPP

#include <a60/detail/reals/wide.hpp>

namespace a60::detail::emulated {

/// The number coefficient × 2^exponent. In an operand, the coefficient has the machine's full
/// number of bits, and so is not 0.
struct Scaled {
    Wide coefficient;
    int exponent = 0;
    bool is_negative = false;
};

/// Gives the whole part of (dividend × 2^places + appended) / divisor, which has to fit 64 bits.
template <int Bits>
constexpr Wide long_quotient(std::uint64_t dividend, std::uint64_t divisor, int places,
                             std::uint64_t appended = 0) {
    std::uint64_t quotient = dividend / divisor;
    std::uint64_t remainder = dividend % divisor;
    while (places > 0) {
        const int step = places < 64 - Bits ? places : 64 - Bits;
        places -= step;
        remainder = remainder << step | (appended >> places & ((std::uint64_t{1} << step) - 1));
        quotient = quotient << step | remainder / divisor;
        remainder %= divisor;
    }
    return {quotient};
}

/// Adds two numbers whose coefficients have both been shifted to suit the exponent of `a`.
constexpr Scaled signed_sum(Scaled a, Scaled b) {
    if (a.is_negative == b.is_negative) {
        return {a.coefficient + b.coefficient, a.exponent, a.is_negative};
    }
    return a.coefficient < b.coefficient
               ? Scaled{b.coefficient - a.coefficient, a.exponent, b.is_negative}
               : Scaled{a.coefficient - b.coefficient, a.exponent, a.is_negative};
}

/// In this arithmetic, the exact result is chopped, or rounded with a half going away from zero.
template <int Bits, bool Rounds, int MaxExponent>
struct Exact {
    static_assert(Bits >= 8 && Bits <= 60, "an emulated real has 8 to 60 bits");
    static_assert(MaxExponent > Bits && MaxExponent <= 16000,
                  "the largest exponent has to exceed the number of bits, and be at most 16000");

    static constexpr int bits = Bits;
    static constexpr bool rounds = Rounds;
    /// Both limits of the exponent are meant as in std::numeric_limits.
    static constexpr int max_exponent = MaxExponent;
    static constexpr int min_exponent = -MaxExponent;
    static constexpr int underflow_exponents = 0;
    static constexpr bool compares_by_subtracting = false;

    /// The exponent of `b` must not exceed that of `a`.
    static constexpr Scaled sum(Scaled a, Scaled b) {
        const int shift = a.exponent - b.exponent;
        const Wide all = b.coefficient << 64;
        b.coefficient = all >> shift;
        // The bits that were shifted out make a difference smaller, so b is rounded up.
        if (a.is_negative != b.is_negative && (b.coefficient << shift) < all) {
            b.coefficient = b.coefficient + Wide{1};
        }
        return signed_sum({a.coefficient << 64, a.exponent - 64, a.is_negative}, b);
    }

    static constexpr Scaled product(std::uint64_t a, std::uint64_t b) {
        return {Wide::product(a, b)};
    }

    static constexpr Scaled quotient(std::uint64_t a, std::uint64_t b) {
        return {long_quotient<bits>(a, b, bits + 1), -(bits + 1)};
    }
};

/// The arithmetic of the rounding instructions of the CDC 6000 and Cyber, which round before they
/// chop. A separate instruction normalises a sum, so by then the sum has lost whatever lay beyond
/// its 48 bits.
struct Cdc {
    static constexpr int bits = 48;
    /// This affects only conversions, since the results of operations are short enough already.
    static constexpr bool rounds = true;
    static constexpr int max_exponent = 1070;
    static constexpr int min_exponent = -974;
    /// A number with the least exponent can be stored and added, but counts as 0 in a product or a
    /// quotient.
    static constexpr int underflow_exponents = 1;
    static constexpr bool compares_by_subtracting = true;

    static constexpr Scaled sum(Scaled a, Scaled b) {
        constexpr Wide half{std::uint64_t{1} << (bits - 1)};
        a.coefficient = (a.coefficient << bits) + half;
        b.coefficient = ((b.coefficient << bits) + half) >> (a.exponent - b.exponent);
        Scaled result = signed_sum(a, b);
        result.coefficient = result.coefficient >> bits;
        return chopped(result);
    }

    static constexpr Scaled product(std::uint64_t a, std::uint64_t b) {
        return chopped({Wide::product(a, b) + Wide{std::uint64_t{1} << (bits - 2)}});
    }

    static constexpr Scaled quotient(std::uint64_t a, std::uint64_t b) {
        const int places = a < b ? bits : bits - 1;
        return {long_quotient<bits>(a, b, places, (std::uint64_t{1} << places) / 3), -places};
    }

private:
    static constexpr Scaled chopped(Scaled x) {
        const int excess = x.coefficient.width() - bits;
        if (excess <= 0) return x;
        return {x.coefficient >> excess, x.exponent + excess, x.is_negative};
    }
};

}  // namespace a60::detail::emulated

#endif
