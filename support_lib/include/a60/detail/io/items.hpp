// Finds the kind of an actual for a procedure that accepts any kind, such as print or OUTPUT.
#ifndef A60_DETAIL_IO_ITEMS_HPP
#define A60_DETAIL_IO_ITEMS_HPP

#include <a60/argument.hpp>

namespace a60::detail {

/// Calls visit with a String, a Value or an array.
template <class Item, class Visit>
void visit_item(const Item& item, Visit visit) {
    if constexpr (std::is_same_v<Item, Argument>) {
        if (item.is_string()) return visit(item.string());
        if (item.template is_array<real>()) return visit(item.template array<real>());
        if (item.template is_array<integer>()) return visit(item.template array<integer>());
        if (item.template is_array<bool>()) return visit(item.template array<bool>());
        visit(item());
    } else if constexpr (is_array<Item>) {
        visit(item);
    } else if constexpr (std::is_convertible_v<const Item&, String>) {
        visit(String(item));
    } else {
        visit(Value(item));
    }
}

}  // namespace a60::detail

#endif
