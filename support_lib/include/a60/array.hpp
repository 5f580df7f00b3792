// Arrays, and the views through which procedures receive them. An ALGOL array has a lower and an
// upper bound in each dimension, and both are inclusive.
#ifndef A60_ARRAY_HPP
#define A60_ARRAY_HPP

#include <a60/detail/arrays/elements.hpp>
#include <a60/detail/arrays/loan.hpp>
#include <a60/detail/arrays/storage.hpp>
#include <a60/detail/arrays/widened.hpp>
#include <a60/value.hpp>

#include <type_traits>

namespace a60 {

/// Stands for the rank of an array parameter that receives arrays of different ranks; see
/// any_rank.hpp.
inline constexpr std::size_t any_rank = 0;

namespace detail {

template <class T, class = void>
inline constexpr bool is_array = false;
template <class T>
inline constexpr bool is_array<T, std::void_t<typename T::Element, decltype(T::static_rank)>> =
    true;

constexpr bool ranks_agree(std::size_t a, std::size_t b) {
    return a == b || a == any_rank || b == any_rank;
}

template <class Source, class T, std::size_t Rank>
using IfViewable = std::enable_if_t<ranks_agree(Source::static_rank, Rank) &&
                                    std::is_convertible_v<typename Source::Element*, T*>>;

template <class Source, class T, std::size_t Rank>
using IfWidenable =
    std::enable_if_t<is_other_integer<typename Source::Element> &&
                     Source::static_rank != any_rank && ranks_agree(Source::static_rank, Rank) &&
                     std::is_convertible_v<WideElement<Source>*, T*>>;

template <class Source, class T, std::size_t Rank>
using IfCopyable = std::enable_if_t<ranks_agree(Source::static_rank, Rank) &&
                                    converts<T, std::remove_const_t<typename Source::Element>>>;

inline void check_rank(std::size_t actual, std::size_t needed, Where where) {
    if (actual != needed) {
        fail(where, "an array with ", actual, " dimensions is used with ", needed, " subscripts");
    }
}

/// Copies the elements row by row, converting as an assignment does.
template <class T, class Source>
void copy_elements(const Source& source, T* to, integer* subscripts, Where where) {
    for_each_subscript(source.dimensions(), source.rank(), subscripts, [&] {
        const auto offset = offset_of(source.dimensions(), source.rank(), subscripts);
        if constexpr (std::is_same_v<T, integer> && is_other_integer<typename Source::Element>) {
            *to++ = exact_integer(source.data()[offset], where);
        } else {
            *to++ = convert<T>(source.data()[offset], where);
        }
    });
}

namespace classes {

template <class T, class Positions>
class Owned;

template <class T, std::size_t... D>
class Owned<T, std::index_sequence<D...>> : public Elements<T, true, std::index_sequence<D...>> {
public:
    Owned() = default;

    explicit Owned(Each<Bounds, D>... bounds, Where where = Where::here()) {
        allocate({bounds...}, where);
    }

    /// Takes new bounds and keeps the elements that lie within both the old and the new ones. ALGOL
    /// asks this of an `own` array, which is like a static local.
    void resize(Each<Bounds, D>... bounds, Where where = Where::here()) {
        if (((this->lower(D) == bounds.lower && this->upper(D) == bounds.upper) && ...)) return;
        Owned former;
        former.copy(*this, where);
        allocate({bounds...}, where);
        std::array<integer, sizeof...(D)> at{};
        for_each_subscript(former.dimensions(), at.size(), at.data(), [&] {
            if ((this->dimensions_[D].holds(at[D]) && ...)) (*this)(at[D]...) = former(at[D]...);
        });
    }

protected:
    template <class Source>
    void copy(const Source& source, Where where) {
        check_rank(source.rank(), sizeof...(D), where);
        allocate({Bounds{source.lower(D), source.upper(D)}...}, where);
        std::array<integer, sizeof...(D)> subscripts{};
        copy_elements(source, this->data_, subscripts.data(), where);
    }

private:
    void allocate(const std::array<Bounds, sizeof...(D)>& bounds, Where where) {
        this->data_ = storage_.allocate(lay_out<T>(this->dimensions_, bounds, where), where);
    }

    Storage<T> storage_;
};

}  // namespace classes
}  // namespace detail

namespace types {

/// Owns its elements, which start at zero: Array<real, 2> a({1, m}, {0, n}).
template <class T, std::size_t Rank>
class A60_DETAIL_OWNER Array : public detail::classes::Owned<T, std::make_index_sequence<Rank>> {
    using Base = detail::classes::Owned<T, std::make_index_sequence<Rank>>;

public:
    static constexpr std::size_t static_rank = Rank;

    using Base::Base;
    Array() = default;
    Array(const Array& other) : Base() { this->copy(other, Where::here()); }
    Array& operator=(const Array&) = delete;

    /// Copies an array that is passed by value.
    template <class Source, class = detail::IfCopyable<Source, T, Rank>>
    Array(const Source& source, Where where = Where::here()) {
        this->copy(source, where);
    }
};

/// Refers to elements that someone else owns.
template <class T, std::size_t Rank>
class A60_DETAIL_POINTER View
    : public detail::classes::Elements<T, false, std::make_index_sequence<Rank>> {
public:
    static constexpr std::size_t static_rank = Rank;

    /// The strides are measured in elements, not in bytes.
    View(T* first, const std::array<Bounds, Rank>& bounds,
         const std::array<std::ptrdiff_t, Rank>& strides) {
        this->data_ = first;
        detail::lay_out<T>(this->dimensions_, bounds, Where::here());
        for (std::size_t d = 0; d < Rank; ++d) this->dimensions_[d].stride = strides[d];
    }

    template <class Source, class = detail::IfViewable<Source, T, Rank>,
              std::enable_if_t<!detail::may_move<Source>, int> = 0>
    View(const Source& source, Where where = Where::here()) {
        refer_to(source, where, std::make_index_sequence<Rank>());
    }

    template <class Source, class = detail::IfViewable<Source, T, Rank>,
              std::enable_if_t<detail::may_move<Source>, int> = 0>
    View(const Source& source, Where where = Where::here(), detail::Loan&& loan = {}) {
        loan.take(source.loans());
        refer_to(source, where, std::make_index_sequence<Rank>());
    }

    /// An array of another integer type, such as int, is viewed through a copy. The copy lasts to
    /// the end of the caller's full expression.
    template <class Source, class = detail::IfWidenable<Source, T, Rank>>
    View(const Source& source, Where where = Where::here(), detail::Widened<Source, T>&& copy = {})
        : View(copy.take(source, where), where) {}

    /// Copying is trivial, but moving is not defaulted. That makes a caller build a view argument
    /// in place. Otherwise it would copy what it has just written, which stalls the processor.
    View(View&& other) noexcept { refer_to(other, {}, std::make_index_sequence<Rank>()); }
    View(const View&) = default;
    View& operator=(const View&) = default;

private:
    // This is a fold and not a loop, so that the optimiser can keep a view in registers.
    template <class Source, std::size_t... D>
    void refer_to(const Source& source, Where where, std::index_sequence<D...> /*all*/) {
        detail::check_rank(source.rank(), Rank, where);
        this->data_ = source.data();
        ((this->dimensions_[D] = source.dimensions()[D]), ...);
    }
};

}  // namespace types

using types::Array;
using types::View;

namespace detail {

struct LocatedRange {
    LocatedRange(integer first, integer last, Where caller = Where::here())
        : range(first, last), where(caller) {}
    LocatedRange(Range given, Where caller = Where::here()) : range(given), where(caller) {}
    Range range;
    Where where;
};

}  // namespace detail

/// Checks one range of subscripts against several vectors: check({1, n}, x, y).
template <class... Vectors>
A60_DETAIL_HOT inline void check(detail::LocatedRange subscripts, const Vectors&... vectors) {
    (vectors.check(subscripts.range, subscripts.where), ...);
}

}  // namespace a60

#endif
