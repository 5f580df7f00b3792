// The subscripting that arrays and views share.
#ifndef A60_DETAIL_ARRAYS_ELEMENTS_HPP
#define A60_DETAIL_ARRAYS_ELEMENTS_HPP

#include <a60/detail/arrays/dimension.hpp>
#include <a60/detail/arrays/iterator.hpp>
#include <a60/detail/arrays/slice.hpp>

#include <array>
#include <cstddef>
#include <utility>

namespace a60::detail {

template <class T, std::size_t>
using Each = T;

namespace classes {

/// `Packed` says that the last stride is 1, which the optimiser then need not find out.
template <class T, bool Packed, class Positions>
class Elements;

template <class T, bool Packed, std::size_t... D>
class Elements<T, Packed, std::index_sequence<D...>> {
public:
    using Element = T;
    using iterator = Iterator<T, std::array<Dimension, sizeof...(D)>>;

    /// a(i, j) checks its subscripts.
    A60_DETAIL_HOT T& operator()(Each<integer, D>... subscripts,
                                 Where where = Where::here()) const {
        (dimensions_[D].template check<D>(subscripts, where), ...);
        return data_[(((subscripts - dimensions_[D].lower) * stride<D>()) + ...)];
    }

    /// a[i][j] does not check subscripts of type `integer`. The translator has proved those to be
    /// within bounds, or has checked them before the loop.
    template <class Index, class = IfProved<Index>>
    decltype(auto) operator[](Index subscript) const {
        return Slice<T, sizeof...(D), Packed>{data_, dimensions_.data()}[subscript];
    }

    decltype(auto) operator[](Subscript subscript) const {
        return Slice<T, sizeof...(D), Packed>{data_, dimensions_.data()}[subscript];
    }

    /// Checks all the subscripts of a loop at once. An empty range means that the loop does not
    /// run, so nothing is checked.
    A60_DETAIL_HOT void check(Each<Range, D>... ranges, Where where = Where::here()) const {
        if (!checked || (ranges.is_empty || ...)) return;
        (dimensions_[D].template check<D>(ranges, where), ...);
    }

    /// `position` is the number of the dimension, counting from 0.
    [[nodiscard]] integer lower(std::size_t position = 0) const {
        return dimensions_[position].lower;
    }
    [[nodiscard]] integer upper(std::size_t position = 0) const {
        return dimensions_[position].upper();
    }
    [[nodiscard]] static constexpr std::size_t rank() { return sizeof...(D); }
    [[nodiscard]] T* const& data() const { return data_; }
    [[nodiscard]] const Dimension* dimensions() const { return dimensions_.data(); }

    /// Iteration goes row by row, whatever the strides are.
    [[nodiscard]] iterator begin() const { return {data_, dimensions_}; }
    [[nodiscard]] iterator end() const { return iterator::past_last(data_, dimensions_); }

protected:
    template <std::size_t Position>
    [[nodiscard]] std::ptrdiff_t stride() const {
        return Packed && Position + 1 == sizeof...(D) ? 1 : dimensions_[Position].stride;
    }

    T* data_ = nullptr;
    std::array<Dimension, sizeof...(D)> dimensions_;
};

}  // namespace classes
}  // namespace a60::detail

#endif
