// The procedure print shows an actual of any kind on channel 1, with a line for each value. It
// follows that of the translator GNU MARST.
#ifndef A60_PRINT_HPP
#define A60_PRINT_HPP

#include <a60/detail/io/items.hpp>
#include <a60/output.hpp>

namespace a60 {
namespace detail {

inline void print_line(Value value, Where where) {
    if (value.kind() == Value::Kind::boolean) {
        write(1, value.to_boolean() ? "true\n" : "false\n", where);
    } else if (value.is_integer()) {
        write(1, Printed(value.to_integer(), '\n').text(), where);
    } else {
        write(1, Printed(value.to_real(where), '\n').text(), where);
    }
}

inline void print_line(String text, Where where) {
    write(1, "\"", where);
    for (std::size_t i = 0; i < text.size(); ++i) {
        const auto byte = static_cast<unsigned char>(text.data()[i]);
        std::array<char, 8> shown{};
        const bool is_control = byte < ' ' || byte == 0x7F;
        if (is_control) {
            std::snprintf(shown.data(), shown.size(), "\\x%02X", byte);
        } else {
            std::snprintf(shown.data(), shown.size(), byte == '"' ? "\\%c" : "%c", byte);
        }
        write(1, shown.data(), where);
    }
    write(1, "\"\n", where);
}

template <class Source>
void print_array(String name, const Source& array, Where where) {
    bool empty = true;
    for_each_element(array, [&](Value element, const std::vector<integer>& subscripts) {
        empty = false;
        write(1, name, where);
        write(1, "[", where);
        for (const integer& i : subscripts) {
            write(1, Printed(i, &i == &subscripts.back() ? ']' : ',').text(), where);
        }
        write(1, " = ", where);
        print_line(element, where);
    });
    if (empty) {
        for (const String part : {String("array `"), name, String("' has no elements\n")}) {
            write(1, part, where);
        }
    }
}

}  // namespace detail

/// `name` is "x" for the ALGOL call print(x). It is empty if the actual is not just an identifier.
template <class Item>
void print(String name, const Item& item, Where where = Where::here()) {
    detail::visit_item(item, [&](const auto& shown) {
        if constexpr (detail::is_array<std::decay_t<decltype(shown)>>) {
            detail::print_array(name, shown, where);
        } else {
            detail::write(1, name, where);
            if (name.size() != 0) detail::write(1, " = ", where);
            detail::print_line(shown, where);
        }
    });
}

}  // namespace a60

#endif
