// The subscripts that a procedure needs of the arrays that it is given. After
// `for i := 0 step 1 until n do s := s + a[i]`, a must have at least the bounds [0:n].
#pragma once

#include <unordered_map>

#include "analysis/affine.hpp"

namespace a60tocpp {

struct Facts;

struct Extent {
    /// These are the least and greatest subscript of each dimension, in terms of the formals. It is
    /// empty unless they are sure, and no other known subscript may lie outside them.
    std::vector<std::pair<Affine, Affine>> ranges;
    bool may_need_more = false;  // some subscripts could not be followed

    /// For each dimension, the least constant that a subscript comes down to, if that is below 1.
    std::vector<std::optional<std::int64_t>> lowest;
};

/// Gives the extent of each formal array that is subscripted.
std::unordered_map<const Quantity*, Extent> find_extents(const Facts& facts);

}  // namespace a60tocpp
