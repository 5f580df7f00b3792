// Reads a number from a KDF9 data tape, on which blanks and line ends are ignored.
#ifndef A60_DETAIL_MACHINES_KDF9_NUMBER_HPP
#define A60_DETAIL_MACHINES_KDF9_NUMBER_HPP

#include <a60/detail/io/reader.hpp>
#include <a60/detail/machines/kdf9_symbols.hpp>

namespace a60::detail::kdf9 {

/// Skips what comes before the number, and leaves the symbol that ends it unread.
class TapeNumberReader {
public:
    explicit TapeNumberReader(Where where)
        : reader_(0, where), watcher_(0, true, Blanks::mean_nothing, where), where_(where) {}

    real read() {
        reader_.expect_numbers();
        do {
            advance();
            if (c_ < 0) reader_.exhausted();
        } while (!at_part_of_number());
        number_.negative = read_sign();
        const bool has_whole_part = read_digits(false);
        if (accept(point)) {
            expect(read_digits(true));
        } else if (!has_whole_part) {
            expect(symbol_ == ten);
            number_.add_digit('1', false);
        }
        if (accept(ten)) read_exponent();
        expect(!at_part_of_number());
        reader_.put_back(c_);
        reader_.end_number(watcher_);
        return number_.value(false, where_).to_real();
    }

private:
    void advance() {
        do {
            c_ = reader_.next(watcher_);
            symbol_ = symbol_of_character(c_);
        } while (is_spacing(symbol_));
    }

    bool accept(integer symbol) {
        if (symbol_ != symbol) return false;
        advance();
        return true;
    }

    void expect(bool holds) const {
        if (!holds) fail(where_, "a number in the input is malformed, or lacks a ; after it");
    }

    [[nodiscard]] bool at_digit() const { return c_ >= '0' && c_ <= '9'; }
    [[nodiscard]] bool at_part_of_number() const {
        return at_digit() || symbol_ == ten || symbol_ == point || symbol_ == plus ||
               symbol_ == minus;
    }

    bool read_sign() { return !accept(plus) && accept(minus); }

    bool read_digits(bool after_point) {
        const bool any = at_digit();
        for (; at_digit(); advance()) number_.add_digit(c_, after_point);
        return any;
    }

    void read_exponent() {
        const bool negative = read_sign();
        expect(at_digit());
        long size = 0;
        constexpr long beyond_any_real = 100000;
        for (; at_digit(); advance()) {
            if (size < beyond_any_real) size = size * 10 + (c_ - '0');
        }
        number_.exponent += negative ? -size : size;
    }

    Reader reader_;
    NumberWatcher watcher_;
    Where where_;
    Decimal number_;
    int c_ = 0;
    integer symbol_ = no_symbol;
};

}  // namespace a60::detail::kdf9

#endif
