// Breaks one statement into lines, at its marks.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "print/document.hpp"

namespace a60tocpp::print {

inline constexpr std::size_t page_width = 100;
inline constexpr std::size_t indent_width = 4;

/// Every byte takes a column, except the continuation bytes of UTF-8.
inline bool takes_column(char c) { return (static_cast<unsigned char>(c) & 0xC0) != 0x80; }

inline std::size_t width_of(std::string_view text) {
    return static_cast<std::size_t>(std::count_if(text.begin(), text.end(), takes_column));
}

std::string break_lines(const Document& statement, std::size_t indent);

}  // namespace a60tocpp::print
