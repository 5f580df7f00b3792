// The KDF9's two codes. A character of paper tape has six bits. A basic symbol, which is a token of
// ALGOL such as a letter, := or begin, has eight.
#ifndef A60_DETAIL_MACHINES_KDF9_SYMBOLS_HPP
#define A60_DETAIL_MACHINES_KDF9_SYMBOLS_HPP

#include <a60/detail/io/reader.hpp>
#include <a60/detail/utf8.hpp>

#include <array>
#include <string>
#include <string_view>

namespace a60::detail::kdf9 {

inline constexpr integer case_shift = 6;
inline constexpr integer case_normal = 7;
inline constexpr integer shifted = 64;

/// Each character stands at the position of its code. A tilde marks a code that shows nothing.
inline constexpr std::string_view tape_code =
    " ~\n\f\t~~~~~~~~~~/0123456789_⏨;+-.~ABCDEFGHIJKLMNOPQRSTUVWXYZ~~|~~"
    " ~\n\f\t~~~~~~~~~~:↑[]<>=×÷()_£;≠*,~abcdefghijklmnopqrstuvwxyz~~|~~";

inline thread_local bool reader_is_shifted = false;
inline thread_local bool punch_is_shifted = false;

/// Gives the tape's character for one that Latin-1 text uses in its place, such as ↑ for ^.
inline int tape_character(int c) {
    if (c == U'º' || c == '~') return U'⏨';
    if (c == U'±' || c == '#') return U'≠';
    if (c == '^') return U'↑';
    if (c == '%') return U'÷';
    return c;
}

/// Gives the first code of `c` that is at least `from`, or -1.
inline integer tape_code_of(int c, integer from) {
    integer code = 0;
    for (std::size_t offset = 0; offset < tape_code.size(); ++code) {
        const Character candidate = character_from(tape_code, offset);
        if (code >= from && candidate.code == c) return code;
        offset += candidate.size;
    }
    return -1;
}

struct BasicSymbol {
    integer code;
    std::string_view text;
};

inline constexpr integer ten = 012;
inline constexpr integer point = 013;
inline constexpr integer capital_a = 014;
inline constexpr integer small_a = 046;
inline constexpr integer open_quote = 0215;
inline constexpr integer string_blank = 0216;
inline constexpr integer close_quote = 0235;
inline constexpr integer blank = 0236;
inline constexpr integer line_end = 0240;
inline constexpr integer tabulate = 0256;
inline constexpr integer plus = 0301;
inline constexpr integer false_symbol = 0315;
inline constexpr integer minus = 0321;
inline constexpr integer true_symbol = 0335;

/// Lists every basic symbol but the letters and digits. Where a code has several spellings, the
/// first is used for output.
inline constexpr std::array<BasicSymbol, 68> basic_symbols{{
    {ten, "⏨"},         {point, "."},          {0101, "real"},
    {0102, "integer"},  {0103, "boolean"},     {0103, "Boolean"},
    {0110, "array"},    {0120, "procedure"},   {0130, "switch"},
    {0171, "label"},    {0172, "string"},      {0200, "comment"},
    {0201, "↑"},        {0202, "<"},           {0203, "not"},
    {0204, "("},        {0205, "if"},          {0206, "for"},
    {0210, "goto"},     {0211, "["},           {0214, "begin"},
    {open_quote, "{"},  {string_blank, "*"},   {0217, "own"},
    {0221, "÷"},        {0222, "≤"},           {0223, "and"},
    {0224, ")"},        {0225, "then"},        {0226, "while"},
    {0230, ";"},        {0231, "]"},           {0234, "end"},
    {close_quote, "}"}, {blank, " "},          {0237, "value"},
    {line_end, "\n"},   {0241, "/"},           {0242, "="},
    {0243, "or"},       {0245, "else"},        {0246, ","},
    {tabulate, "\t"},   {0260, "KDF9"},        {0261, "×"},
    {0262, "≥"},        {0263, "imp"},         {0265, ":="},
    {0266, "step"},     {0271, ":"},           {0276, "|"},
    {0300, "ALGOL"},    {plus, "+"},           {0302, ">"},
    {0303, "eqv"},      {0306, "until"},       {false_symbol, "false"},
    {0320, "library"},  {minus, "-"},          {0322, "≠"},
    {0326, "do"},       {true_symbol, "true"}, {0340, "segment"},
    {0360, "EXIT"},     {open_quote, "_["},    {close_quote, "_]"},
    {0222, "_<"},       {0262, "_>"},
}};

inline constexpr integer no_symbol = -1;

inline integer symbol_spelled(std::string_view text) {
    for (const BasicSymbol& symbol : basic_symbols) {
        if (symbol.text == text) return symbol.code;
    }
    return no_symbol;
}

inline integer symbol_of_character(int c) {
    if (c >= '0' && c <= '9') return c - '0';
    if (c >= 'A' && c <= 'Z') return capital_a + c - 'A';
    if (c >= 'a' && c <= 'z') return small_a + c - 'a';
    for (const BasicSymbol& symbol : basic_symbols) {
        const Character first = character_from(symbol.text, 0);
        if (first.size == symbol.text.size() && first.code == tape_character(c)) return symbol.code;
    }
    return no_symbol;
}

/// Gives an empty string for a code that is no symbol.
inline std::string symbol_text(integer code) {
    if (code >= 0 && code < ten) return {static_cast<char>('0' + code)};
    if (code >= capital_a && code < small_a) return {static_cast<char>('A' + code - capital_a)};
    if (code >= small_a && code < small_a + 26) return {static_cast<char>('a' + code - small_a)};
    for (const BasicSymbol& symbol : basic_symbols) {
        if (symbol.code == code) return std::string(symbol.text);
    }
    return "";
}

inline bool is_spacing(integer symbol) {
    return symbol == blank || symbol == line_end || symbol == tabulate;
}

/// Reads a keyword such as _e_n_d, whose first underscore has been read. It can stop at the first
/// match, since no keyword is the start of another.
inline integer read_underlined(Reader& reader) {
    constexpr std::size_t longest = 9;
    std::string word;
    for (;;) {
        const int letter = reader.character();
        word += letter < 0x80 ? static_cast<char>(letter) : '?';
        const integer symbol = symbol_spelled(word.size() == 1 ? "_" + word : word);
        if (symbol != no_symbol || word.size() == longest) return symbol;
        if (const int next = reader.next(); next != '_') {
            reader.put_back(next);
            return no_symbol;
        }
    }
}

inline integer read_symbol(Reader& reader) {
    const int c = reader.character();
    if (c == '_') return read_underlined(reader);
    if (c == ':') {
        const int next = reader.next();
        if (next == '=') return symbol_spelled(":=");
        reader.put_back(next);
    }
    return symbol_of_character(c);
}

}  // namespace a60::detail::kdf9

#endif
