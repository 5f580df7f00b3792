// Lets the routines take NumPy arrays, in place and with any strides.
#pragma once

#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>

#include <a60/any_rank.hpp>
#include <array>
#include <cstdint>
#include <string>
#include <type_traits>
#include <vector>

namespace a60py {

namespace py = pybind11;
using a60::any_rank, a60::integer, a60::real, a60::View;

static_assert(std::is_floating_point_v<real>, "NumPy has no arrays of this type of real");

/// The routines add to sizes and subscripts without a test for overflow. No array can be so large
/// that this limit would matter.
template <class... Integers>
void check_sizes(Integers... sizes) {
    constexpr integer largest = integer{1} << 53;
    if (((sizes > largest || sizes < -largest) || ...)) {
        throw std::overflow_error("a routine with arrays takes integers up to 2**53");
    }
}

/// This is what Python's view(a, 0) gives: an array with the first subscript of each dimension.
struct Based {
    py::object array;
    std::vector<integer> lower;  // one for all dimensions, or one for each
};

/// An array argument. The routine may change it unless T is const. `Lower` has the first subscript
/// of each dimension, where that is not 1.
template <class T, std::size_t Rank, integer... Lower>
class ArrayArgument {
public:
    using Element = T;
    static constexpr std::size_t static_rank = Rank;

    void take(py::handle given) {
        const Based* const based = !py::isinstance<py::array>(given) && py::isinstance<Based>(given)
                                       ? &given.cast<const Based&>()
                                       : nullptr;
        const py::array array = usable(based != nullptr ? py::handle(based->array) : given);
        rank_ = static_cast<std::size_t>(array.ndim());
        if (rank_ == 0 || rank_ > dimensions_.size() || (Rank != any_rank && rank_ != Rank)) {
            throw py::type_error(wanted() + ", not one with " + std::to_string(rank_));
        }
        if (based != nullptr && based->lower.size() != 1 && based->lower.size() != rank_) {
            throw py::type_error("view() needs one lower bound, or one for each dimension");
        }
        constexpr std::array<integer, sizeof...(Lower)> usual{Lower...};
        for (std::size_t d = 0; d < rank_; ++d) {
            dimensions_[d].lower = based != nullptr   ? based->lower[d % based->lower.size()]
                                   : d < usual.size() ? usual[d]
                                                      : 1;
            dimensions_[d].extent = static_cast<std::uint64_t>(array.shape()[d]);
            dimensions_[d].stride = array.strides()[d] / element_size;
        }
        data_ = static_cast<T*>(const_cast<void*>(array.data()));
        owner_ = array;
    }

    // With these, it converts to an a60::View or an a60::Array.
    [[nodiscard]] T* const& data() const { return data_; }
    [[nodiscard]] const a60::detail::Dimension* dimensions() const { return dimensions_.data(); }
    [[nodiscard]] std::size_t rank() const { return rank_; }
    [[nodiscard]] integer lower(std::size_t d) const { return dimensions_[d].lower; }
    [[nodiscard]] integer upper(std::size_t d) const { return dimensions_[d].upper(); }

private:
    using Value = std::remove_const_t<T>;
    static constexpr auto element_size = static_cast<py::ssize_t>(sizeof(T));
    static constexpr std::size_t most_dimensions = 32;

    static std::string wanted() {
        const std::string elements = py::str(py::dtype::of<Value>());
        return (std::is_const_v<T> ? "this needs an array that converts to "
                                   : "the routine changes this array, so it has to be a writable "
                                     "and aligned NumPy array of ") +
               elements + (Rank == any_rank ? "" : " with " + std::to_string(Rank) + " dimensions");
    }

    static bool can_be_used_in_place(py::handle given) {
        if (!py::isinstance<py::array_t<Value, 0>>(given)) return false;
        const auto array = py::reinterpret_borrow<py::array>(given);
        for (py::ssize_t d = 0; d < array.ndim(); ++d) {
            if (array.strides()[d] % element_size != 0) return false;
        }
        const bool is_aligned = reinterpret_cast<std::uintptr_t>(array.data()) % alignof(T) == 0;
        return is_aligned && (std::is_const_v<T> || array.writeable());
    }

    /// An input may be copied. It first becomes an array of its own type, because NumPy would cut
    /// the fractions off a list of floats to make integers of it.
    static py::array usable(py::handle given) {
        if (can_be_used_in_place(given)) return py::reinterpret_borrow<py::array>(given);
        if constexpr (std::is_const_v<T>) {
            if (const py::array natural = py::array::ensure(given)) {
                if (const auto converted = py::array_t<Value, 0>::ensure(natural)) {
                    return converted.attr("copy")();
                }
            }
        }
        throw py::type_error(wanted());
    }

    py::object owner_;
    T* data_ = nullptr;
    std::size_t rank_ = 0;
    std::array<a60::detail::Dimension, Rank != any_rank ? Rank : most_dimensions> dimensions_;
};

template <class T, std::size_t Rank, integer... Lower>
using Read = const ArrayArgument<const T, Rank, Lower...>&;

template <class T, std::size_t Rank, integer... Lower>
using Changed = const ArrayArgument<T, Rank, Lower...>&;

}  // namespace a60py

template <class T, std::size_t Rank, a60::integer... Lower>
struct pybind11::detail::type_caster<a60py::ArrayArgument<T, Rank, Lower...>> {
    using Argument = a60py::ArrayArgument<T, Rank, Lower...>;
    PYBIND11_TYPE_CASTER(Argument, const_name("array"));

    bool load(handle given, bool /*convert*/) {
        value.take(given);
        return true;
    }
};
