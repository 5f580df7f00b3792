// Reads characters and numbers from a channel. A number may be spelled in as many ways as in a
// program. ALGOL writes an exponent with a small ten, as in 1.5⏨3, and "the ten" means that symbol.
#ifndef A60_DETAIL_IO_READER_HPP
#define A60_DETAIL_IO_READER_HPP

#include <a60/channel.hpp>
#include <a60/detail/io/decoder.hpp>
#include <a60/detail/io/doubtful_numbers.hpp>
#include <a60/detail/reals/number_text.hpp>
#include <a60/value.hpp>

#include <array>
#include <charconv>
#include <limits>
#include <utility>

namespace a60::detail {

class Reader {
public:
    Reader(integer channel, Where where)
        : channel_(channel),
          where_(where),
          port_(ports[channel_index(channel, where)]),
          decoder_(channel, port_, where) {}

    /// Gives a typeset minus as '-', a no-break space as ' ', and ₁₀ as ⏨.
    int next() { return folded(next_as_typed()); }

    /// Reads as next() does, and also shows the character to the watcher of a reader of numbers.
    int next(const NumberWatcher& watcher) {
        const bool is_seen = port_.held_character >= 0;
        const int c = next_as_typed();
        if (!is_seen) watcher.see(port_.field, port_.grouping, c);
        return folded(c);
    }

    /// Gives the next character as it was typed, for a program that asks for single characters.
    /// Only line ends are changed: each comes as '\n'.
    int next_as_typed() {
        if (port_.held_character >= 0) return std::exchange(port_.held_character, -1);
        int c = decoder_.next();
        if (std::exchange(port_.after_return, false) && c == '\n') c = decoder_.next();
        port_.after_return = c == '\r';
        constexpr int control_z = 0x1A;
        return c == '\r' ? '\n' : c == control_z ? end_of_input : c;
    }

    int character() {
        const int c = next();
        if (c < 0) exhausted();
        return c;
    }

    void put_back(int c) { port_.held_character = c; }
    void expect_numbers() { decoder_.expect_numbers(); }
    void end_number(const NumberWatcher& watcher) const { watcher.look_ahead(port_); }

    [[noreturn]] void exhausted() const {
        fail(where_, "there is no more input on channel ", channel_);
    }

private:
    int folded(int c) {
        if (c != U'₁') return in_ascii(c);
        const int second = next_as_typed();
        if (second != U'₀') put_back(second);
        return second == U'₀' ? int{U'⏨'} : c;
    }

    integer channel_;
    Where where_;
    Port& port_;
    Decoder decoder_;
};

/// Collects the digits of a number while it is being read.
class Decimal {
public:
    bool negative = false;
    long exponent = 0;

    Decimal() { text_[0] = '0'; }

    void add_digit(int digit, bool after_point) {
        if (size_ <= most_digits) {
            if (size_ > 1 || digit != '0') text_[size_++] = static_cast<char>(digit);
            if (after_point) --exponent;
        } else if (!after_point) {
            ++exponent;
        }
    }

    /// Gives an integer if the number is written as one and fits, and otherwise a real.
    Value value(bool written_as_integer, Where where) {
        char* end = &text_[size_];
        std::uint64_t whole = 0;
        if (written_as_integer && std::from_chars(text_.data(), end, whole).ec == std::errc() &&
            whole <= std::uint64_t{INT64_MAX} + (negative ? 1 : 0)) {
            return static_cast<integer>(negative ? 0 - whole : whole);
        }
        *end = 'e';
        end = std::to_chars(end + 1, &text_.back(), exponent).ptr;
        *end = '\0';
        const real size = read_real(text_.data(), end);
        if (size > (std::numeric_limits<real>::max)()) {
            fail(where, "a number in the input is too large for a real");
        }
        return negative ? -size : size;
    }

private:
    // Further digits cannot change the value of a double.
    static constexpr std::size_t most_digits = 785 + std::numeric_limits<real>::digits10;
    std::array<char, most_digits + 32> text_;  // a zero, the digits, and room for the exponent
    std::size_t size_ = 1;
};

/// Reads one number, and the separator after it.
class NumberReader {
public:
    NumberReader(integer channel, Where where, bool wants_real = true)
        : reader_(channel, where),
          watcher_(channel, wants_real, Blanks::separate, where),
          where_(where) {}

    Value read() {
        reader_.expect_numbers();
        do {
            advance();
        } while (at_separator());
        if (c_ < 0) reader_.exhausted();
        number_.negative = read_sign();
        if (at_letter('i') || at_letter('n')) return read_non_finite();
        bool has_digits = read_digits(false);
        const bool has_point = accept('.');
        if (has_point) has_digits = read_digits(true) || has_digits;
        const bool has_exponent = (has_digits || !has_point) && accept_ten(has_digits);
        if (!has_digits && !has_exponent) refuse();
        if (!has_digits) number_.add_digit('1', false);
        if (has_exponent) read_exponent();
        finish();
        return number_.value(!has_point && !has_exponent, where_);
    }

    /// Leaves the separator unread, because the next '/' of a format has to find the line end.
    Value read_leaving_separator() {
        const Value number = read();
        reader_.put_back(c_);
        return number;
    }

private:
    void advance() {
        c_ = reader_.next(watcher_);
        if (c_ == '\t') c_ = ' ';
    }

    void finish() {
        if (c_ == '+' || c_ == '-') return reader_.put_back(c_);
        if (c_ >= 0 && !at_separator()) refuse();
        reader_.end_number(watcher_);
    }

    /// Reads inf or nan, which outreal writes after an overflow.
    real read_non_finite() {
        const int first = c_;
        const bool is_nan = at_letter('n');
        if (!accept_word(is_nan ? "nan" : "inf") ||
            (!is_nan && at_letter('i') && !accept_word("inity"))) {
            c_ = first;
            refuse();
        }
        finish();
        using Limits = std::numeric_limits<real>;
        const real size = is_nan ? real(Limits::quiet_NaN()) : real(Limits::infinity());
        return number_.negative ? -size : size;
    }

    bool accept_word(const char* letters) {
        for (; *letters != '\0' && at_letter(*letters); ++letters) advance();
        return *letters == '\0';
    }

    bool accept(int wanted) {
        if (c_ != wanted) return false;
        advance();
        return true;
    }

    [[nodiscard]] bool at_separator() const {
        return c_ == ' ' || c_ == '\n' || c_ == '\f' || c_ == '\v' || c_ == ',' || c_ == ';';
    }
    [[nodiscard]] bool at_digit() const { return c_ >= '0' && c_ <= '9'; }
    [[nodiscard]] bool at_letter(char small) const {
        return c_ == small || c_ == small - 'a' + 'A';
    }

    void skip_blanks() {
        while (c_ == ' ' || c_ == '\n') advance();
    }

    bool read_sign() {
        const bool negative = accept('-');
        if (!negative) accept('+');
        skip_blanks();
        return negative;
    }

    bool read_digits(bool after_point) {
        const bool any = at_digit();
        for (; at_digit(); advance()) number_.add_digit(c_, after_point);
        return any;
    }

    bool accept_ten(bool after_digits) {
        return accept('#') || accept('@') || accept('"') || accept('\'') || accept(U'⏨') ||
               (after_digits && (accept('e') || accept('E')));
    }

    void read_exponent() {
        skip_blanks();
        const bool negative = read_sign();
        if (!at_digit()) refuse();
        long size = 0;
        constexpr long beyond_any_real = 100000;
        for (; at_digit(); advance()) {
            if (size < beyond_any_real) size = size * 10 + (c_ - '0');
        }
        // Some sources spell the ten as '10', so these digits were not the exponent.
        if (size == 10 && accept('\'')) return read_exponent();
        number_.exponent += negative ? -size : size;
    }

    [[noreturn]] void refuse() const {
        if (c_ < 0 || at_separator()) fail(where_, "a number in the input is incomplete");
        if (c_ <= ' ' || c_ > '~') {
            fail(where_, "character number ", c_, " in the input is no number");
        }
        const char found = static_cast<char>(c_);
        fail(where_, "found '", String(&found, 1), "' in the input where a number should be");
    }

    Reader reader_;
    NumberWatcher watcher_;
    Where where_;
    Decimal number_;
    int c_ = 0;
};

}  // namespace a60::detail

#endif
