// Where the numbers lie in a host's container, C array or Eigen matrix.
#ifndef A60_DETAIL_ARRAYS_HOST_DATA_HPP
#define A60_DETAIL_ARRAYS_HOST_DATA_HPP

#include <a60/types.hpp>

#include <array>
#include <type_traits>
#include <utility>

namespace a60::detail {

/// The length behind a bare pointer is unknown, so the host's bounds are trusted.
inline constexpr std::uint64_t unknown_extent = UINT64_MAX;

/// Evenly spaced elements.
struct Run {
    std::uint64_t extent;
    std::ptrdiff_t stride;
};

template <class T, std::size_t Rank>
struct HostData {
    T* first;
    std::array<Run, Rank> runs;
    Run whole;              // all the elements, in the order of their storage
    bool has_gaps = false;  // if true, the elements are not one run
};

template <class Data, class = void>
inline constexpr bool is_container = false;
template <class Data>
inline constexpr bool is_container<Data, std::void_t<decltype(*std::declval<Data&>().data()),
                                                     decltype(std::declval<Data&>().size())>> =
    is_simple<std::remove_reference_t<decltype(*std::declval<Data&>().data())>>;

template <class Data, class = void>
inline constexpr bool has_strides = false;
template <class Data>
inline constexpr bool has_strides<Data, std::void_t<decltype(std::declval<Data&>().rowStride())>> =
    true;

template <class Data>
inline constexpr bool is_c_array_or_pointer = std::is_pointer_v<std::decay_t<Data>>&&
    is_simple<std::remove_all_extents_t<std::remove_pointer_t<std::decay_t<Data>>>>;

template <class Row, std::size_t... Inner>
auto c_array_data(Row* rows, std::uint64_t count, std::index_sequence<Inner...> /*dimensions*/) {
    using T = std::remove_all_extents_t<Row>;
    constexpr auto row_size = (std::size_t{1} * ... * std::extent_v<Row, Inner>);
    HostData<T, 1 + sizeof...(Inner)> data{reinterpret_cast<T*>(rows),
                                           {Run{count, 1}, Run{std::extent_v<Row, Inner>, 1}...},
                                           {count == unknown_extent ? count : count * row_size, 1}};
    for (std::size_t d = sizeof...(Inner); d > 0; --d) {
        const Run inner = data.runs[d];
        data.runs[d - 1].stride = inner.stride * static_cast<std::ptrdiff_t>(inner.extent);
    }
    return data;
}

template <class T>
HostData<T, 1> vector_data(T* first, Run run) {
    return {first, {run}, run};
}

template <class T>
HostData<T, 2> matrix_data(T* first, Run rows, Run columns) {
    const auto continues = [](Run outer, Run inner) {
        return outer.stride == inner.stride * static_cast<std::ptrdiff_t>(inner.extent);
    };
    const std::uint64_t count = rows.extent * columns.extent;
    if (columns.extent <= 1 || (rows.extent > 1 && continues(columns, rows))) {
        return {first, {rows, columns}, {count, rows.stride}};
    }
    const bool has_gaps = rows.extent > 1 && !continues(rows, columns);
    return {first, {rows, columns}, {count, columns.stride}, has_gaps};
}

template <class Extent>
Run run_of(Extent extent, std::ptrdiff_t stride) {
    return {static_cast<std::uint64_t>(extent), stride};
}

template <class Data>
auto host_data([[maybe_unused]] Data& data) {
    if constexpr (is_c_array_or_pointer<Data>) {
        using Row = std::remove_pointer_t<std::decay_t<Data>>;
        constexpr std::uint64_t count = std::extent_v<Data>;
        return detail::c_array_data(+data, count == 0 ? unknown_extent : count,
                                    std::make_index_sequence<std::rank_v<Row>>());
    } else if constexpr (!is_container<Data>) {
        static_assert(is_container<Data>,
                      "a60::view needs numbers in one block of memory: a container with data() and "
                      "size(), a C array, a pointer or an Eigen matrix");
        return HostData<real, 1>{};  // so that no other error follows
    } else if constexpr (!has_strides<Data>) {
        return detail::vector_data(data.data(), detail::run_of(data.size(), 1));
    } else if constexpr (Data::IsVectorAtCompileTime != 0) {
        return detail::vector_data(data.data(), detail::run_of(data.size(), data.innerStride()));
    } else {
        return detail::matrix_data(data.data(), detail::run_of(data.rows(), data.rowStride()),
                                   detail::run_of(data.cols(), data.colStride()));
    }
}

}  // namespace a60::detail

#endif
