// Calls the routines that were ported from algol/ into numerics/.
#include <cmath>
#include <cstdio>
#include <numerics/numerics.hpp>
#include <vector>

int main() {
    double x = 0;
    a60::integer panels = 0;
    const auto sine = [](double t) { return std::sin(t); };
    std::printf("%f\n", numerics::simpson_rule(x, 0, std::acos(-1.0), sine, 1e-9, panels));

    std::vector<double> elements{4, 2, 2, 3};
    const auto matrix = a60::view(elements, {1, 2}, {1, 2});
    double determinant = 0;
    if (numerics::cholesky(matrix, 2, determinant)) std::printf("%f\n", determinant);

    try {
        elements = {4, 2, 2, 3};
        if (numerics::cholesky(matrix, 3, determinant)) std::printf("%f\n", determinant);
    } catch (const a60::Fault& fault) {
        std::puts(fault.what());
    }
}
