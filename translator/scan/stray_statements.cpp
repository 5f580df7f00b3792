#include "scan/stray_statements.hpp"

#include <algorithm>

#include "scan/file_scanner.hpp"

namespace a60tocpp {
namespace {

/// Gives the token after the bracket that closes the one at `token`, or else the end_of_file that
/// ends the line.
const Token* past_brackets(const Token* token, Symbol closing) {
    const Symbol opening = token->symbol;
    for (int depth = 0; token->symbol != Symbol::end_of_file; ++token) {
        if (token->symbol == opening) ++depth;
        if (token->symbol == closing && --depth == 0) return token + 1;
    }
    return token;
}

bool can_precede_statement(Symbol symbol) {
    return symbol == Symbol::semicolon || symbol == Symbol::colon || symbol == Symbol::then ||
           symbol == Symbol::else_ || symbol == Symbol::for_ || symbol == Symbol::do_;
}

/// Tells statements from prose, which may well hold the words "if", "for" and "go to".
struct StatementFinder {
    const Stropping& stropping;
    DeclaredNames declared;
    bool expects_free_text;

    [[nodiscard]] bool is_declared(const Token& token) const {
        return token.symbol == Symbol::identifier && declared.count(to_lower(token.text)) != 0;
    }

    [[nodiscard]] bool starts_with_name(const Token* name) const {
        const Token* next = name + 1;
        if (next->symbol == Symbol::left_bracket) next = past_brackets(next, Symbol::right_bracket);
        if (next->symbol == Symbol::becomes) return true;
        const bool is_known =
            is_declared(*name) || stropping.rules->has_statement(to_lower(name->text));
        if (next->symbol != Symbol::left_parenthesis) {
            const bool is_alone = next->symbol == Symbol::semicolon ||
                                  (next->symbol == Symbol::end_of_file && !declared.empty());
            return is_known && is_alone && !expects_free_text;
        }
        const Symbol after = past_brackets(next, Symbol::right_parenthesis)->symbol;
        if (is_known) {
            return after == Symbol::semicolon || after == Symbol::end_of_file ||
                   after == Symbol::else_;
        }
        return !expects_free_text && after == Symbol::semicolon && next->at.offset == name->end;
    }

    [[nodiscard]] bool starts_statement(const Token* first) const {
        const bool is_marked = stropping.mark != Stropping::Mark::none;
        const Token& second = first[1];
        switch (first->symbol) {
        case Symbol::identifier: return starts_with_name(first);
        case Symbol::go_to:
            return is_marked || is_declared(second) ||
                   (second.symbol != Symbol::end_of_file && first[2].symbol == Symbol::semicolon);
        case Symbol::if_:
        case Symbol::case_:
        case Symbol::print:
        case Symbol::read:
            return is_marked || is_declared(second) || second.symbol == Symbol::string_literal;
        default: return false;
        }
    }
};

}  // namespace

std::optional<Location> find_statement(const SourceFile& source, const Cursor& start,
                                       std::size_t end, const std::vector<Token>& program,
                                       bool expects_free_text) {
    const std::u32string_view text = start.text.substr(0, end);
    std::optional<StatementFinder> finder;
    for (std::size_t offset = start.offset; offset < text.size();) {
        const std::u32string_view line = text.substr(offset, text.find('\n', offset) - offset);
        const std::size_t line_start = std::exchange(offset, offset + line.size() + 1);
        if (std::none_of(line.begin(), line.end(), is_letter)) continue;
        if (!finder) {
            finder.emplace(StatementFinder{*start.stropping, {}, expects_free_text});
            collect_declared_names(program, finder->declared);
        }
        const Scanner scanner(source, {line, start.stropping, start.file}, nullptr, false);
        const std::vector<Token>& tokens = scanner.tokens;
        for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
            if ((i == 0 || can_precede_statement(tokens[i - 1].symbol)) &&
                finder->starts_statement(&tokens[i])) {
                return Location{start.file,
                                static_cast<std::uint32_t>(line_start + tokens[i].at.offset)};
            }
        }
    }
    return std::nullopt;
}

bool starts_standard_call(const Cursor& cursor) {
    const std::size_t end = cursor.word_end();
    return cursor.text.substr(end, 1) == U"(" &&
           cursor.dialect().has_statement(to_lower(text_between(cursor, end)));
}

std::string outside_program(bool is_after) {
    return std::string("this looks like a statement, but it stands ") +
           (is_after ? "after the program's last 'end'" : "before the program's first 'begin'") +
           "; move it, or make it a comment";
}

}  // namespace a60tocpp
