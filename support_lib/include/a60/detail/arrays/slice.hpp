// The subscripts of a[i][j]. Those of generated code have the type `integer` and are known to be
// within bounds, so they are not checked. Any other type is checked: it may come from a host, which
// is apt to count from 0.
#ifndef A60_DETAIL_ARRAYS_SLICE_HPP
#define A60_DETAIL_ARRAYS_SLICE_HPP

#include <a60/detail/arrays/dimension.hpp>

#include <cstddef>
#include <type_traits>

namespace a60::detail::classes {

/// A port defines A60_ASSERT_SUBSCRIPTS, because an edit can outdate the check before a loop.
#if defined(A60_ASSERT_SUBSCRIPTS) && !defined(NDEBUG)
inline constexpr bool trusts_proofs = false;
#else
inline constexpr bool trusts_proofs = true;
#endif

template <class Index>
using IfProved = std::enable_if_t<std::is_same_v<Index, integer> && trusts_proofs>;

/// A subscript that records where it was written, since operator[] can have no default argument.
struct Subscript {
    template <class Index, class = std::enable_if_t<std::is_convertible_v<Index, integer>>>
    Subscript(Index given, Where caller = Where::here())
        : value(static_cast<integer>(given)), where(caller) {}

    integer value;
    Where where;
};

/// What is left of an array after `Position` subscripts.
template <class T, std::size_t Rank, bool Packed, std::size_t Position = 0>
struct Slice {
    [[nodiscard]] decltype(auto) unchecked(integer subscript) const {
        const integer index = subscript - dimensions->lower;
        if constexpr (Position + 1 == Rank) {
            return data[Packed ? index : index * dimensions->stride];
        } else {
            return Slice<T, Rank, Packed, Position + 1>{data + index * dimensions->stride,
                                                        dimensions + 1};
        }
    }

    template <class Index, class = IfProved<Index>>
    decltype(auto) operator[](Index subscript) const {
        return unchecked(subscript);
    }

    decltype(auto) operator[](Subscript subscript) const {
        dimensions->template check<Position>(subscript.value, subscript.where);
        return unchecked(subscript.value);
    }

    T* data;
    const Dimension* dimensions;
};

}  // namespace a60::detail::classes

#endif
