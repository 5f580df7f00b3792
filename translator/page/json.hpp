// Writes JSON that can stand within a <script>.
#pragma once

#include <string>
#include <string_view>
#include <utility>

namespace a60tocpp::page::json {

std::string string(std::string_view utf8);

/// Writes an object from its members, whose values must be JSON already.
std::string object(std::initializer_list<std::pair<std::string_view, std::string>> members);

template <class Items, class Write>
std::string array(const Items& items, Write write) {
    std::string text = "[";
    for (const auto& item : items) {
        if (text.size() > 1) text += ',';
        text += write(item);
    }
    return text += ']';
}

template <class Numbers>
std::string numbers(const Numbers& items) {
    return array(items, [](auto number) { return std::to_string(number); });
}

inline std::string boolean(bool value) { return value ? "true" : "false"; }

}  // namespace a60tocpp::page::json
