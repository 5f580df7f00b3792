// Identifiers (Report 2.4). They may hold blanks, so in `p and q` only the declarations can tell
// whether a word is an operator or part of a name. The same holds for the underscore in `p_<q`.
#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "scan/cursor.hpp"

namespace a60tocpp {

/// Maps each name, in lower case, to the place of its first declaration.
using DeclaredNames = std::unordered_map<std::string, Location>;

void collect_declared_names(const std::vector<Token>& tokens, DeclaredNames& names);

/// What the symbols before a name tell about how to read it.
enum class NamePlace : std::uint8_t { statement_start, after_operand, after_switch, other };

/// Follows the symbols of a text, and gives the place of the next one.
class NamePlaces {
public:
    void add(Symbol symbol);
    [[nodiscard]] NamePlace next() const { return next_; }

private:
    NamePlace next_ = NamePlace::statement_start;
    bool may_be_after_label_ = false;
    /// `if` also starts a conditional expression, C++'s `?:`. So many still lack their `else`.
    int open_expressions_ = 0;
};

/// Scans an identifier, or an unmarked operator such as `and`. In the first pass `declared` is
/// null, and every such word counts as part of a name. It sets `has_soft_words`, which asks for a
/// second pass.
Token scan_name(Cursor& cursor, const DeclaredNames* declared, NamePlace place,
                bool& has_soft_words);

/// Gives the offset past the words `go to` or `goto` at the cursor, if they stand there unmarked.
std::optional<std::size_t> end_of_bare_go_to(Cursor cursor);

/// Tells whether the name that was just scanned is `p_` in `p_<q`, where there is a `p` too.
bool could_end_before_underscore(const Token& name, const Cursor& after, NamePlace place,
                                 const DeclaredNames& declared);

}  // namespace a60tocpp
