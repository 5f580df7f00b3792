// Steps through the elements of any array, row by row.
#ifndef A60_DETAIL_ARRAYS_ITERATOR_HPP
#define A60_DETAIL_ARRAYS_ITERATOR_HPP

#include <a60/detail/arrays/dimension.hpp>

#include <array>  // has the iterator tags too, and <iterator> is slow to compile
#include <cstddef>
#include <type_traits>

namespace a60::detail::classes {

/// `Shape` gives the array's dimensions by size() and []. The iterator holds a copy of it, so that
/// it can outlive its view.
template <class T, class Shape>
class Iterator {
public:
    using iterator_category = std::random_access_iterator_tag;
    using value_type = std::remove_cv_t<T>;
    using difference_type = std::ptrdiff_t;
    using pointer = T*;
    using reference = T&;

    Iterator() = default;
    Iterator(T* first, const Shape& shape) : first_(first), shape_(shape) {}

    static Iterator past_last(T* first, const Shape& shape) {
        std::uint64_t count = 1;
        for (std::size_t d = 0; d < shape.size(); ++d) count *= shape[d].extent;
        return Iterator(first, shape) + static_cast<difference_type>(count);
    }

    T& operator*() const {
        long long rest = index_;
        long long offset = 0;
        for (std::size_t d = shape_.size() - 1; d > 0; --d) {
            const auto extent = static_cast<long long>(shape_[d].extent);
            offset += rest % extent * shape_[d].stride;
            rest /= extent;
        }
        return first_[offset + rest * shape_[0].stride];
    }
    T* operator->() const { return &**this; }
    T& operator[](difference_type steps) const { return *(*this + steps); }

    Iterator& operator+=(difference_type steps) {
        index_ += steps;
        return *this;
    }
    Iterator& operator-=(difference_type steps) { return *this += -steps; }
    Iterator& operator++() { return *this += 1; }
    Iterator& operator--() { return *this -= 1; }
    Iterator operator++(int) { return ++*this - 1; }
    Iterator operator--(int) { return --*this + 1; }

    friend Iterator operator+(Iterator a, difference_type steps) { return a += steps; }
    friend Iterator operator+(difference_type steps, Iterator a) { return a += steps; }
    friend Iterator operator-(Iterator a, difference_type steps) { return a -= steps; }
    friend difference_type operator-(const Iterator& a, const Iterator& b) {
        return a.index_ - b.index_;
    }

    friend bool operator==(const Iterator& a, const Iterator& b) { return a - b == 0; }
    friend bool operator!=(const Iterator& a, const Iterator& b) { return a - b != 0; }
    friend bool operator<(const Iterator& a, const Iterator& b) { return a - b < 0; }
    friend bool operator>(const Iterator& a, const Iterator& b) { return a - b > 0; }
    friend bool operator<=(const Iterator& a, const Iterator& b) { return a - b <= 0; }
    friend bool operator>=(const Iterator& a, const Iterator& b) { return a - b >= 0; }

private:
    T* first_ = nullptr;
    Shape shape_{};
    difference_type index_ = 0;
};

}  // namespace a60::detail::classes

#endif
