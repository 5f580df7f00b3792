// The input and output of KDF9 ALGOL. Every device writes channel 1 and reads channel 0.
#ifndef A60_KDF9_HPP
#define A60_KDF9_HPP

#include <a60/detail/machines/kdf9_layout.hpp>
#include <a60/detail/machines/kdf9_number.hpp>
#include <a60/detail/machines/kdf9_symbols.hpp>

#include <string>

namespace a60 {
namespace detail::kdf9 {

inline constexpr integer line_width = 120;
inline thread_local bool breaks_lines = true;

inline void check_device(integer device, Where where) {
    constexpr integer first_magnetic_tape = 100;
    if (device < 0) fail(where, "there is no device ", device);
    if (device >= first_magnetic_tape) fail(where, "there is no magnetic tape for device ", device);
}

inline Reader reader_of(integer device, Where where) {
    check_device(device, where);
    return {0, where};
}

/// A full line is broken at any character, even within a number.
inline void put(integer device, String text, Where where) {
    check_device(device, where);
    for (std::size_t offset = 0; offset < text.size();) {
        const Character c = character_from(text, offset);
        if (breaks_lines && ports[1].column >= line_width && c.code != '\n' && c.code != '\f') {
            write(1, "\n", where);
        }
        write(1, {text.data() + offset, c.size}, where);
        offset += c.size;
    }
}

inline void put_times(integer device, String text, integer count, Where where) {
    for (; count > 0; --count) put(device, text, where);
}

/// Prints a number that does not fit its layout. It gets a line to itself, and what follows it
/// keeps its column.
inline void put_alarm(integer device, const Layout& layout, real x, Where where) {
    const integer column = ports[1].column;
    if (column != 0) put(device, "\n", where);
    put(device,
        math::isfinite(x) ? field(Layout(alarm_format), x) : "*" + non_finite_text(x) + ";\n",
        where);
    if (layout.line_ends == 0) put_times(device, " ", column + layout.width(), where);
}

/// Obeys the layout codes of an inner string on a tape that is being copied, such as {2c} for two
/// new lines. The opening quote has been read.
inline void copy_editing(Reader& reader, integer device, Where where) {
    integer count = 0;
    for (integer symbol = read_symbol(reader); symbol != close_quote;
         symbol = read_symbol(reader)) {
        if (is_spacing(symbol)) continue;
        if (symbol >= 0 && symbol < ten && count < line_width) {
            count = count * 10 + symbol;
            continue;
        }
        constexpr std::string_view letters = "cspqu";
        constexpr std::string_view meanings = "\n \f{}";
        const std::string text = symbol_text(symbol);
        const std::size_t i = text.size() == 1 ? letters.find(text) : std::string_view::npos;
        if (i == std::string_view::npos) fail(where, "an inner string in the input is no layout");
        put_times(device, meanings.substr(i, 1), count == 0 ? 1 : count, where);
        count = 0;
    }
}

}  // namespace detail::kdf9

namespace kdf9 {

/// From now on, a line of this thread's output is not broken after 120 characters.
inline void keep_long_lines() { detail::kdf9::breaks_lines = false; }

inline void open(integer device, Where where = Where::here()) {
    detail::kdf9::check_device(device, where);
}

inline void close(integer device, Where where = Where::here()) { open(device, where); }

inline integer format(String layout) { return detail::kdf9::LayoutReader(layout).format(); }

inline void write(integer device, integer packed_layout, real x, Where where = Where::here()) {
    const detail::kdf9::Layout layout(packed_layout);
    const std::string field = detail::kdf9::field(layout, x);
    if (field.empty()) return detail::kdf9::put_alarm(device, layout, x, where);
    detail::kdf9::put(device, field, where);
}

inline void output(integer device, real x, Where where = Where::here()) {
    write(device, detail::kdf9::standard_format, x, where);
}

inline void writetext(integer device, String text, Where where = Where::here()) {
    detail::kdf9::put(device, text, where);
}

inline void writeboolean(integer device, bool truth, Where where = Where::here()) {
    detail::kdf9::put(device, truth ? "true" : "false", where);
}

inline void newline(integer device, integer count, Where where = Where::here()) {
    detail::kdf9::put_times(device, "\n", count, where);
}

inline void space(integer device, integer count, Where where = Where::here()) {
    detail::kdf9::put_times(device, " ", count, where);
}

inline void tab(integer device, integer count, Where where = Where::here()) {
    detail::kdf9::put_times(device, "\t", count, where);
}

/// On a tape punch, gap feeds blank tape. On a printer (devices 30 to 39), it starts a new page.
inline void gap(integer device, integer /*length*/, Where where = Where::here()) {
    detail::kdf9::put(device, device / 10 == 3 ? "\n\f" : "\n", where);
}

inline void outbasicsymbol(integer device, integer code, Where where = Where::here()) {
    const std::string text = detail::kdf9::symbol_text(code);
    if (text.empty()) detail::fail(where, "no basic symbol has code ", code);
    detail::kdf9::put(device, text, where);
}

inline void charout(integer device, integer code, Where where = Where::here()) {
    namespace tape = detail::kdf9;
    if (code < 0 || code >= 2 * tape::shifted) detail::fail(where, "no character has code ", code);
    if (code % tape::shifted == tape::case_shift) tape::punch_is_shifted = true;
    if (code % tape::shifted == tape::case_normal) tape::punch_is_shifted = false;
    if (tape::punch_is_shifted) code |= tape::shifted;
    const String character = detail::character_at(tape::tape_code, code + 1);
    tape::put(device, *character.data() == '~' ? "" : character, where);
}

inline real read(integer device, Where where = Where::here()) {
    detail::kdf9::check_device(device, where);
    return detail::kdf9::TapeNumberReader(where).read();
}

/// Skips to the next true or false, however it is marked as a keyword, such as 'TRUE' or _t_r_u_e.
inline bool readboolean(integer device, Where where = Where::here()) {
    detail::Reader reader = detail::kdf9::reader_of(device, where);
    std::string latest(5, ' ');
    for (;;) {
        const int c = reader.character();
        if (c == '_') continue;
        latest = latest.substr(1) + (c < 0x80 ? static_cast<char>(c | 0x20) : ' ');
        if (latest == "false") return false;
        if (latest.substr(1) == "true") return true;
    }
}

inline integer inbasicsymbol(integer device, Where where = Where::here()) {
    detail::Reader reader = detail::kdf9::reader_of(device, where);
    const integer symbol = detail::kdf9::read_symbol(reader);
    if (symbol == detail::kdf9::no_symbol) detail::fail(where, "the input is no basic symbol");
    return symbol;
}

/// Gives the tape code of the next character. A change of case is a character too, as it is on the
/// tape.
inline integer charin(integer device, Where where = Where::here()) {
    namespace tape = detail::kdf9;
    detail::Reader reader = tape::reader_of(device, where);
    const int c = tape::tape_character(reader.character());
    const integer first = tape::tape_code_of(c, 0);
    if (first < 0) detail::fail(where, "character number ", c, " has no code");
    const integer code = tape::reader_is_shifted ? tape::tape_code_of(c, tape::shifted) : first;
    if (code >= 0 && (code >= tape::shifted) == tape::reader_is_shifted) return code;
    reader.put_back(c);
    tape::reader_is_shifted = !tape::reader_is_shifted;
    return tape::reader_is_shifted ? tape::shifted + tape::case_shift : tape::case_normal;
}

/// Copies the input up to the last symbol of `limits`. If there are two, it first skips the input
/// up to the first of them.
inline void copytext(integer from, integer to, String limits, Where where = Where::here()) {
    namespace tape = detail::kdf9;
    const integer count = detail::count_characters(limits);
    if (count < 1 || count > 2) detail::fail(where, "copy text needs one or two symbols");
    const auto limit = [&](integer position) {
        const int c = detail::character_from(detail::character_at(limits, position), 0).code;
        return c == ' ' ? tape::string_blank : tape::symbol_of_character(c);
    };
    detail::Reader reader = tape::reader_of(from, where);
    while (count == 2 && tape::read_symbol(reader) != limit(1)) {
    }
    for (integer symbol = tape::read_symbol(reader); symbol != limit(count);
         symbol = tape::read_symbol(reader)) {
        if (symbol == tape::open_quote) {
            tape::copy_editing(reader, to, where);
        } else if (!tape::is_spacing(symbol)) {
            tape::put(to, symbol == tape::string_blank ? " " : tape::symbol_text(symbol), where);
        }
    }
}

}  // namespace kdf9
}  // namespace a60

#endif
