// Times two routines of ../embed/routines.alg, called from C++, beside the same loops in C++.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <vector>

#include "routines.hpp"

namespace {

using Vector = std::vector<double>;

a60::integer size_of(const Vector& x) { return static_cast<a60::integer>(x.size()); }

[[gnu::noinline]] double by_hand(const Vector& x, const Vector& y) {
    double sum = 0;
    for (std::size_t i = 0; i < x.size(); ++i) sum += x[i] * y[i];
    return sum;
}

[[gnu::noinline]] double by_dot(const Vector& x, const Vector& y) {
    return num::dot(1, size_of(x), a60::view(x), a60::view(y));
}

[[gnu::noinline]] double by_sum(const Vector& x, const Vector& y) {
    a60::integer i = 0;
    return num::sum(i, 0, size_of(x) - 1, [&] { return x[i] * y[i]; });
}

double least_seconds(double (*product)(const Vector&, const Vector&)) {
    Vector x(2000, 0.5);
    const Vector y(x.size(), 4);
    double least = 1e9;
    for (int run = 0; run < 15; ++run) {
        const auto start = std::chrono::steady_clock::now();
        for (int round = 0; round < 5000; ++round) {
            x[0] = round;
            if (product(x, y) != 3998 + 4.0 * round) std::abort();
        }
        least = std::min(
            least, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    return least;
}

}  // namespace

int main() {
    const double plain = least_seconds(by_hand);
    std::printf("embedded, unchecked: inner product %.2f, Jensen sum %.2f\n",
                least_seconds(by_dot) / plain, least_seconds(by_sum) / plain);
}
