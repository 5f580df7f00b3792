// Bounds, and where the elements between them lie.
#ifndef A60_DETAIL_ARRAYS_DIMENSION_HPP
#define A60_DETAIL_ARRAYS_DIMENSION_HPP

#include <a60/detail/arrays/bound.hpp>
#include <a60/detail/arrays/range.hpp>
#include <a60/fault.hpp>

#include <array>
#include <cstddef>
#include <utility>

namespace a60 {
namespace types {

struct Bounds {
    integer lower;
    integer upper;

    operator detail::BoundPair() const { return {lower, upper}; }
};

}  // namespace types

using types::Bounds;

namespace detail {

/// Gives to - from, wrapping around where that would overflow.
constexpr std::uint64_t distance(integer from, integer to) {
    return static_cast<std::uint64_t>(to) - static_cast<std::uint64_t>(from);
}

/// Each check calls this. All its arguments fit into registers, which keeps a check small,
/// so that a procedure with checks is still worth inlining.
template <std::size_t Position>
[[noreturn]] A60_DETAIL_COLD void outside_bounds(integer subscript, integer lower,
                                                 std::uint64_t extent, const char* file, int line,
                                                 const char* function) {
    fail_at(file, line, function, "subscript ", Position + 1, " is ", subscript,
            ", outside the bounds ", lower, ":",
            static_cast<integer>(static_cast<std::uint64_t>(lower) + extent - 1));
}

/// The members are long long on purpose. Where `integer` is long, a store into an integer array
/// cannot alias them, so the optimiser need not load them again after one.
struct Dimension {
    long long lower = 1;
    unsigned long long extent = 0;
    long long stride = 1;

    [[nodiscard]] integer upper() const {
        return static_cast<integer>(static_cast<std::uint64_t>(lower) + extent - 1);
    }
    [[nodiscard]] bool holds(integer subscript) const {
        return distance(lower, subscript) < extent;
    }

    template <std::size_t Position>
    A60_DETAIL_HOT void check(integer subscript, Where where) const {
        if (checked && !holds(subscript)) {
            outside_bounds<Position>(subscript, lower, extent, where.file, where.line,
                                     where.function);
        }
    }

    template <std::size_t Position>
    A60_DETAIL_HOT void check(Range range, Where where) const {
        check<Position>(range.first, where);
        // A range that has wrapped around passes the upper bound on its way.
        check<Position>(range.first <= range.last ? range.last : wrapping_sum(upper(), 1), where);
    }

    /// This is for an array whose rank is known only at run time.
    void check(integer subscript, std::size_t position, Where where) const {
        if (checked && !holds(subscript)) {
            fail(where, "subscript ", position + 1, " is ", subscript, ", outside the bounds ",
                 lower, ":", upper());
        }
    }
};

/// Counts the elements of an array, from its last dimension to its first.
template <class T>
class ElementCounter {
public:
    A60_DETAIL_HOT Dimension add(Bounds bounds) {
        const bool is_empty = bounds.upper < bounds.lower;
        const std::uint64_t extent = is_empty ? 0 : distance(bounds.lower, bounds.upper) + 1;
        const Dimension dimension{bounds.lower, extent, static_cast<std::ptrdiff_t>(count_)};
        is_empty_ = is_empty_ || is_empty;
        is_too_large_ =
            multiplying_overflows(count_, extent) || count_ - 1 >= most || is_too_large_;
        return dimension;
    }

    [[nodiscard]] A60_DETAIL_HOT std::size_t count(Where where) const {
        if (is_too_large_ && !is_empty_) {
            fail(where, "the array has more elements than memory can hold");
        }
        return static_cast<std::size_t>(count_);
    }

private:
    static constexpr std::uint64_t most = PTRDIFF_MAX / sizeof(T);
    std::uint64_t count_ = 1;
    bool is_empty_ = false;
    bool is_too_large_ = false;
};

// This is a fold and not a loop, so that the optimiser can keep the dimensions in registers.
template <class T, std::size_t Rank, std::size_t... D>
A60_DETAIL_HOT inline std::size_t lay_out(std::array<Dimension, Rank>& dimensions,
                                          const std::array<Bounds, Rank>& bounds, Where where,
                                          std::index_sequence<D...> /*all*/) {
    ElementCounter<T> counter;
    ((dimensions[Rank - 1 - D] = counter.add(bounds[Rank - 1 - D])), ...);
    return counter.count(where);
}

/// Lays the dimensions out row by row, and gives the number of elements.
template <class T, std::size_t Rank>
std::size_t lay_out(std::array<Dimension, Rank>& dimensions, const std::array<Bounds, Rank>& bounds,
                    Where where) {
    return lay_out<T>(dimensions, bounds, where, std::make_index_sequence<Rank>());
}

/// Calls visit() for every element, row by row, with its subscripts in `subscripts`. That must have
/// room for `rank` integers.
template <class Visit>
void for_each_subscript(const Dimension* dimensions, std::size_t rank, integer* subscripts,
                        Visit visit) {
    for (std::size_t d = 0; d < rank; ++d) {
        if (dimensions[d].extent == 0) return;
        subscripts[d] = dimensions[d].lower;
    }
    for (std::size_t d = rank; d > 0;) {
        visit();
        for (d = rank; d > 0 && subscripts[d - 1] == dimensions[d - 1].upper(); --d) {
            subscripts[d - 1] = dimensions[d - 1].lower;
        }
        if (d > 0) ++subscripts[d - 1];
    }
}

inline std::ptrdiff_t offset_of(const Dimension* dimensions, std::size_t rank,
                                const integer* subscripts) {
    std::ptrdiff_t offset = 0;
    for (std::size_t d = 0; d < rank; ++d) {
        offset += (subscripts[d] - dimensions[d].lower) * dimensions[d].stride;
    }
    return offset;
}

}  // namespace detail
}  // namespace a60

#endif
