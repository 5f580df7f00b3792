#include "scan/raised_exponents.hpp"

#include <algorithm>
#include <limits>

#include "scan/literals.hpp"
#include "source/typesetting.hpp"

namespace a60tocpp {
namespace {

/// Gives the raised characters at the cursor as ordinary ones, with the blanks between them.
std::u32string lowered_run(const Cursor& cursor) {
    std::u32string run;
    const std::u32string_view rest = cursor.text.substr(cursor.offset);
    for (std::size_t i = 0; i < rest.size(); ++i) {
        const char32_t c = rest[i];
        const bool is_point = (is_raised_dot(c) || c == '.' || c == U'˙') && i > 0 &&
                              i + 1 < rest.size() && is_digit(lowered(rest[i + 1]));
        if (is_point) {
            run += '.';
        } else if (is_blank(c) && c != '\n') {
            run += ' ';
        } else if (lowered(c) != 0) {
            run += lowered(c);
        } else {
            break;
        }
    }
    return run.substr(0, run.find_last_not_of(' ') + 1);
}

/// The cursor is in a text of lowered characters.
Token scan_lowered_symbol(Cursor& cursor, Diagnostics& diagnostics) {
    const Location start = cursor.location();
    if (is_letter(cursor.peek())) {
        std::string name;
        for (; is_letter(cursor.peek()) || is_digit(cursor.peek()); ++cursor.offset) {
            append_utf8(name, cursor.peek());
        }
        return cursor.token(Symbol::identifier, start, name);
    }
    if (auto number = scan_number(cursor, diagnostics)) return std::move(*number);
    const Symbol symbol = signs_starting_with(cursor.peek()).back().symbol;
    ++cursor.offset;
    return cursor.token(symbol, start);
}

Token unwritten(Symbol symbol, Location at) { return {symbol, at, at.offset, {}}; }

bool is_raised_power(std::u32string_view text, const Token& token) {
    return token.symbol == Symbol::power && token.end == token.at.offset &&
           lowered(text[token.end]) != 0;
}

/// Turns 10 and its raised exponent into one real number, unless the power is an integer that fits.
/// `power` is the index of the ↑. Gives the count of the symbols that this stands for, or 0.
std::size_t join_power_of_ten(Token& base, const std::vector<Token>& tokens, std::size_t power) {
    if (base.symbol != Symbol::integer_number || base.text != "10") return 0;
    const bool is_signed = tokens[power + 1].symbol == Symbol::left_parenthesis &&
                           power + 4 < tokens.size() &&
                           is_one_of(tokens[power + 2].symbol, Symbol::minus, Symbol::plus) &&
                           tokens[power + 4].symbol == Symbol::right_parenthesis;
    const Token& digits = tokens[power + (is_signed ? 3 : 1)];
    if (digits.symbol != Symbol::integer_number || digits.text.size() > 3) return 0;
    const bool is_negative = is_signed && tokens[power + 2].symbol == Symbol::minus;
    const int exponent = std::stoi(digits.text);
    if (exponent > std::numeric_limits<double>::max_exponent10 ||
        exponent <= (is_negative ? 0 : std::numeric_limits<std::int64_t>::digits10)) {
        return 0;
    }
    base = {Symbol::real_number, base.at, digits.end, (is_negative ? "1e-" : "1e") + digits.text};
    return is_signed ? 5 : 2;
}

/// Gives the index of the last symbol of the exponent that follows the ↑ at `power`.
std::size_t end_of_exponent(const std::vector<Token>& tokens, std::size_t power) {
    std::size_t last = power;
    int depth = 0;
    while (last + 2 < tokens.size() && (last == power || depth > 0)) {
        ++last;
        if (tokens[last].symbol == Symbol::left_parenthesis) ++depth;
        if (tokens[last].symbol == Symbol::right_parenthesis) --depth;
    }
    return last;
}

}  // namespace

std::vector<Token> scan_raised_exponent(Cursor& cursor, Diagnostics& diagnostics) {
    const Location start = cursor.location();
    const std::u32string run = lowered_run(cursor);
    cursor.offset += run.size();

    const Dialect without_additions;
    Stropping plain = stroppings().front();
    plain.rules = &without_additions;
    std::vector<Token> tokens{unwritten(Symbol::power, start)};
    Diagnostics mistakes;
    int depth = 0;
    for (Cursor next{run, &plain, start.file}; !next.at_end() && depth >= 0;
         next = next.past_blanks()) {
        Token& token = tokens.emplace_back(scan_lowered_symbol(next, mistakes));
        token.at.offset += start.offset;
        token.end += start.offset;
        if (token.symbol == Symbol::left_parenthesis) ++depth;
        if (token.symbol == Symbol::right_parenthesis) --depth;
    }
    if (mistakes.has_errors() || depth != 0) {
        diagnostics.error(start, depth != 0 ? "the parentheses of this exponent do not match"
                                            : mistakes.sorted().front().message);
        return {cursor.token(Symbol::invalid, start)};
    }
    if (tokens.size() > 2) {
        tokens.insert(tokens.begin() + 1, unwritten(Symbol::left_parenthesis, start));
        tokens.push_back(unwritten(Symbol::right_parenthesis, cursor.location()));
    }
    return tokens;
}

std::size_t start_of_raised_part(std::u32string_view text, const Token& name) {
    std::size_t offset = name.at.offset + 1;
    while (offset < name.end && lowered(text[offset]) == 0) ++offset;
    return offset;
}

void bind_raised_exponents(std::u32string_view text, std::vector<Token>& tokens,
                           Diagnostics& diagnostics) {
    const auto is_raised = [&](const Token& token) { return is_raised_power(text, token); };
    if (std::none_of(tokens.begin(), tokens.end(), is_raised)) return;
    std::vector<Token> bound;
    // For each open bracket, this tells whether the operand within it follows a written ↑.
    // If so, it is the index in `bound` of the operand's first symbol, and otherwise 0.
    std::vector<std::size_t> exponent_starts{0};
    std::vector<bool> gets_parenthesis(2 * tokens.size());
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const Token& token = tokens[i];
        if (is_raised(token)) {
            const std::size_t start = std::exchange(exponent_starts.back(), 0);
            if (start != 0) {
                diagnostics.warning(token.at,
                                    "this is taken to raise only the exponent before it, as in "
                                    "a↑(b↑2); parentheses would tell");
            }
            if (const std::size_t count = join_power_of_ten(bound.back(), tokens, i)) {
                i += count - 1;
                continue;
            }
            bound.push_back(token);
            for (const std::size_t last = end_of_exponent(tokens, i); i < last;) {
                bound.push_back(tokens[++i]);
            }
            if (start == 0) continue;
            gets_parenthesis[start] = true;
            bound.push_back(unwritten(Symbol::right_parenthesis, {token.at.file, tokens[i].end}));
            continue;
        }
        bound.push_back(token);
        if (is_one_of(token.symbol, Symbol::left_parenthesis, Symbol::left_bracket)) {
            exponent_starts.push_back(0);
        } else if (is_one_of(token.symbol, Symbol::right_parenthesis, Symbol::right_bracket)) {
            if (exponent_starts.size() > 1) exponent_starts.pop_back();
        } else if (!is_name_or_number(token.symbol)) {
            exponent_starts.back() = token.symbol == Symbol::power ? bound.size() : 0;
        }
    }
    tokens.clear();
    for (std::size_t i = 0; i < bound.size(); ++i) {
        if (gets_parenthesis[i]) tokens.push_back(unwritten(Symbol::left_parenthesis, bound[i].at));
        tokens.push_back(std::move(bound[i]));
    }
}

}  // namespace a60tocpp
