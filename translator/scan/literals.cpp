#include "scan/literals.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdlib>

#include "source/typesetting.hpp"

namespace a60tocpp {
namespace {

bool at_digit(const Cursor& cursor) { return is_digit(cursor.past_blanks().peek()); }

std::string scan_digits(Cursor& cursor) {
    std::string digits;
    for (; at_digit(cursor); ++cursor.offset) {
        cursor = cursor.past_blanks();
        digits += static_cast<char>(cursor.peek());
    }
    return digits;
}

std::string without_leading_zeros(const std::string& digits) {
    const std::size_t first = digits.find_first_not_of('0');
    return first == std::string::npos ? "0" : digits.substr(first);
}

bool at_exponent(Cursor cursor) {
    if (!cursor.accept(U"-")) cursor.accept(U"+");
    return at_digit(cursor);
}

/// Moves past a raised dot that can be a decimal point. That of 2·3.5 cannot, nor one that the
/// dialect has a use for.
bool accept_raised_point(Cursor& cursor) {
    Cursor next = cursor.past_blanks();
    const char32_t dot = next.peek();
    ++next.offset;
    if (!is_raised_dot(dot) || !at_digit(next)) return false;
    const Dialect& dialect = cursor.dialect();
    if (std::any_of(dialect.signs.begin(), dialect.signs.end(),
                    [&](const Spelling& sign) { return sign.written[0] == dot; }) ||
        std::any_of(dialect.tens.begin(), dialect.tens.end(),
                    [&](const std::u32string& ten) { return ten[0] == dot; })) {
        return false;
    }
    Cursor after = next;
    scan_digits(after);
    if (after.accept(U".") && at_digit(after)) return false;
    cursor = next;
    return true;
}

/// Reads the exponent of 5⏨⁻¹, and gives it as C++ writes it. It gives "" if none is raised.
std::string scan_raised_integer(Cursor& cursor) {
    Cursor next = cursor;
    const bool is_negative = next.accept(U"⁻") || next.accept(U"-");
    if (!is_negative) next.accept(U"⁺");
    std::string digits;
    for (next = next.past_blanks(); is_digit(lowered(next.peek())); ++next.offset) {
        digits += static_cast<char>(lowered(next.peek()));
    }
    if (digits.empty()) return "";
    cursor = next;
    return (is_negative ? "e-" : "e") + without_leading_zeros(digits);
}

/// A dialect may mark its keywords with a '.' or with a sign for ten, so what seems to continue a
/// number may start a keyword.
bool at_keyword(const Cursor& cursor) {
    const std::optional<Keyword> keyword = cursor.past_blanks().keyword();
    return keyword && keyword->word;
}

/// Moves past a "ten", the sign before an exponent. The Report writes 1.5⏨3 for 1.5e3, and ⏨3 for
/// 1e3.
bool accept_ten(Cursor& cursor, bool after_digits) {
    if (after_digits && at_keyword(cursor)) return false;
    for (const std::u32string& ten : cursor.dialect().tens) {
        if (cursor.accept(ten)) return true;
    }
    for (const std::u32string_view ten : {U"⏨", U"₁₀", U"@"}) {
        if (cursor.accept(ten)) return true;
    }
    // The remaining spellings are #, e, E, and the keywords' quote, alone or as in '10'. They have
    // other meanings too, so their neighbours decide.
    Cursor next = cursor.past_blanks();
    const char32_t first = next.peek();
    ++next.offset;
    if (first == '#' && (after_digits || !is_letter(next.past_blanks().peek()))) {
        cursor = next;
        return true;
    }
    if (cursor.stropping->encloses_with(first)) {
        Cursor closed = next;
        if (closed.accept(U"10") && cursor.stropping->encloses_with(closed.peek())) {
            ++closed.offset;
            if (at_exponent(closed)) next = closed;
        }
    } else if (!after_digits || (first != 'e' && first != 'E') || next.keyword()) {
        return false;
    }
    if (!at_exponent(next)) return false;
    cursor = next;
    return true;
}

bool fits_integer(const std::string& digits) {
    std::int64_t value = 0;
    return std::from_chars(digits.data(), digits.data() + digits.size(), value).ec == std::errc();
}

}  // namespace

std::optional<Token> scan_number(Cursor& cursor, Diagnostics& diagnostics) {
    const Location start = cursor.location();
    const std::string whole = scan_digits(cursor);
    std::string fraction;
    if (accept_raised_point(cursor)) {
        fraction = "." + scan_digits(cursor);
    } else if (Cursor next = cursor; next.accept(U".") && !at_keyword(cursor)) {
        if (at_digit(next)) {
            cursor = next;
            fraction = "." + scan_digits(cursor);
        } else if (const char32_t c = next.peek();
                   !whole.empty() && c != '.' && c != ',' && c != '=') {
            diagnostics.error(cursor.past_blanks().location(),
                              "a digit must follow the decimal point");
            cursor = next;
            if (accept_ten(cursor, true) && at_exponent(cursor) && !cursor.accept(U"-")) {
                cursor.accept(U"+");
            }
            scan_digits(cursor);
            return cursor.token(Symbol::invalid, start);
        }
    }
    const bool has_mantissa = !whole.empty() || !fraction.empty();
    std::string text = has_mantissa ? without_leading_zeros(whole) + fraction : "1";
    if (accept_ten(cursor, has_mantissa)) {
        if (at_exponent(cursor)) {
            text += cursor.accept(U"-") ? "e-" : "e";
            cursor.accept(U"+");
            text += without_leading_zeros(scan_digits(cursor));
        } else if (const std::string raised = scan_raised_integer(cursor); !raised.empty()) {
            text += raised;
        } else {
            diagnostics.error(cursor.location(), "an exponent must be an integer, in digits");
            return cursor.token(Symbol::invalid, start);
        }
    } else if (!has_mantissa) {
        return std::nullopt;
    } else if (fraction.empty()) {
        if (fits_integer(text)) return cursor.token(Symbol::integer_number, start, text);
        if (!cursor.dialect().integers_are_reals) {
            diagnostics.error(start, "this integer is above the largest one, 9223372036854775807");
            return cursor.token(Symbol::integer_number, start, "1");
        }
        text += ".0";
    }
    if (std::isinf(std::strtod(text.c_str(), nullptr))) {
        diagnostics.error(start, "this number is above the largest real, about 1.8e308");
    }
    // C++ compilers warn of a literal that underflows.
    if (!std::isnormal(std::strtold(text.c_str(), nullptr)) && text.find('e') != text.npos) {
        text = "0.0";
    }
    return cursor.token(Symbol::real_number, start, text);
}

}  // namespace a60tocpp
