// Formats a number by one of GIER's layouts. A layout is a picture of the field, such as
// -ddd.d00'+dd, in which each d is a significant digit and ' starts the exponent.
#ifndef A60_DETAIL_MACHINES_GIER_LAYOUT_HPP
#define A60_DETAIL_MACHINES_GIER_LAYOUT_HPP

#include <a60/detail/io/digits.hpp>
#include <a60/detail/io/typography.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace a60::detail {

class GierLayout {
public:
    /// The versions differ for a number below 1: ALGOL III leaves the units blank, unless the
    /// layout starts with n.
    enum class Version { algol3, algol4 };

    GierLayout(String text, Where where) {
        const std::string folded = in_ascii(text);
        rest_ = folded;
        margin_ = take_blanks();
        take_sign(whole_);
        first_ = rest_.empty() ? 'd' : rest_.front();
        if (first_ == 'n' || first_ == 'p') {
            rest_.remove_prefix(1);
            whole_.gaps.push_back(0);
            ++significant_;
        }
        take_digits(whole_);
        point_gap_ = take_blanks();
        if (take(".")) take_digits(fraction_);
        take_blanks();
        const bool has_ten = take("'") || take("⏨");
        if (has_ten) take_exponent();
        if (!rest_.empty() || significant_ == 0 || (has_ten && exponent_.gaps.empty())) {
            fail(where, "\"", text, "\" is no layout");
        }
        rest_ = {};
    }

    [[nodiscard]] std::string real_field(Value x, Version version) const {
        if (!x.is_integer() && !math::isfinite(x.to_real())) {
            return " " + non_finite_text(x.to_real());
        }
        Digits number(x);
        // Rounding can carry into a new digit, which may need another exponent.
        number.keep(digits_shown(number.exponent - exponent_for(number)));
        const bool is_zero = number.is_zero();
        const int exponent = is_zero ? 0 : exponent_for(number);
        const int before_point = is_zero ? 0 : number.exponent - exponent;

        std::string whole = number.slice(0, before_point);
        const bool shows_units = version == Version::algol4 || first_ == 'n';
        if (whole.empty() && whole_.width() > 0 && shows_units) whole = "0";
        if (first_ == 'p') whole = padded_left(whole, whole_.gaps.size(), '0');
        const int shown = digits_shown(before_point);
        const int decimals = is_zero ? fraction_.width() : shown - before_point;
        const std::string sign = whole_.sign_text(is_zero ? 0 : x < 0 ? -1 : 1, decimals > 0);
        return std::string(margin_, ' ') + whole_.filled(sign, whole) +
               fraction_field(number.slice(before_point, decimals)) + exponent_field(exponent);
    }

    /// Prints the digits of n wherever the point is, so 123 in d.dd is 1.23. There is a place for
    /// the sign unless the layout starts with p.
    [[nodiscard]] std::string integer_field(integer n) const {
        const std::size_t decimals = fraction_.gaps.size();
        const std::size_t least = first_ == 'p' ? whole_.gaps.size() : 1;
        const std::string digits =
            padded_left(std::to_string(n).substr(n < 0 ? 1 : 0), least + decimals, '0');
        const std::size_t point = digits.size() - decimals;
        const char* const sign = n < 0 ? "-" : first_ == 'p' ? "" : " ";
        const Part whole{Sign::minus, whole_.gaps};
        return std::string(margin_, ' ') + whole.filled(sign, digits.substr(0, point)) +
               fraction_field(digits.substr(point));
    }

private:
    enum class Sign { none, minus, plus, leftmost };

    struct Part {
        Sign sign = Sign::none;
        std::vector<std::size_t> gaps;  // the blanks before each digit

        [[nodiscard]] int width() const { return static_cast<int>(gaps.size()); }

        [[nodiscard]] std::string sign_text(int signum, bool zero_has_sign) const {
            if (signum < 0) return "-";
            if (sign == Sign::none) return "";
            return sign == Sign::minus || (signum == 0 && !zero_has_sign) ? " " : "+";
        }

        /// Digits for which there is no room widen the field.
        [[nodiscard]] std::string filled(const std::string& prefix,
                                         const std::string& digits) const {
            const std::string padded = padded_left(digits, gaps.size());
            const std::size_t extra = padded.size() - gaps.size();
            std::string blanks;
            std::string text = padded.substr(0, extra);
            for (std::size_t i = 0; i < gaps.size(); ++i) {
                std::string& side = i + digits.size() < gaps.size() ? blanks : text;
                side.append(gaps[i], ' ').push_back(padded[extra + i]);
            }
            return sign == Sign::leftmost ? prefix + blanks + text : blanks + prefix + text;
        }
    };

    bool take(std::string_view symbol) {
        if (rest_.substr(0, symbol.size()) != symbol) return false;
        rest_.remove_prefix(symbol.size());
        return true;
    }

    std::size_t take_blanks() {
        std::size_t count = 0;
        while (take(" ")) ++count;
        return count;
    }

    void take_sign(Part& part) {
        if (take("-")) {
            part.sign = Sign::minus;
        } else if (take("+")) {
            part.sign = Sign::plus;
        } else if (take("_+") || take("±")) {
            part.sign = Sign::leftmost;
        }
    }

    /// Takes one position, and the blanks before it.
    bool take_position(std::string_view letter, Part& part) {
        const std::string_view start = rest_;
        const std::size_t gap = take_blanks();
        if (!take(letter)) {
            rest_ = start;
            return false;
        }
        part.gaps.push_back(gap);
        return true;
    }

    void take_digits(Part& part) {
        while (zeros_ == 0 && take_position("d", part)) ++significant_;
        while (take_position("0", part)) ++zeros_;
    }

    void take_exponent() {
        take_sign(exponent_);
        while (take_position("d", exponent_)) {
        }
        take_blanks();
    }

    [[nodiscard]] int digits_shown(int before_point) const {
        const int room = before_point + fraction_.width();
        return room < significant_ ? room : significant_;
    }

    /// Chooses the exponent. Zeros in the layout let the digits slide, so that the exponent is a
    /// multiple of their number plus 1. With two zeros it is a multiple of 3.
    [[nodiscard]] int exponent_for(const Digits& number) const {
        const int excess = number.exponent - whole_.width();
        if (exponent_.gaps.empty()) return excess > 0 ? excess : 0;
        const int step = zeros_ + 1;
        if (excess > 0) return (excess + zeros_) / step * step;
        const int most = exponent_.width() == 1 ? 9 : exponent_.width() == 2 ? 99 : 999;
        return -((-excess < most ? -excess : most) / step * step);
    }

    [[nodiscard]] std::string fraction_field(std::string digits) const {
        if (fraction_.gaps.empty()) return "";
        const char* const point = digits.empty() ? " " : ".";
        digits.resize(fraction_.gaps.size(), ' ');
        return std::string(point_gap_, ' ') + fraction_.filled(point, digits);
    }

    [[nodiscard]] std::string exponent_field(int exponent) const {
        const std::string sign = exponent_.sign_text(exponent, false);
        if (exponent != 0) return exponent_.filled("'" + sign, std::to_string(std::abs(exponent)));
        return exponent_.gaps.empty() ? "" : exponent_.filled(" " + sign, "");
    }

    std::string_view rest_;
    std::size_t margin_ = 0;
    std::size_t point_gap_ = 0;
    char first_ = 'd';
    int significant_ = 0;
    int zeros_ = 0;
    Part whole_;
    Part fraction_;
    Part exponent_;
};

}  // namespace a60::detail

#endif
