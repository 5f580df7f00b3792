// An array element that is found now and assigned to later. In a[i] := f(x), ALGOL evaluates i
// before it calls f (Report 4.2.3).
#ifndef A60_ELEMENT_HPP
#define A60_ELEMENT_HPP

#include <a60/any_rank.hpp>
#include <a60/name.hpp>
#include <vector>

namespace a60 {
namespace detail {

template <class T>
class LateElement final : public LateVariable {
public:
    LateElement(View<T, any_rank> array, const integer* subscripts, std::size_t count, Where where)
        : array_(array), subscripts_(subscripts, subscripts + count), where_(where) {}

    [[nodiscard]] Place find() const override {
        return Place(array_.at(subscripts_.data(), subscripts_.size(), where_));
    }

private:
    View<T, any_rank> array_;
    std::vector<integer> subscripts_;
    Where where_;
};

template <class T>
Place place_in(View<T, any_rank> array, const integer* subscripts, std::size_t count, Where where) {
    check_rank(array.rank(), count, where);
    bool is_settled = array.loans() == nullptr;
    for (std::size_t d = 0; d < count && is_settled; ++d) {
        is_settled = array.dimensions()[d].holds(subscripts[d]);
    }
    if (is_settled) return Place(array.data()[offset_of(array.dimensions(), count, subscripts)]);
    return Place(new LateElement<T>(array, subscripts, count, where));
}

}  // namespace detail

/// The subscripts are checked when the element is used, against the bounds of that moment.
template <class Source, std::size_t Count>
Place element(const Source& array, const integer (&subscripts)[Count],
              Where where = Where::here()) {
    return detail::place_in<typename Source::Element>(array, subscripts, Count, where);
}

}  // namespace a60

#endif
