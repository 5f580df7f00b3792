#include "syntax/parser.hpp"

#include <algorithm>

#include "source/unicode.hpp"
#include "syntax/grammar.hpp"

namespace a60tocpp {
namespace {

std::size_t indentation(const SourceFile& source, const Token& token) {
    std::size_t width = 0;
    for (const char32_t c : source.line_around(token.at.offset)) {
        if (!is_blank(c)) break;
        width += c == '\t' ? 8 - width % 8 : 1;
    }
    return width;
}

std::string advice_to_join(const std::string& half) {
    return "if this is the " + half +
           " part of a program on two tapes, join them: cat first second > whole";
}

/// Reports 'begin's and 'end's that do not pair off. The culprit is judged by indentation.
/// Drops what follows a surplus 'end' or adds missing ones, so that the rest can be parsed.
bool balance(const SourceFile& source, ScannedFile& file, Diagnostics& diagnostics) {
    std::vector<Token>& tokens = file.tokens;
    const bool may_be_tape = file.dialect->expects_title;
    std::vector<const Token*> open;
    const Token* unclosed = nullptr;
    const Token* premature = nullptr;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const Token& token = tokens[i];
        if (token.symbol == Symbol::begin) open.push_back(&token);
        if (token.symbol != Symbol::end) continue;
        if (open.empty()) {
            Diagnostic& error = diagnostics.error(token.at, "this 'end' has no 'begin'");
            if (premature != nullptr) {
                error.note(premature->at, "by its indentation, this is the 'end' without one");
            }
            if (may_be_tape) error.note(tokens[0].at, advice_to_join("second"));
            std::size_t last = i;
            while (last > 0 && tokens[last - 1].symbol != Symbol::end) --last;
            tokens.erase(tokens.begin() + static_cast<std::ptrdiff_t>(last), tokens.end() - 1);
            return false;
        }
        const std::size_t of_begin = indentation(source, *open.back());
        const std::size_t of_end = indentation(source, token);
        if (unclosed == nullptr && of_end < of_begin) unclosed = open.back();
        if (premature == nullptr && of_end > of_begin) premature = &token;
        open.pop_back();
    }
    if (open.empty()) return true;
    const Token last = tokens.back();
    // An unclosed string has swallowed the rest, and has been reported.
    if (tokens[tokens.size() - 2].symbol != Symbol::invalid) {
        Diagnostic& error =
            diagnostics.error(last.at, "expected 'end', but found the end of the file");
        error.note((unclosed != nullptr ? unclosed : open.back())->at,
                   "by its indentation, this is the 'begin' without an 'end'");
        if (may_be_tape) error.note(last.at, advice_to_join("first"));
    }
    tokens.insert(tokens.end() - 1, open.size(), Token{Symbol::end, last.at, last.end, {}});
    return false;
}

}  // namespace

std::vector<Unit> parse(const Sources& sources, ScannedText& text, Diagnostics& diagnostics) {
    std::vector<Unit> units;
    DeclaredNames declared;
    for (const ScannedFile& file : text.files) collect_declared_names(file.tokens, declared);
    for (ScannedFile& file : text.files) {
        const SourceFile& source = sources[units.size()];
        const bool balanced = balance(source, file, diagnostics);
        Unit& unit = units.emplace_back();
        grammar::State state{source, file, declared, diagnostics};
        grammar::Iterator at = file.tokens.data();
        try {
            grammar::unit.parse(at, at + file.tokens.size(), grammar::Context(state),
                                grammar::x3::unused, unit);
        } catch (const grammar::TooDeep& limit) {
            diagnostics.error(limit.at->at, "the nesting here is deeper than the limit of " +
                                                std::to_string(deepest_nesting) + " levels");
            unit.broken = true;
        }
        unit.broken = unit.broken || !balanced;
        file.tokens = std::vector<Token>();
    }
    return units;
}

}  // namespace a60tocpp
