#include "scan/printed_numbers.hpp"

#include <algorithm>
#include <set>

#include "scan/literals.hpp"
#include "source/typesetting.hpp"

namespace a60tocpp {
namespace {

std::u32string_view as_written(std::u32string_view text, const Token& token) {
    return text.substr(token.at.offset, token.end - token.at.offset);
}

/// Gives the index of the raised dot that follows digits in a number, or 0.
std::size_t inner_dot(std::u32string_view text, const Token& token) {
    if (!is_number(token.symbol) || !is_digit(ordinary_form(text[token.at.offset]))) return 0;
    const std::u32string_view written = as_written(text, token);
    const auto* const dot = std::find_if(written.begin(), written.end(), is_raised_dot);
    return dot == written.end() ? 0 : static_cast<std::size_t>(dot - written.begin());
}

/// How a file writes products and fractions, apart from the numbers in doubt.
struct Habits {
    std::set<char32_t> times;  // the first character of each sign
    bool has_plain_points = false;
};

struct DotReading {
    bool is_point;
    const char* doubt;  // null if the guess is most likely right
};

DotReading read_dot(std::u32string_view number, std::size_t dot, const Habits& habits) {
    const bool also_multiplies = habits.times.count(number[dot]) != 0;
    const bool has_other_sign = habits.times.size() > (also_multiplies ? 1 : 0);
    const bool is_spaced = is_blank(number[dot - 1]) || is_blank(number[dot + 1]);
    // Nobody multiplies by zero or writes a factor as 05.
    const bool has_zero = !is_spaced && (number.front() == '0' || number[dot + 1] == '0');
    if (also_multiplies) {
        return {!is_spaced && (has_zero || has_other_sign), "the file also multiplies with it"};
    }
    if (is_spaced) return {has_other_sign, "it has a blank beside it"};
    if (has_zero) return {true, nullptr};
    if (!has_other_sign) return {true, "the file has no other product to show its sign for times"};
    return {true, habits.has_plain_points ? "the file has ordinary points too" : nullptr};
}

void append_as_product(Cursor cursor, const Token& number, std::size_t dot,
                       std::vector<Token>& tokens, Diagnostics& diagnostics) {
    const auto append_factor = [&](std::size_t start, std::size_t end) {
        Cursor part = cursor;
        part.text = part.text.substr(0, end);
        part.offset = start;
        part = part.past_blanks();
        if (auto factor = scan_number(part, diagnostics)) tokens.push_back(std::move(*factor));
    };
    const auto sign = static_cast<std::uint32_t>(number.at.offset + dot);
    append_factor(number.at.offset, sign);
    tokens.push_back({Symbol::times, {number.at.file, sign}, sign + 1, {}});
    append_factor(sign + 1, number.end);
}

std::size_t count_digits(std::u32string_view text) {
    return static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), is_digit) -
                                    text.begin());
}

bool starts_with_line_end(std::u32string_view text) {
    const auto* const next = std::find_if(text.begin(), text.end(),
                                          [](char32_t c) { return c == '\n' || !is_blank(c); });
    return next == text.end() || *next == '\n';
}

/// Tells whether the token ends in a 10 that has a signed integer after it, as 1.0⏨-8 does once it
/// is flattened.
bool has_flat_ten(std::u32string_view text, const std::vector<Token>& tokens, std::size_t index) {
    const Token& number = tokens[index];
    const std::u32string_view written = as_written(text, number);
    if (index == 0 || index + 3 >= tokens.size() || written.size() < 2 ||
        written.substr(written.size() - 2) != U"10" || number.text.find('e') != std::string::npos) {
        return false;
    }
    const Token& sign = tokens[index + 1];
    const Token& exponent = tokens[index + 2];
    if (!is_one_of(sign.symbol, Symbol::minus, Symbol::plus) ||
        exponent.symbol != Symbol::integer_number || exponent.text.size() > 3) {
        return false;
    }
    if (written.size() == 2) {
        // A whole operand such as the 10-8 of `eps := 10-8` would have been written as 2.
        return sign.symbol == Symbol::minus && sign.at.offset == number.end &&
               exponent.at.offset == sign.end && exponent.text != "1" &&
               is_one_of(tokens[index - 1].symbol, Symbol::becomes, Symbol::less, Symbol::greater,
                         Symbol::not_less, Symbol::not_greater, Symbol::times) &&
               !is_one_of(tokens[index + 3].symbol, Symbol::times, Symbol::divide, Symbol::quotient,
                          Symbol::power, Symbol::plus, Symbol::minus);
    }
    const char32_t before = written[written.size() - 3];
    return is_blank(before) || (number.symbol == Symbol::real_number && is_digit(before));
}

/// Tells whether the digits that start `rest` look foreign to the number that they continue.
/// `before` is the number up to the blanks of `gap`. Tables group long numbers in threes or fives,
/// and cards break them anywhere.
bool looks_foreign(std::u32string_view before, std::u32string_view gap, std::u32string_view rest) {
    constexpr std::size_t longest_page_number = 4;
    constexpr std::size_t long_number = 10;
    const std::size_t digits = count_digits(rest);
    const bool ends_line = starts_with_line_end(rest.substr(digits));
    const auto line_ends = std::count(gap.begin(), gap.end(), U'\n');
    if (line_ends > 0) {
        if (ends_line && digits <= longest_page_number) return true;
        const bool is_grouped = before.find(' ') != before.npos && (digits == 3 || digits == 5);
        return !is_grouped && before.size() + digits < long_number;
    }
    const auto width = gap.size() - std::count(gap.begin(), gap.end(), ignored_character);
    // A table may set all its groups equally far apart.
    if (width == 0 || (width > 1 && before.find(gap) != before.npos)) return false;
    if (digits <= longest_page_number && (width > 2 || gap.find('\t') != gap.npos)) return true;
    if (before.size() >= long_number) return false;
    // In 1.0 106 or 1.0 10 6, the exponent has no sign.
    const bool is_ten = rest.substr(0, 2) == U"10" && (digits == 2 || before.find('.') == 1) &&
                        digits <= longest_page_number && before.find(' ') == before.npos &&
                        (digits != 3 || before.size() != 5);
    return is_ten || (ends_line && digits < 3);
}

/// Gives the offset of the first group of digits that looks foreign to the number, or 0.
std::size_t foreign_digits(std::u32string_view text, const Token& number) {
    constexpr std::size_t reach = 200;  // keeps the time linear
    const std::u32string_view written = as_written(text, number).substr(0, reach * reach);
    for (std::size_t i = 1, groups = 0; i < written.size() && groups < reach; ++i) {
        if (!is_blank(written[i]) || !is_digit(written[i - 1])) continue;
        const std::size_t gap = i;
        while (i < written.size() && is_blank(written[i])) ++i;
        ++groups;
        if (i < written.size() && is_digit(written[i]) &&
            looks_foreign(written.substr(0, gap), written.substr(gap, i - gap),
                          text.substr(number.at.offset + i))) {
            return number.at.offset + i;
        }
    }
    return 0;
}

}  // namespace

void settle_raised_dots(Cursor file, std::vector<Token>& tokens, Diagnostics& diagnostics) {
    const auto is_in_doubt = [&](const Token& token) { return inner_dot(file.text, token) != 0; };
    if (std::none_of(tokens.begin(), tokens.end(), is_in_doubt)) return;
    Habits habits;
    for (const Token& token : tokens) {
        if (token.symbol == Symbol::times) habits.times.insert(file.text[token.at.offset]);
        if (is_number(token.symbol) && as_written(file.text, token).find('.') != file.text.npos) {
            habits.has_plain_points = true;
        }
    }
    std::vector<Token> settled;
    bool is_announced = false;
    for (Token& token : tokens) {
        const std::size_t dot = inner_dot(file.text, token);
        if (dot == 0) {
            settled.push_back(std::move(token));
            continue;
        }
        const auto [is_point, doubt] = read_dot(as_written(file.text, token), dot, habits);
        const Location at{token.at.file, static_cast<std::uint32_t>(token.at.offset + dot)};
        if (doubt != nullptr) {
            diagnostics.warning(at, std::string("this dot is taken for ") +
                                        (is_point ? "a decimal point" : "times") + ", but " +
                                        "may be " + (is_point ? "times" : "a decimal point") +
                                        ": " + doubt + "; write '.' or '×'");
        } else if (!std::exchange(is_announced, true)) {
            diagnostics.note(at, "a raised dot between digits is taken for a decimal point");
        }
        if (is_point) {
            settled.push_back(std::move(token));
        } else {
            append_as_product(file, token, dot, settled, diagnostics);
        }
    }
    tokens = std::move(settled);
}

void warn_of_joined_numbers(std::u32string_view text, const std::vector<Token>& tokens,
                            Diagnostics& diagnostics) {
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const Token& token = tokens[i];
        if (!is_number(token.symbol)) continue;
        if (has_flat_ten(text, tokens, i)) {
            const bool is_minus = tokens[i + 1].symbol == Symbol::minus;
            diagnostics.warning({token.at.file, token.end - 2},
                                "this is read as " + token.text + (is_minus ? " - " : " + ") +
                                    tokens[i + 2].text +
                                    "; if the 10 is the lowered ten of an exponent, write it as "
                                    "'⏨' or '#'");
        } else if (const std::size_t offset = foreign_digits(text, token)) {
            diagnostics.warning({token.at.file, static_cast<std::uint32_t>(offset)},
                                "these digits join the number before them, which is then " +
                                    quoted(token.text) +
                                    "; are they the number of a page or a line, or a lowered ten?");
        }
    }
}

}  // namespace a60tocpp
