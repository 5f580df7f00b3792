// One pass over one file.
#pragma once

#include "scan/margins.hpp"
#include "scan/names.hpp"
#include "scan/scanner.hpp"

namespace a60tocpp {

class Scanner {
public:
    /// Scans the text at once, and leaves the results in the public members. `declared` is null in
    /// the first pass (see names.hpp). Only a whole source can have a title or data; the procedures
    /// of a dialect file cannot.
    Scanner(const SourceFile& source, Cursor start, const DeclaredNames* declared,
            bool is_whole_source);

    std::vector<Token> tokens;
    Remarks remarks;
    Diagnostics diagnostics;
    std::vector<CopyRequest> copies;
    std::string data;
    Location data_start;
    bool has_margins = false;
    bool has_soft_words = false;  // a second pass is needed, with the declared names

private:
    [[nodiscard]] Symbol previous() const;
    [[nodiscard]] bool after_operand() const;
    bool skip_blanks();
    void add(Token token);
    void add_string(Token string);
    void scan_symbol();
    void scan_word();
    [[nodiscard]] bool is_unknown(const Token& name) const;
    void scan_exponent();
    void scan_marked_name(Location start);
    void reject_character();
    void add_sign(const Sign& sign, Location start);
    bool accept_letter_string(Location start);
    [[nodiscard]] Keyword parted_if_two(Keyword keyword) const;
    void add_keyword(Keyword keyword);
    void add_word(Symbol symbol, Location start);
    bool accept_string_instead(const Keyword& keyword);

    // comments.cpp
    [[nodiscard]] std::size_t semicolon_length() const;
    [[nodiscard]] Comment comment_from(std::size_t start) const;
    [[nodiscard]] bool is_at_data() const;
    void scan_comment(Location start);
    void warn_of_doubtful_comment_ends();
    void scan_end_comment();

    // dialect_parts.cpp
    bool refuse_statement_before(std::size_t end, bool is_expected);
    bool accept_title();
    bool accept_tail();
    void take_data();
    void note_lost_data(std::size_t start, std::size_t end);
    [[nodiscard]] bool keyword_symbol_is(Symbol symbol) const;
    [[nodiscard]] Cursor start_of_line() const;
    bool accept_dialect_symbol();
    void add_spelling(const Spelling& spelling, Location start);
    void scan_machine_code(Location start);
    void scan_copy(Location start);

    const SourceFile& source_;
    Cursor cursor_;
    const DeclaredNames* declared_;
    bool is_whole_source_;
    Outline outline_;
    NamePlaces places_;
    bool has_refused_ = false;          // a construct without a translation has been reported
    bool has_refused_tail_ = false;     // what follows the program looks like more ALGOL
    bool card_semicolons_;              // ".," ends a comment
    bool wide_semicolons_;              // the full-width "；" ends a comment
    bool has_other_semicolon_ = false;  // the code has a semicolon that is not spelt ";"
    std::vector<Location> doubtful_comment_ends_;
    std::ptrdiff_t line_ends_ = 0;  // before the symbol at the cursor
    std::vector<Comment> waiting_;  // to be attached to the next symbol
    std::vector<Symbol> open_brackets_;
};

}  // namespace a60tocpp
