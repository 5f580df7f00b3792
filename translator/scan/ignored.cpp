#include "scan/ignored.hpp"

#include <algorithm>

namespace a60tocpp {
namespace {

/// Gives the offset past a match of the pattern at `offset`, or 0 if there is none. The gap between
/// two parts is as short as possible.
std::size_t end_of_match(std::u32string_view text, std::size_t offset,
                         const IgnoredPattern& parts) {
    constexpr std::size_t longest_gap = 500;
    const auto matches = [&](const std::u32string& part) {
        return offset + part.size() <= text.size() &&
               std::equal(part.begin(), part.end(), text.begin() + offset,
                          [](char32_t wanted, char32_t c) {
                              return wanted == '9' ? is_digit(c) : wanted == c || wanted == '?';
                          });
    };
    for (const std::u32string& part : parts) {
        for (const std::size_t start = offset; !matches(part); ++offset) {
            if (&part == parts.data() || offset >= text.size() || text[offset] == '\n' ||
                offset - start > longest_gap) {
                return 0;
            }
        }
        offset += part.size();
    }
    return offset;
}

/// Tells whether the match looks like the middle of an expression, such as `/ 2 + 4 /`. It then has
/// an operator at each end, with an operand next to it.
bool looks_like_operation(std::u32string_view match) {
    constexpr std::u32string_view operators = U"+-*/<>=×÷↑^%&|";
    const std::size_t first = match.find_first_not_of(U" \t(", 1);
    const std::size_t last = match.find_last_not_of(U" \t)]", match.size() - 2);
    const auto is_in_operand = [](char32_t c) { return is_letter(c) || is_digit(c) || c == '.'; };
    return operators.find(match.front()) != operators.npos &&
           operators.find(match.back()) != operators.npos && first != match.npos &&
           last != match.npos && is_in_operand(match[first]) && is_in_operand(match[last]);
}

void ignore_cancelled_lines(std::u32string& text, std::u32string_view sign) {
    for (std::size_t found = text.find(sign); found != text.npos;
         found = text.find(sign, found + 1)) {
        const std::size_t end = found + sign.size();
        const std::size_t next = text.find_first_not_of(U" \t", end);
        if (next != text.npos && text[next] != '\n') continue;
        const std::size_t start = text.rfind('\n', found) + 1;
        text.replace(start, end - start, end - start, ignored_character);
    }
}

}  // namespace

CleanText without_ignored(std::u32string_view text, const Dialect& dialect) {
    CleanText clean{std::u32string(text), {}};
    for (const IgnoredPattern& pattern : dialect.ignored) {
        for (std::size_t offset = 0; offset < text.size();) {
            const std::size_t end = end_of_match(text, offset, pattern);
            if (end == 0) {
                ++offset;
            } else if (pattern.size() > 1 &&
                       looks_like_operation(text.substr(offset, end - offset))) {
                clean.doubtful_matches.push_back(offset);
            }
            for (; offset < end; ++offset) {
                clean.text[offset] = text[offset] == '\n' ? '\n' : ignored_character;
            }
        }
    }
    if (!dialect.cancel_sign.empty()) ignore_cancelled_lines(clean.text, dialect.cancel_sign);
    return clean;
}

void refuse_joined_operands(const CleanText& clean, const std::vector<Token>& tokens,
                            Diagnostics& diagnostics) {
    for (const std::size_t offset : clean.doubtful_matches) {
        const auto token = std::partition_point(tokens.begin(), tokens.end(),
                                                [&](const Token& t) { return t.end <= offset; });
        if (token == tokens.end() || token->at.offset >= offset ||
            !is_name_or_number(token->symbol)) {
            continue;
        }
        diagnostics.error({token->at.file, static_cast<std::uint32_t>(offset)},
                          "a pattern of the dialect's 'ignore' drops this part of an expression, "
                          "which would leave " +
                              quoted(token->text));
    }
}

}  // namespace a60tocpp
