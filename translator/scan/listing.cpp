#include "scan/listing.hpp"

#include <algorithm>
#include <vector>

#include "scan/stropping.hpp"
#include "source/unicode.hpp"

namespace a60tocpp {
namespace {

struct NumberedLine {
    std::size_t index;  // counts from 1
    std::size_t value;
    std::size_t start;       // of the line
    std::size_t digits;      // the offset of the first one
    std::size_t digits_end;  // the offset past the last one
    std::size_t end;         // of the margin, which may have a separator
    bool has_colon;
    bool has_words;

    /// Numbers in a margin are flush left or flush right.
    [[nodiscard]] bool is_aligned_with(const NumberedLine& other) const {
        return digits - start == other.digits - other.start ||
               digits_end - start == other.digits_end - other.start;
    }
};

std::optional<NumberedLine> as_numbered(std::u32string_view line, std::size_t start,
                                        std::size_t index) {
    constexpr std::size_t most_digits = 8;
    const auto at = [&](std::size_t i) { return i < line.size() ? line[i] : U'\n'; };
    std::size_t first = 0;
    while (first < line.size() && is_blank(line[first])) ++first;
    const bool is_bracketed = at(first) == '(' || at(first) == '[';
    std::size_t end = first + (is_bracketed ? 1 : 0);
    if (!is_digit(at(end))) return std::nullopt;
    std::size_t value = 0;
    for (; is_digit(at(end)) && end - first < most_digits; ++end) {
        value = 10 * value + (at(end) - '0');
    }
    const std::size_t digits_end = end;
    while (at(end) == ' ') ++end;
    const char32_t separator = at(end);
    if (std::u32string_view(U":|│)]").find(separator) != line.npos ||
        (separator == '.' && !is_digit(at(end + 1)))) {
        ++end;
    } else if (end = digits_end; is_bracketed || !is_blank(at(end))) {
        return std::nullopt;
    }
    const bool has_words = std::any_of(line.begin() + end, line.end(), is_letter);
    return NumberedLine{
        index,    value, start, start + first, start + digits_end, start + end, separator == ':',
        has_words};
}

/// Gives the numbers that ascend in one column, if most of the lines have one.
std::vector<NumberedLine> on_most_lines(const std::vector<NumberedLine>& candidates,
                                        std::size_t filled_lines) {
    constexpr std::size_t longest_step = 1000;
    std::vector<NumberedLine> run;
    for (const NumberedLine& line : candidates) {
        // A number alone on its line may be a page's, so it has to keep to the listing's step.
        const std::size_t step =
            line.has_words || run.size() < 2 ? longest_step : run[1].value - run[0].value;
        if (run.empty() || (line.value > run.back().value && line.is_aligned_with(run.back()) &&
                            line.value - run.back().value <= step)) {
            run.push_back(line);
        } else if (run.size() == 1 && !run[0].has_words) {
            run = {line};
        }
    }
    if (run.size() < 2 || 3 * run.size() < 2 * filled_lines) run.clear();
    return run;
}

/// Gives the numbers of every `step`th line, if they are all there up to the end.
std::vector<NumberedLine> on_some_lines(const std::vector<NumberedLine>& candidates,
                                        std::size_t lines, std::size_t step) {
    constexpr std::size_t longest_title = 5;
    const auto first = std::find_if(candidates.begin(), candidates.end(), [&](const auto& line) {
        return line.value == step && line.index >= step && line.index <= step + longest_title;
    });
    if (first == candidates.end()) return {};
    const std::size_t title = first->index - step;
    std::vector<NumberedLine> run;
    std::copy_if(candidates.begin(), candidates.end(), std::back_inserter(run),
                 [&](const NumberedLine& line) {
                     return line.index == line.value + title && !line.has_colon &&
                            (line.value % step == 0 || line.value == 1);
                 });
    const std::size_t multiples = run.size() - (!run.empty() && run[0].value == 1 ? 1 : 0);
    if (run.size() < 2 || multiples != (lines - title) / step) run.clear();
    return run;
}

/// Tells whether a statement can follow the text, as far as its last symbol shows.
bool ends_before_statement(std::u32string_view text, const Stropping& stropping) {
    bool can_follow = true;
    for (std::size_t offset = 0; offset < text.size();) {
        const auto keyword = keyword_at(text, offset, stropping);
        if (keyword && keyword->word) {
            can_follow = is_one_of(keyword->word->symbol, Symbol::begin, Symbol::then,
                                   Symbol::else_, Symbol::do_);
            offset = keyword->end;
            continue;
        }
        const char32_t c = ordinary_form(text[offset]);
        if (!is_blank(c)) {
            can_follow =
                c == ';' || c == ':' || (c == ',' && offset > 0 && text[offset - 1] == '.');
        }
        offset = std::max(end_of_word(text, offset, stropping), offset + 1);
    }
    return can_follow;
}

/// A label is a number and a colon too, but it stands only before a statement.
bool can_be_labels(const std::vector<NumberedLine>& run, std::u32string_view erased) {
    const Stropping stropping = detect_stropping(erased);
    std::size_t previous = run.front().start;
    for (const NumberedLine& line : run) {
        std::size_t next = line.end;
        while (next < erased.size() && is_blank(erased[next]) && erased[next] != '\n') ++next;
        const auto keyword = keyword_at(erased, next, stropping);
        const Symbol first = keyword && keyword->word ? keyword->word->symbol : Symbol::invalid;
        if (!line.has_colon || is_declarator(first) || first == Symbol::comment ||
            !ends_before_statement(erased.substr(previous, line.start - previous), stropping)) {
            return false;
        }
        previous = line.start;
    }
    return true;
}

}  // namespace

std::optional<std::size_t> erase_line_numbers(std::u32string& text) {
    std::vector<NumberedLine> candidates;
    std::size_t lines = 0;
    std::size_t filled_lines = 0;
    for (std::size_t start = 0; start < text.size();) {
        const std::u32string_view line =
            std::u32string_view(text).substr(start, text.find('\n', start) - start);
        if (const auto numbered = as_numbered(line, start, ++lines)) {
            candidates.push_back(*numbered);
        }
        if (!std::all_of(line.begin(), line.end(), is_blank)) ++filled_lines;
        start += line.size() + 1;
    }
    std::vector<NumberedLine> run = on_most_lines(candidates, filled_lines);
    // Numbers that start after the ALGOL has begun are its data.
    if (!run.empty() && !is_before_algol(text, run.front().start)) run.clear();
    for (const std::size_t step : {5, 10}) {
        if (run.empty()) run = on_some_lines(candidates, lines, step);
    }
    if (std::none_of(run.begin(), run.end(), [](const auto& line) { return line.has_words; })) {
        return std::nullopt;
    }
    std::u32string erased = text;
    for (const NumberedLine& line : run) {
        // One blank parts the margin from the line, and belongs to no string that runs over.
        const std::size_t end =
            line.end + (text[line.end] == ' ' || text[line.end] == '\t' ? 1 : 0);
        std::fill_n(&erased[line.start], end - line.start, ignored_character);
    }
    if (can_be_labels(run, erased)) return std::nullopt;
    text = std::move(erased);
    return run.front().digits;
}

}  // namespace a60tocpp
