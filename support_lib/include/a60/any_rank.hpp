// Array parameters whose rank (number of dimensions), or even whose storage, is known only at run
// time. ALGOL does not state the rank of an array parameter.
#ifndef A60_ANY_RANK_HPP
#define A60_ANY_RANK_HPP

#include <a60/array.hpp>

#include <vector>

namespace a60 {
namespace detail::classes {

struct AnyShape {
    [[nodiscard]] std::size_t size() const { return rank; }
    const Dimension& operator[](std::size_t position) const { return dimensions[position]; }

    const Dimension* dimensions;
    std::size_t rank;
};

}  // namespace detail::classes

namespace types {

/// This view refers to the array object and not to its elements, so it stays valid when an own
/// array gets new bounds; see own_array.hpp.
template <class T>
class View<T, any_rank> {
public:
    using Element = T;
    using iterator = detail::classes::Iterator<T, detail::classes::AnyShape>;
    static constexpr std::size_t static_rank = any_rank;

    template <class Source, class = detail::IfViewable<Source, T, any_rank>>
    View(const Source& source)
        : data_(&source.data()), dimensions_(source.dimensions()), rank_(source.rank()) {
        if constexpr (detail::may_move<Source>) loans_ = source.loans();
    }

    template <class Source, class = detail::IfWidenable<Source, T, any_rank>>
    View(const Source& source, Where where = Where::here(), detail::Widened<Source, T>&& copy = {})
        : View(copy.take(source, where)) {}

    template <std::size_t Count>
    T& at(const integer (&subscripts)[Count], Where where = Where::here(),
          detail::Loan&& loan = {}) const {
        loan.take(loans_);
        return at(subscripts, Count, where);
    }

    T& at(const integer* subscripts, std::size_t count, Where where) const {
        detail::check_rank(rank_, count, where);
        for (std::size_t d = 0; d < count; ++d) dimensions_[d].check(subscripts[d], d, where);
        return data()[detail::offset_of(dimensions_, count, subscripts)];
    }

    [[nodiscard]] integer lower(std::size_t position = 0) const {
        return dimensions_[position].lower;
    }
    [[nodiscard]] integer upper(std::size_t position = 0) const {
        return dimensions_[position].upper();
    }
    [[nodiscard]] std::size_t rank() const { return rank_; }
    [[nodiscard]] T* const& data() const { return *data_; }
    [[nodiscard]] const detail::Dimension* dimensions() const { return dimensions_; }
    [[nodiscard]] detail::Loans loans() const { return loans_; }

    [[nodiscard]] iterator begin() const { return {data(), {dimensions_, rank_}}; }
    [[nodiscard]] iterator end() const { return iterator::past_last(data(), {dimensions_, rank_}); }

protected:
    View() = default;

    T* const* data_ = nullptr;
    const detail::Dimension* dimensions_ = nullptr;
    std::size_t rank_ = 0;
    detail::Loans loans_ = nullptr;
};

/// Holds the copy that a procedure gets when an array of any rank is passed by value.
template <class T>
class Array<T, any_rank> : public View<T, any_rank> {
public:
    template <class Source, class = detail::IfCopyable<Source, T, any_rank>>
    Array(const Source& source, Where where = Where::here())
        : shape_(source.dimensions(), source.dimensions() + source.rank()) {
        std::size_t count = 1;
        for (std::size_t d = shape_.size(); d-- > 0;) {
            shape_[d].stride = static_cast<std::ptrdiff_t>(count);
            count *= shape_[d].extent;
        }
        first_ = storage_.allocate(count, where);
        std::vector<integer> subscripts(shape_.size());
        detail::copy_elements(source, first_, subscripts.data(), where);
        this->data_ = &first_;
        this->dimensions_ = shape_.data();
        this->rank_ = shape_.size();
    }

    Array(const Array& other) : Array(other, Where::here()) {}
    Array& operator=(const Array&) = delete;

private:
    std::vector<detail::Dimension> shape_;
    detail::Storage<T> storage_;
    T* first_ = nullptr;
};

}  // namespace types

namespace detail {

/// Calls visit(element, subscripts) for the whole of any array, row by row.
template <class Source, class Visit>
void for_each_element(const Source& array, Visit visit) {
    std::vector<integer> subscripts(array.rank());
    for_each_subscript(array.dimensions(), array.rank(), subscripts.data(), [&] {
        visit(array.data()[offset_of(array.dimensions(), array.rank(), subscripts.data())],
              subscripts);
    });
}

}  // namespace detail
}  // namespace a60

#endif
