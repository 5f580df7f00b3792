// An own array whose bounds are not constants. `own` is like `static` on a local: the elements
// survive from one entry of their block to the next. A recursive entry with other bounds moves the
// elements, while an outer call may still be using them (Report 5.2.5).
#ifndef A60_OWN_ARRAY_HPP
#define A60_OWN_ARRAY_HPP

#include <a60/any_rank.hpp>
#include <a60/detail/thread_owned.hpp>

#include <forward_list>

namespace a60 {
namespace detail::classes {

template <class T, class Positions>
class Moving;

/// Nothing that refers to this array dangles when it is resized. A view of any rank and a Place
/// follow it to its new bounds. A reference and a view of fixed rank take a loan, which keeps the
/// former elements alive.
template <class T, std::size_t... D>
class Moving<T, std::index_sequence<D...>> : public Elements<T, true, std::index_sequence<D...>> {
    using Base = Elements<T, true, std::index_sequence<D...>>;

public:
    static constexpr std::size_t static_rank = sizeof...(D);

    Moving() = default;
    Moving(const Moving&) = delete;
    Moving& operator=(const Moving&) = delete;

    T& operator()(Each<integer, D>... subscripts, Where where = Where::here(),
                  Loan&& loan = {}) const {
        loan.take(&loans_);
        return Base::operator()(subscripts..., where);
    }

    /// Takes new bounds and keeps the elements that lie within both the old and the new ones.
    void resize(Each<Bounds, D>... bounds, Where where = Where::here()) {
        if (((this->lower(D) == bounds.lower && this->upper(D) == bounds.upper) && ...)) return;
        Generation& next = generations_.get().emplace_front(bounds..., where);
        std::array<integer, static_rank> at{};
        for_each_subscript(this->dimensions(), at.size(), at.data(), [&] {
            if ((next.elements.dimensions()[D].holds(at[D]) && ...)) {
                next.elements(at[D]...) = (*this)(at[D]...);
            }
        });
        this->data_ = next.elements.data();
        this->dimensions_ = {next.elements.dimensions()[D]...};
        loans_ = &next.loans;
        generations_.get().remove_if(
            [&](const Generation& former) { return &former != &next && former.loans == 0; });
    }

    [[nodiscard]] Loans loans() const { return &loans_; }

private:
    struct Generation {
        Generation(Each<Bounds, D>... bounds, Where where) : elements(bounds..., where) {}

        Array<T, static_rank> elements;
        std::size_t loans = 0;
    };

    ThreadOwned<std::forward_list<Generation>> generations_;
    std::size_t* loans_ = nullptr;  // the count of the newest generation
};

}  // namespace detail::classes

namespace types {

/// Has no elements until it is resized. It must not outlive the thread that made it.
template <class T, std::size_t Rank>
class OwnArray : public detail::classes::Moving<T, std::make_index_sequence<Rank>> {};

}  // namespace types

using types::OwnArray;

}  // namespace a60

#endif
