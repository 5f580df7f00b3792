// Numbers and strings from an Elliott data tape.
#ifndef A60_DETAIL_MACHINES_ELLIOTT_INPUT_HPP
#define A60_DETAIL_MACHINES_ELLIOTT_INPUT_HPP

#include <a60/detail/io/reader.hpp>

#include <string>

namespace a60::detail::elliott {

/// The characters in which the 803 and the 903 differ. `ten` starts an exponent.
struct Telecode {
    char ten, quote, unquote;
    char printed_unquote;
};

inline constexpr Telecode telecode903{'?', '\'', '@', '`'};
inline constexpr Telecode telecode803{'@', '#', '?', '?'};

/// Gives the machine's own character for one that a transcription of a tape may have in its place,
/// such as A for a.
inline int machine_character(const Telecode& code, int c) {
    if (c >= 'a' && c <= 'z') return c - 'a' + 'A';
    if (c == '{' || c == U'‘') return code.quote;
    if (c == '}' || c == U'’' || c == '`') return code.unquote;
    if (c == U'⏨' || c == U'❿') return code.ten;
    if (c == U'£' || c == U'½') return '#';
    if (c == U'↑') return '^';
    if (c == U'←') return '_';
    return c == '\t' ? ' ' : c;
}

/// Gives the six bits that stand for one of the machine's characters in the 903's memory.
inline int internal_code(int c, Where where) {
    if (c == '\n') return 1;
    if (c < ' ' || c > '_' || c == '!') fail(where, "character number ", c, " has no code");
    return c - ' ';
}

inline char internal_character(integer code) {
    return code == 1 ? '\n' : static_cast<char>(code + ' ');
}

/// The machine's tape reader has a buffer with the last character read, from which the next number
/// or string starts. Here that is the character that was put back on channel 0.
inline int buffered_character() {
    const int c = ports[0].held_character;
    return c < 0 ? ' ' : machine_character(telecode903, c);
}

class Tape {
public:
    Tape(const Telecode& code, Where where)
        : code_(code),
          reader_(0, where),
          watcher_(0, false, Blanks::separate, where),
          where_(where) {}

    /// Reads a number. Any text before it is skipped, though a minus sign within that text counts.
    Value number() {
        Decimal decimal;
        bool has_point = false;
        for (need(); !at_digit() && c_ != code_.ten; need()) {
            if (c_ == code_.quote) fail(where_, "found a string in the input, and no number");
            if (c_ == '-' || c_ == '+') decimal.negative = c_ == '-';
            if (c_ == '.') has_point = true;
        }
        if (!at_digit()) decimal.add_digit('1', false);
        for (; at_digit() || (c_ == '.' && !has_point); advance()) {
            if (at_digit()) decimal.add_digit(c_, has_point);
            if (c_ == '.') has_point = true;
        }
        const bool has_exponent = c_ == code_.ten;
        if (has_exponent) decimal.exponent += exponent();
        if (c_ == '.' || c_ == code_.ten) {
            fail(where_, "a number in the input has a point or a ten out of place");
        }
        reader_.put_back(raw_);
        reader_.end_number(watcher_);
        return decimal.value(!has_point && !has_exponent, where_);
    }

    /// Gives the text between the next quote and its match, in the machine's characters.
    std::string string() {
        for (need(); c_ != code_.quote; need()) {
            if (at_digit()) fail(where_, "found a number in the input, and no string");
        }
        std::string text;
        for (int depth = 1;;) {
            need();
            depth += c_ == code_.quote ? 1 : c_ == code_.unquote ? -1 : 0;
            if (depth == 0) break;
            text += internal_character(internal_code(c_, where_));
        }
        advance();
        reader_.put_back(raw_);
        return text;
    }

private:
    void advance() {
        raw_ = reader_.next(watcher_);
        c_ = machine_character(code_, raw_);
    }

    void need() {
        advance();
        if (c_ < 0) reader_.exhausted();
    }

    [[nodiscard]] bool at_digit() const { return c_ >= '0' && c_ <= '9'; }

    long exponent() {
        advance();
        const bool negative = c_ == '-';
        if (negative || c_ == '+') advance();
        long size = 0;
        constexpr long beyond_any_real = 100000;
        for (; at_digit(); advance()) {
            if (size < beyond_any_real) size = size * 10 + (c_ - '0');
        }
        return negative ? -size : size;
    }

    const Telecode& code_;
    Reader reader_;
    NumberWatcher watcher_;
    Where where_;
    int raw_ = 0;
    int c_ = 0;
};

}  // namespace a60::detail::elliott

#endif
