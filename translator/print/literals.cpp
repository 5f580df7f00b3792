#include "print/literals.hpp"

#include <algorithm>
#include <cstdlib>

#include "source/unicode.hpp"

namespace a60tocpp::print {
namespace {

/// Takes one character, or one stray byte, off `rest`, and gives its spelling in a string literal.
std::string escape_next(std::string_view& rest, char previous) {
    constexpr std::string_view special = "\a\b\f\n\r\t\v\\\"";
    constexpr std::string_view letters = "abfnrtv\\\"";
    const std::size_t length = utf8_sequence_length(rest);
    const std::string_view character = rest.substr(0, std::max<std::size_t>(length, 1));
    rest.remove_prefix(character.size());
    if (const std::size_t index = special.find(character[0]); index != special.npos) {
        return {'\\', letters[index]};
    }
    if (character == "?" && previous == '?') return "\\?";  // no trigraph
    if (length != 0 && !is_invisible(from_utf8(character)[0])) return std::string(character);
    std::string octal;
    for (const char c : character) {
        octal += '\\';
        for (const int shift : {6, 3, 0}) {
            octal += static_cast<char>('0' + (static_cast<unsigned char>(c) >> shift & 7));
        }
    }
    return octal;
}

}  // namespace

std::string quoted_for_cpp(std::string_view text) {
    std::string literal = "\"";
    while (!text.empty()) literal += escape_next(text, literal.back());
    return literal + '"';
}

void write_string(Document& out, std::string_view text) {
    constexpr std::size_t comfortable = 56;
    constexpr std::size_t longest = 72;
    if (text.size() <= longest - 8) {
        out << quoted_for_cpp(text);
        return;
    }
    out << Mark::open << "\"";
    char previous = '"';
    for (std::size_t length = 1; !text.empty();) {
        const std::string piece = escape_next(text, previous);
        out << piece;
        previous = piece.back();
        length += piece.size();
        const bool good_place =
            piece == "\\n" || (length > comfortable && (piece == " " || piece == ","));
        if (text.empty() || !(good_place || length > longest)) continue;
        out << Mark::seam;
        length = 0;
    }
    out << "\"" << Mark::close;
}

std::string readable_real(const std::string& number) {
    const std::size_t ten = number.find('e');
    if (ten == number.npos) return number;
    std::string digits = number.substr(0, ten);
    const std::size_t point = std::min(digits.find('.'), digits.size());
    digits.erase(point, 1);
    const std::size_t first = digits.find_first_not_of('0');
    if (first == digits.npos) return "0.0";
    digits = digits.substr(first, digits.find_last_not_of('0') + 1 - first);

    // `exponent` is the power of ten of the first significant digit. A number that was written with
    // just that digit before the point, such as 1.5e3, keeps an exponent beyond 2 or -2.
    const long written = std::strtol(number.c_str() + ten + 1, nullptr, 10);
    const long exponent = written + static_cast<long>(point) - static_cast<long>(first) - 1;
    const auto size = static_cast<long>(digits.size());
    constexpr long most_zeros = 3;
    if (exponent < -most_zeros || exponent - size >= most_zeros ||
        (exponent == written && std::abs(exponent) > 2)) {
        return digits.substr(0, 1) + (size > 1 ? "." + digits.substr(1) : "") + "e" +
               std::to_string(exponent);
    }
    if (exponent < 0) {
        return "0." + std::string(static_cast<std::size_t>(-exponent - 1), '0') + digits;
    }
    const auto whole = static_cast<std::size_t>(exponent) + 1;
    digits.resize(std::max(digits.size(), whole + 1), '0');
    return digits.insert(whole, ".");
}

bool is_rounded_twice(const std::string& number) {
    return static_cast<double>(std::strtold(number.c_str(), nullptr)) !=
           std::strtod(number.c_str(), nullptr);
}

std::string line_comment(std::string_view text) {
    text = text.substr(0, text.find_last_not_of(' ') + 1);
    const auto ends_in = [&](std::string_view end) {
        return text.size() >= end.size() && text.substr(text.size() - end.size()) == end;
    };
    if (text.empty()) return "//";
    return "// " + std::string(text) + (ends_in("\\") || ends_in("?\?/") ? " //" : "");
}

std::vector<std::string> lines_of(std::string_view comment, std::size_t first_column) {
    std::vector<std::u32string> lines(1);
    for (const char32_t c : from_utf8(comment)) {
        std::u32string& line = lines.back();
        if (c == '\n') {
            lines.emplace_back();
        } else if (c == '\t') {
            line.append(8 - line.size() % 8, ' ');
        } else if (c == '\f' || c == '\v' || c == U'\u00A0') {
            line += U' ';
        } else {
            line += is_invisible(c) ? U'\uFFFD' : c;
        }
    }
    std::size_t margin = first_column == 0 ? 0 : first_column - 1;
    for (std::size_t i = 1; i < lines.size(); ++i) {
        margin = std::min(margin, lines[i].find_first_not_of(' '));
    }
    std::vector<std::string> result;
    result.reserve(lines.size());
    for (const std::u32string& line : lines) {
        result.push_back(
            to_utf8(result.empty() ? line : line.substr(std::min(margin, line.size()))));
    }
    return result;
}

}  // namespace a60tocpp::print
