// Reading the columns of one format item.
#ifndef A60_DETAIL_MACHINES_CDC_FIELD_INPUT_HPP
#define A60_DETAIL_MACHINES_CDC_FIELD_INPUT_HPP

#include <a60/detail/io/reader.hpp>
#include <a60/detail/machines/cdc_format.hpp>

#include <string>

namespace a60::detail {

/// A line that is too short counts as filled up with blanks, like a punched card.
inline char read_column(Reader& reader) {
    const int c = reader.character();
    if (c == '\n') reader.put_back(c);
    return c == '\n' ? ' ' : c < 0x80 ? static_cast<char>(c) : '?';
}

/// Skips the columns that the symbol would print, unless they are part of the value. Tells whether
/// the symbol was an insertion (fixed text) or an alignment (a new line or page).
inline bool skip_insertion(Reader& reader, const FormatSymbol& symbol) {
    if (symbol.code == '/' || symbol.code == '*') {
        for (int c = 0; c != '\n' && c != '\f' && c != end_of_input;) c = reader.next();
        return true;
    }
    const bool one_column = std::string_view("BJC").find(symbol.code) != std::string_view::npos;
    for (integer n = one_column ? 1 : count_characters(symbol.text); n > 0; --n) {
        read_column(reader);
    }
    return one_column || symbol.code == '`';
}

inline Value read_number_field(Reader& reader, const FormatItem& item, Where where) {
    Decimal number;
    long exponent = 0;
    bool negative_exponent = false;
    enum { whole, fraction, after_ten } part = whole;
    for (const FormatSymbol& symbol : item.symbols) {
        if (skip_insertion(reader, symbol) || symbol.code == 'T') continue;
        if (symbol.code == 'E' || symbol.code == 'V') {
            part = symbol.code == 'E' ? after_ten : fraction;
            continue;
        }
        const char c = read_column(reader);
        const bool digit_place = symbol.code == 'Z' || symbol.code == 'D';
        const bool digit = (c >= '0' && c <= '9') || (c == ' ' && digit_place);
        if (symbol.code == '.' && (c == '.' || c == ' ')) {
            part = fraction;
        } else if (symbol.code != '.' && digit && part == after_ten) {
            if (exponent < 100000) exponent = exponent * 10 + (c == ' ' ? 0 : c - '0');
        } else if (symbol.code != '.' && digit) {
            number.add_digit(c == ' ' ? '0' : c, part == fraction);
        } else if (symbol.code != '.' && (c == '-' || c == '+')) {
            (part == after_ten ? negative_exponent : number.negative) = c == '-';
        } else if (c != ' ') {
            fail(where, "'", String(&c, 1), "' in the input does not fit the format");
        }
    }
    number.exponent += negative_exponent ? -exponent : exponent;
    return number.value(part == whole, where);
}

inline Value read_field(integer channel, const FormatItem& item, Where where) {
    using Kind = FormatItem::Kind;
    Reader reader(channel, where);
    if (item.kind == Kind::number) reader.expect_numbers();
    if (item.kind == Kind::number) return read_number_field(reader, item, where);
    if (item.kind == Kind::string) {
        fail(where, "a string cannot be read, as no variable can hold it");
    }
    Value number;
    std::string columns;
    for (const FormatSymbol& symbol : item.symbols) {
        if (skip_insertion(reader, symbol)) continue;
        if (item.kind == Kind::standard) {
            number = NumberReader(channel, where).read_leaving_separator();
        } else {
            columns += read_column(reader);
        }
    }
    if (item.kind == Kind::boolean) {
        const std::size_t letter = columns.find_first_of("1Tt0Ff");
        if (letter == std::string::npos) fail(where, "'", String(columns), "' is no logical value");
        return std::string_view("1Tt").find(columns[letter]) != std::string_view::npos;
    }
    if (item.kind != Kind::character) return number;
    std::uint64_t codes = 0;
    for (const char c : columns) codes = codes << 8 | static_cast<unsigned char>(c);
    return codes;
}

}  // namespace a60::detail

#endif
