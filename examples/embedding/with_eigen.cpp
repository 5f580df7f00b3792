// Eigen's matrices as ALGOL arrays: by columns, by rows, or a block of one. Nothing is copied.
#include <Eigen/Core>
#include <iostream>

#include "routines.hpp"

int main() {
    Eigen::MatrixXd by_columns(2, 3);
    by_columns << 1, 2, 3, 4, 5, 6;
    const Eigen::Matrix<double, 2, 3, Eigen::RowMajor> by_rows = by_columns;
    const Eigen::Vector3d x(1, 10, 100);

    Eigen::Matrix2d y;
    num::multiply(a60::view(by_columns), a60::view(x), a60::view(y.col(0)), 2, 3);
    std::cout << y(0, 0) << ' ' << y(1, 0) << '\n';  // 321 654

    num::multiply(a60::view(by_rows.rightCols(2)), a60::view(x), a60::view(y.row(1)), 2, 2);
    std::cout << y(1, 0) << ' ' << y(1, 1) << '\n';  // 32 65
}
