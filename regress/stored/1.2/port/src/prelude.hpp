// What the sources take from the support library. It stays out of the public headers, where it
// would clash with <cmath>.

#pragma once

#include <a60/array.hpp>
#include <a60/math.hpp>

namespace numerics {

using a60::integer, a60::real, a60::operator""_r, a60::Array, a60::View, a60::abs, a60::arctan,
    a60::cos, a60::entier, a60::exp, a60::ln, a60::power, a60::quotient, a60::sign, a60::sin,
    a60::sqrt, a60::to_integer;

}  // namespace numerics
