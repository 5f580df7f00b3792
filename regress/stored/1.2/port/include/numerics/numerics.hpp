// All the routines, and what it takes to call them.

#pragma once

#include <numerics/cholesky.hpp>
#include <numerics/quadrature.hpp>
#include <numerics/vectors.hpp>

#include <a60/view.hpp>
