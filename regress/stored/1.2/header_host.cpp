// Sets the variables of a library, and calls the overload of its routine.
#include <cstdio>

#include "routines.hpp"

int main() {
    for (a60::integer k = 1; k <= 3; ++k) num::weights(k) = 0.5 * static_cast<double>(k);
    const auto square = [](a60::integer k) { return static_cast<double>(k * k); };
    std::printf("%g\n", num::weighted_sum(square));
    num::tolerance = 100;
    std::printf("%g\n", num::weighted_sum(square));
}
