// Reads numbers as GIER did. Blanks are ignored, and any symbol that cannot be part of a number
// ends it.
#ifndef A60_DETAIL_MACHINES_GIER_NUMBER_HPP
#define A60_DETAIL_MACHINES_GIER_NUMBER_HPP

#include <a60/detail/machines/gier_flexowriter.hpp>

namespace a60::detail {

class GierNumberReader {
public:
    /// When an integer is read, the point and the exponent's ⏨ end it like any other symbol.
    GierNumberReader(bool wants_real, Where where) : wants_real_(wants_real), where_(where) {}

    Value read() {
        advance();
        for (;;) {
            flexowriter::needed(symbol_, where_);
            Decimal number;
            const bool has_sign = at_sign();
            number.negative = read_sign();
            bool has_digits = read_digits(number, false);
            const bool has_point = accept_in_real(flexowriter::point);
            if (has_point) has_digits = read_digits(number, true) || has_digits;
            const bool has_ten = accept_in_real(flexowriter::ten);
            if (has_ten && read_exponent(number) && !has_digits) {
                number.add_digit('1', false);
                has_digits = true;
            }
            if (has_digits) return number.value(!wants_real_, where_);
            if (!has_sign && !has_point && !has_ten) advance();
        }
    }

private:
    void advance() {
        do {
            symbol_ = flexowriter::read_symbol(where_);
        } while (symbol_ == 0 || symbol_ == flexowriter::underline);
        // The next number starts from the symbol that ended this one. At the end of the input, the
        // last digit must not be taken for that symbol.
        if (symbol_ < 0) flexowriter::state.last_symbol = flexowriter::new_line;
    }

    [[nodiscard]] bool at_sign() const {
        return symbol_ == flexowriter::minus || symbol_ == flexowriter::plus;
    }
    [[nodiscard]] bool at_digit() const {
        return symbol_ == flexowriter::zero || (symbol_ >= 1 && symbol_ <= 9);
    }
    [[nodiscard]] int digit() const { return symbol_ % flexowriter::zero; }

    bool accept_in_real(int symbol) {
        if (!wants_real_ || symbol_ != symbol) return false;
        advance();
        return true;
    }

    bool read_sign() {
        const bool negative = symbol_ == flexowriter::minus;
        if (at_sign()) advance();
        return negative;
    }

    bool read_digits(Decimal& number, bool after_point) {
        const bool any = at_digit();
        for (; at_digit(); advance()) number.add_digit('0' + digit(), after_point);
        return any;
    }

    bool read_exponent(Decimal& number) {
        const bool negative = read_sign();
        const bool any = at_digit();
        long size = 0;
        constexpr long beyond_any_real = 100000;
        for (; at_digit(); advance()) {
            if (size < beyond_any_real) size = size * 10 + digit();
        }
        number.exponent += negative ? -size : size;
        return any;
    }

    bool wants_real_;
    Where where_;
    int symbol_ = 0;
};

}  // namespace a60::detail

#endif
