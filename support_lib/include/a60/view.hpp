// a60::view: a host's data as an ALGOL array, without copying.
#ifndef A60_VIEW_HPP
#define A60_VIEW_HPP

#include <a60/array.hpp>
#include <a60/detail/arrays/host_data.hpp>

#include <type_traits>
#include <utility>

namespace a60 {
namespace detail {

/// Wraps Where, so that overload resolution cannot mistake a pair of bounds such as {0, n} for one.
struct Caller : Where {
    Caller(Where where) : Where(where) {}
};

inline Bounds bounds_of(BoundPair pair) { return {pair.lower.value, pair.upper.value}; }

enum class Order { by_rows, by_columns };

template <class T, std::size_t Rank, std::size_t... D>
View<T, Rank> whole_view(const HostData<T, Rank>& data, integer lower,
                         std::index_sequence<D...> /*all*/) {
    return {data.first,
            {Bounds{lower, wrapping_sum(lower, static_cast<integer>(data.runs[D].extent) - 1)}...},
            {data.runs[D].stride...}};
}

template <class T, std::size_t Rank>
View<T, Rank> whole_view(const HostData<T, Rank>& data, integer lower) {
    return detail::whole_view(data, lower, std::make_index_sequence<Rank>());
}

/// If the data is a matrix or block of the view's rank, it keeps its rows and columns, and the
/// bounds choose a corner of it. Other data is taken as one run of elements, which is cut up in the
/// given order.
template <std::size_t Rank, class T, std::size_t DataRank>
View<T, Rank> bounded_view(const HostData<T, DataRank>& data,
                           const std::array<Bounds, Rank>& bounds, [[maybe_unused]] Order order,
                           Where where) {
    std::array<Dimension, Rank> dimensions;
    [[maybe_unused]] const std::size_t count = lay_out<T>(dimensions, bounds, where);
    std::array<std::ptrdiff_t, Rank> strides{};
    if constexpr (Rank > 1 && DataRank == Rank) {
        for (std::size_t d = 0; d < Rank; ++d) {
            if (dimensions[d].extent > data.runs[d].extent) {
                fail(where, "the bounds exceed the matrix: dimension ", d + 1, " has ",
                     data.runs[d].extent, " elements, not ", dimensions[d].extent);
            }
            strides[d] = data.runs[d].stride;
        }
    } else {
        if (data.has_gaps) fail(where, "a block of a matrix needs two bound pairs");
        if (count > data.whole.extent) {
            fail(where, "the bounds need ", count, " elements, but the data has ",
                 data.whole.extent);
        }
        integer stride = data.whole.stride;
        for (std::size_t step = 0; step < Rank; ++step) {
            const std::size_t d = order == Order::by_columns ? step : Rank - 1 - step;
            strides[d] = static_cast<std::ptrdiff_t>(stride);
            stride = wrapping_product(stride, static_cast<integer>(dimensions[d].extent));
        }
    }
    return {data.first, bounds, strides};
}

}  // namespace detail

/// Views a whole container, C array, or vector or matrix with Eigen's interface. Its subscripts
/// start at `lower`.
template <class Data, class Lower = integer>
auto view(Data&& data, Lower lower = 1, [[maybe_unused]] detail::Caller where = Where::here()) {
    using Stored = std::remove_reference_t<Data>;
    if constexpr (std::is_convertible_v<Lower, Bounds>) {
        return detail::bounded_view<1>(detail::host_data(data), {lower}, detail::Order::by_rows,
                                       where);
    } else {
        static_assert(!detail::is_c_array_or_pointer<Stored> || std::extent_v<Stored> != 0,
                      "give a pointer its bounds: a60::view(p, {1, n})");
        if constexpr (std::is_unsigned_v<Lower>) detail::exact_integer(lower, where);
        return detail::whole_view(detail::host_data(data), static_cast<integer>(lower));
    }
}

/// Views a container, C array, matrix or pointer with the given bounds, row by row: view(p, {1, m},
/// {1, n}).
template <class Data>
auto view(Data&& data, detail::BoundPair only, detail::Caller where = Where::here()) {
    return detail::bounded_view<1>(detail::host_data(data), {detail::bounds_of(only)},
                                   detail::Order::by_rows, where);
}

template <class Data>
auto view(Data&& data, detail::BoundPair rows, detail::BoundPair columns,
          detail::Caller where = Where::here()) {
    return detail::bounded_view<2>(detail::host_data(data),
                                   {detail::bounds_of(rows), detail::bounds_of(columns)},
                                   detail::Order::by_rows, where);
}

template <class Data>
auto view(Data&& data, detail::BoundPair planes, detail::BoundPair rows, detail::BoundPair columns,
          detail::Caller where = Where::here()) {
    return detail::bounded_view<3>(
        detail::host_data(data),
        {detail::bounds_of(planes), detail::bounds_of(rows), detail::bounds_of(columns)},
        detail::Order::by_rows, where);
}

// These take a temporary container with an allocator, such as a std::vector. It owns its elements,
// unlike a span or a block of a matrix, so Clang can warn if the view is kept. For another compiler
// they would only lengthen the error of a wrong call.
#ifdef __clang__

template <template <class, class> class Owner, class T, class Allocator, class Lower = integer,
          class = typename Owner<T, Allocator>::allocator_type>
auto view(Owner<T, Allocator>&& data A60_DETAIL_REFERRED_TO, Lower lower = 1,
          detail::Caller where = Where::here()) {
    return a60::view(data, lower, where);
}

template <template <class, class> class Owner, class T, class Allocator,
          class = typename Owner<T, Allocator>::allocator_type>
auto view(Owner<T, Allocator>&& data A60_DETAIL_REFERRED_TO, detail::BoundPair only,
          detail::Caller where = Where::here()) {
    return a60::view(data, only, where);
}

template <template <class, class> class Owner, class T, class Allocator,
          class = typename Owner<T, Allocator>::allocator_type>
auto view(Owner<T, Allocator>&& data A60_DETAIL_REFERRED_TO, detail::BoundPair rows,
          detail::BoundPair columns, detail::Caller where = Where::here()) {
    return a60::view(data, rows, columns, where);
}

#endif

/// Views a matrix that is stored column by column, as in Fortran. An Eigen matrix knows its own
/// order.
template <class Data>
auto view_by_columns(Data&& data, detail::BoundPair rows, detail::BoundPair columns,
                     detail::Caller where = Where::here()) {
    auto stored = detail::host_data(data);
    if constexpr (detail::is_c_array_or_pointer<std::remove_reference_t<Data>>) {
        std::swap(stored.runs.front(), stored.runs.back());  // c[j] is column j
    }
    return detail::bounded_view<2>(stored, {detail::bounds_of(rows), detail::bounds_of(columns)},
                                   detail::Order::by_columns, where);
}

}  // namespace a60

#endif
