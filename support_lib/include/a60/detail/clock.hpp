// The time that a program is told.
#ifndef A60_DETAIL_CLOCK_HPP
#define A60_DETAIL_CLOCK_HPP

#include <cstdlib>
#include <ctime>

namespace a60::detail {

/// A port's tests set A60_COUNTING_CLOCK. Each reading is then a hundredth of a second later than
/// the last, so a program that prints the time prints the same in every run.
inline double seconds_or_count(double seconds) {
    static const bool counts = std::getenv("A60_COUNTING_CLOCK") != nullptr;
    thread_local double readings = 0;
    return counts ? ++readings / 100 : seconds;
}

inline double processor_seconds() {
    return seconds_or_count(static_cast<double>(std::clock()) / CLOCKS_PER_SEC);
}

}  // namespace a60::detail

#endif
