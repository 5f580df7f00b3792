// Converts between text and the codes of GIER's Flexowriter, a typewriter that punched paper tape.
// Each code has two characters, and the latest case shift chooses between them. Here a "symbol" is
// a code together with its case.
#ifndef A60_DETAIL_MACHINES_GIER_FLEXOWRITER_HPP
#define A60_DETAIL_MACHINES_GIER_FLEXOWRITER_HPP

#include <a60/detail/io/reader.hpp>

#include <string_view>

namespace a60::detail::flexowriter {

inline constexpr int end_code = 12;
inline constexpr int underline = 14;
inline constexpr int zero = 16;
inline constexpr int clear_code = 28;
inline constexpr int punch_off = 31;
inline constexpr int minus = 32;
inline constexpr int punch_on = 44;
inline constexpr int lower_case = 58;
inline constexpr int point = 59;
inline constexpr int upper_case = 60;
inline constexpr int sum_code = 61;
inline constexpr int tape_feed = 63;
inline constexpr int new_line = 64;
inline constexpr int all_holes = 127;
/// A symbol in upper case is its code plus this.
inline constexpr int shifted = 128;
inline constexpr int plus = minus + shifted;
inline constexpr int ten = 27 + shifted;

/// Each character stands at the position of its code. A tilde marks a code that prints nothing.
inline constexpr std::string_view lower_row =
    " 123456789~~~å_~0<stuvwxyz~,~~\t~-jklmnopqr~ø~~~~æabcdefghi~.~~~~\n~~~~~~~\f";
inline constexpr std::string_view upper_row =
    " £*/=;[]()~~~Å|~&>STUVWXYZ~'~~\t~+JKLMNOPQR~Ø~~~~ÆABCDEFGHI~:~~~~\n~~~~~~~\f";

struct State {
    bool writes_upper = false;
    bool reads_upper = false;
    int last_symbol = 0;
    bool repeats_symbol = false;
};

inline thread_local State state;

inline void write_code(int code, Where where) {
    if (code == lower_case || code == upper_case) state.writes_upper = code == upper_case;
    const String text = character_at(state.writes_upper ? upper_row : lower_row, code + 1);
    if (text.size() != 0 && *text.data() != '~') write(1, text, where);
}

/// Gives the character that the rows have in place of one of ALGOL's own signs.
inline int as_in_rows(int character) {
    switch (character) {
    case U'∨': return U'£';
    case U'×': return '*';
    case U'∧': return '&';
    case U'⏨': return '\'';
    default: return character;
    }
}

/// Gives the code of the character in one case's row, or -1 if the row lacks it.
inline int code_in(String row, int character) {
    const int wanted = as_in_rows(character);
    int code = 0;
    for (std::size_t i = 0; i < row.size() && wanted != '~'; ++code) {
        const Character found = character_from(row, i);
        if (found.code == wanted) return code;
        i += found.size;
    }
    return -1;
}

/// Gives the symbol for a character of either case.
inline int symbol_of(int character, Where where) {
    if (const int code = code_in(lower_row, character); code >= 0) return code;
    if (const int code = code_in(upper_row, character); code >= 0) return code + shifted;
    fail(where, "character number ", character, " has no Flexowriter code");
}

/// Reads the digits after a #. Transcripts of tapes write #011 for code 11.
inline int read_numbered_code(Reader& reader, Where where) {
    int code = 0;
    for (int i = 0; i < 3; ++i) {
        const int digit = reader.next();
        if (digit < '0' || digit > '9') fail(where, "a # in the input needs three digits");
        code = code * 10 + digit - '0';
    }
    return code % shifted;
}

/// Gives the next code, or end_of_input. A character of the other case comes as a shift first, and
/// as its own code at the next call.
inline int read_code(Where where) {
    Reader reader(0, where);
    const int character = reader.next();
    if (character < 0) return end_of_input;
    if (character == '#') {
        const int code = read_numbered_code(reader, where);
        if (code == lower_case || code == upper_case) state.reads_upper = code == upper_case;
        return code;
    }
    const int code = code_in(state.reads_upper ? upper_row : lower_row, character);
    if (code >= 0) return code;
    state.reads_upper = symbol_of(character, where) >= shifted;
    reader.put_back(character);
    return state.reads_upper ? upper_case : lower_case;
}

/// Gives the next symbol, or end_of_input. Case shifts and the codes that control the tape are
/// skipped.
inline int read_symbol(Where where) {
    if (std::exchange(state.repeats_symbol, false)) return state.last_symbol;
    for (;;) {
        int code = read_code(where);
        if (code < 0) return end_of_input;
        if (code == sum_code) {
            read_code(where);
        } else if (code == punch_off) {
            while (code >= 0 && code != punch_on) code = read_code(where);
        } else if (code != lower_case && code != upper_case && code != tape_feed &&
                   code != all_holes && code != clear_code && code != punch_on) {
            const bool has_case = code != 0 && code != new_line;
            return state.last_symbol = state.reads_upper && has_case ? code + shifted : code;
        }
    }
}

/// Gives `code` back, but makes the end of the input a fault.
inline int needed(int code, Where where) {
    if (code < 0) Reader(0, where).exhausted();
    return code;
}

inline void write_symbol(int symbol, Where where) {
    const bool was_upper = std::exchange(state.writes_upper, symbol >= shifted);
    write_code(symbol % shifted, where);
    state.writes_upper = was_upper;
}

}  // namespace a60::detail::flexowriter

#endif
