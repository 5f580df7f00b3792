#include "syntax/state.hpp"

#include <algorithm>

#include "scan/misspelling.hpp"
#include "scan/written_sign.hpp"
#include "source/unicode.hpp"

namespace a60tocpp::grammar {
namespace {

/// A parameter delimiter such as `) over: (` is a comma with a text.
bool is_written_as_sign(const Token& token) { return is_sign(token.symbol) && token.text.empty(); }

std::string words_for(const Expected& expected) {
    if (!expected.words.empty()) return expected.words;
    std::string words;
    for (const Symbol symbol : expected.symbols) {
        words += (words.empty() ? "" : " or ") + describe(symbol);
    }
    return words;
}

std::string what_it_is(const Token& token, const State& state) {
    if (is_written_as_sign(token)) return state.written(token);
    if (token.symbol == Symbol::comma) return "a parameter delimiter";
    if (token.symbol == Symbol::identifier) return quoted(token.text);
    return is_number(token.symbol) ? "the number " + token.text : describe(token.symbol);
}

std::string misspelling_hint(const Token& name, const State& state) {
    // In `real procdure f` the misspelling is itself taken for a declaration.
    const auto declaration = state.declared.find(to_lower(name.text));
    if (declaration != state.declared.end() && !(declaration->second == name.at)) return "";
    return misspelt_keyword_hint(
        state.source, state.file.stropping, name.at.offset, name.end, [&](const std::string& word) {
            return state.declared.count(word) != 0 || state.file.dialect->has_procedure(word);
        });
}

/// Names the likely mistake if the symbols around the error reveal it, and otherwise gives "".
std::string advice(Symbol before, Symbol found, const Expected& expected) {
    if (found == Symbol::if_ && before == Symbol::then) {
        return "a conditional expression after 'then' needs parentheses";
    }
    if (found == Symbol::if_ && is_operator(before)) {
        return "a conditional expression needs parentheses to be an operand";
    }
    if (is_adding(found) && is_operator(before)) {
        return "a signed operand needs parentheses after an operator";
    }
    if (found == Symbol::else_ && before == Symbol::semicolon) {
        return "no ';' may stand before 'else'";
    }
    if (found == Symbol::equal && expected.has(Symbol::becomes)) {
        return "assignment is ':='";
    }
    if (found == Symbol::right_parenthesis && before == Symbol::left_parenthesis &&
        expected.construct != Construct::expression) {
        return "a procedure without parameters has no parentheses";
    }
    if (found == Symbol::becomes && expected.has(Symbol::then)) return "comparison is '='";
    if (found == Symbol::comma && before == Symbol::integer_number &&
        expected.has(Symbol::semicolon)) {
        return "a number cannot hold a comma";
    }
    if (found == Symbol::left_parenthesis && expected.has(Symbol::left_bracket)) {
        return "bounds stand in square brackets";
    }
    const bool is_no_control_word =
        is_declarator(found) || is_heading_word(found) || is_logical_value(found);
    if (is_keyword_of_report(found) && expected.has(Symbol::identifier)) {
        return before == Symbol::comma && is_no_control_word
                   ? "declarations are separated by ';', and a keyword cannot be a name"
                   : "a keyword cannot be a name";
    }
    const bool at_end = expected.has(Symbol::semicolon);
    if (is_name_or_number(before) &&
        (is_name_or_number(found) || found == Symbol::left_parenthesis)) {
        if (at_end) return "is an operator or a ';' missing?";
        const bool in_brackets =
            expected.has(Symbol::right_parenthesis) || expected.has(Symbol::right_bracket);
        return in_brackets ? "is an operator missing?" : "";
    }
    if (at_end && before == Symbol::identifier && (is_no_control_word || found == Symbol::while_)) {
        return "is a ';' missing? A keyword cannot be part of a name";
    }
    const bool starts_statement = is_one_of(found, Symbol::identifier, Symbol::begin, Symbol::go_to,
                                            Symbol::if_, Symbol::for_);
    return at_end && (starts_statement || is_declarator(found)) ? "is a ';' missing?" : "";
}

Iterator unclosed(Iterator start, Iterator at, Symbol open, Symbol close) {
    for (int depth = 0; at != start;) {
        --at;
        if (at->symbol == close) ++depth;
        if (at->symbol == open && depth-- == 0) return at;
    }
    return nullptr;
}

}  // namespace

std::string State::written(const Token& sign) const {
    return written_sign(source, file.stropping, sign.at.offset);
}

std::string State::respelled(std::string advice) const {
    if (first_signs.empty()) {
        for (const Token& token : file.tokens) {
            if (is_written_as_sign(token)) first_signs.emplace(token.symbol, &token);
        }
    }
    for (const auto& [symbol, token] : first_signs) {
        const std::string reference = describe(symbol);
        if (const std::size_t at = advice.find(reference); at != std::string::npos) {
            advice.replace(at, reference.size(), written(*token));
        }
    }
    return advice;
}

void State::report(const SyntaxError& error, Iterator start) const {
    const Token& found = *error.at;
    const Token& before = error.at == file.tokens.data() ? found : error.at[-1];
    if (found.symbol == Symbol::invalid || diagnostics.flooded()) return;

    const bool needs_operand =
        error.expected.construct != Construct::other || error.expected.has(Symbol::identifier);
    for (const Spelling& refused : file.dialect->refused_operators) {
        if (refused.symbol == found.symbol && error.at != start && needs_operand) {
            diagnostics.error(found.at, refused.text);
            return;
        }
    }

    const std::string message = "expected " + respelled(words_for(error.expected)) +
                                ", but found " + what_it_is(found, *this);
    std::string hint;
    constexpr std::ptrdiff_t look_back = 8;
    const Iterator first_suspect =
        std::max(start, error.at - std::min(error.at - start, look_back));
    for (Iterator token = first_suspect; token <= error.at && hint.empty(); ++token) {
        // A misspelt keyword runs together with the name beside it, or stands beside an operand.
        const bool has_blank = source.text()
                                   .substr(token->at.offset, token->end - token->at.offset)
                                   .find_first_of(U" \n\t") != std::u32string_view::npos;
        if (token->symbol == Symbol::identifier &&
            (has_blank || token == error.at || token == start)) {
            hint = misspelling_hint(*token, *this);
        }
    }
    if (before.symbol == Symbol::right_parenthesis && found.symbol == Symbol::identifier &&
        error.at[1].symbol == Symbol::left_parenthesis &&
        source.line_of(before.end) == source.line_of(found.at.offset)) {
        hint = "; is a ';' missing, or the ':' of a parameter delimiter?";
    }
    if (const std::string likely = advice(before.symbol, found.symbol, error.expected);
        hint.empty() && !likely.empty()) {
        hint = "; " + likely;
    }
    // What is missing at the end of a line belongs there, not on the next one.
    const bool next_line = source.line_of(before.end) < source.line_of(found.at.offset);
    const Location at =
        next_line && error.at != start ? Location{found.at.file, before.end} : found.at;
    Diagnostic& diagnostic = diagnostics.error(at, message + respelled(hint));

    for (const auto& [open, close] :
         {std::pair{Symbol::left_parenthesis, Symbol::right_parenthesis},
          std::pair{Symbol::left_bracket, Symbol::right_bracket}}) {
        if (!error.expected.has(close)) continue;
        if (const Iterator opening = unclosed(start, error.at, open, close)) {
            diagnostic.note(opening->at, "to match this " + written(*opening));
        }
    }
}

}  // namespace a60tocpp::grammar
