// The KDF9's layouts, which are pictures of a number's field such as +ndd.dd. They are read and
// filled as by the Whetstone Controller, the run-time system of one of its compilers.
#ifndef A60_DETAIL_MACHINES_KDF9_LAYOUT_HPP
#define A60_DETAIL_MACHINES_KDF9_LAYOUT_HPP

#include <a60/detail/io/digits.hpp>
#include <a60/detail/io/typography.hpp>
#include <a60/detail/utf8.hpp>

#include <algorithm>
#include <cmath>
#include <string>

namespace a60::detail::kdf9 {

/// The parts of a layout. They are packed into an integer exactly as on the machine, because
/// programs do arithmetic on that integer.
struct Layout {
    enum Sign { none, always, if_negative, in_front };
    static constexpr int new_page = 4;
    static constexpr int most_positions = 23;

    int line_ends = 0;
    int semicolon = 0;
    int asterisk = 0;
    int has_point = 0;
    int suppresses_zeros = 0;
    int exponent_sign = none;
    int significant_digits = 0;
    int before_point = 0;  // counted in positions
    int sign = none;
    int leading_blanks = 0;
    /// Has a bit for each position, from the lowest up: 1 for a digit and 0 for a blank. A further
    /// 1 closes them.
    int positions = 1;

    Layout() = default;

    explicit Layout(integer word) {
        for_each_part([&](int& part, int bits) {
            part = static_cast<int>(word & ((integer{1} << bits) - 1));
            word >>= bits;
        });
    }

    integer word() {
        integer result = 0;
        int shift = 0;
        for_each_part([&](int part, int bits) {
            result |= integer{part} << shift;
            shift += bits;
        });
        return result;
    }

    [[nodiscard]] int position_count() const {
        int count = 0;
        while (positions >> (count + 1) != 0) ++count;
        return count;
    }

    [[nodiscard]] bool is_digit(int position) const { return (positions >> position & 1) != 0; }

    [[nodiscard]] int digits_before(int end) const {
        int count = 0;
        for (int i = 0; i < end && i < position_count(); ++i) count += is_digit(i) ? 1 : 0;
        return count;
    }

    [[nodiscard]] int width() const {
        return leading_blanks + (sign == none ? 0 : 1) + position_count() + has_point +
               (exponent_sign == none ? 0 : 4) + semicolon;
    }

private:
    template <class Visit>
    void for_each_part(Visit visit) {
        visit(line_ends, 3);
        visit(semicolon, 1);
        visit(asterisk, 1);
        visit(has_point, 1);
        visit(suppresses_zeros, 1);
        visit(exponent_sign, 2);
        visit(significant_digits, 4);
        visit(before_point, 5);
        visit(sign, 2);
        visit(leading_blanks, 4);
        visit(positions, most_positions + 1);
    }
};

/// This is the packed form of the layout ≠d.ddddsddddsddds⏨≠nd;c.
inline constexpr integer standard_format = 0013573703034651;
/// This is the standard layout with an asterisk in front. It is used when a number does not fit or
/// a layout is wrong.
inline constexpr integer alarm_format = standard_format | 020;

class LayoutReader {
public:
    explicit LayoutReader(String text) : text_(in_ascii(text)) {}

    integer format() {
        read_blanks();
        layout_.sign = read_sign();
        read_positions();
        if (accept(U"⏨º~@\\")) read_exponent();
        if (accept(U";")) layout_.semicolon = 1;
        while (layout_.line_ends < 3 && accept(U"cC")) ++layout_.line_ends;
        if (layout_.line_ends == 0 && accept(U"pP")) layout_.line_ends = Layout::new_page;
        const bool valid = valid_ && offset_ == text_.size() && layout_.significant_digits > 0 &&
                           layout_.significant_digits <= 12;
        return valid ? layout_.word() : alarm_format;
    }

private:
    bool accept(const char32_t* any_of) {
        if (offset_ == text_.size()) return false;
        const Character next = character_from(text_, offset_);
        while (*any_of != 0 && static_cast<int>(*any_of) != next.code) ++any_of;
        if (*any_of != 0) offset_ += next.size;
        return *any_of != 0;
    }

    void read_blanks() {
        constexpr int most = 15;
        int count = 0;
        while (count <= most && accept(U"0123456789")) {
            count = count * 10 + (text_[offset_ - 1] - '0');
        }
        if (count > 0) {
            valid_ = count <= most && accept(U"sS");
        } else {
            while (count < most && accept(U"sS")) ++count;
        }
        layout_.leading_blanks = count;
    }

    int read_sign() {
        if (accept(U"+")) return Layout::always;
        if (accept(U"-")) return Layout::if_negative;
        if (accept(U"!")) valid_ = accept(U"=") && valid_;
        const bool is_unequal = offset_ > 0 && text_[offset_ - 1] == '=';
        return is_unequal || accept(U"≠±#") ? Layout::in_front : Layout::none;
    }

    void read_positions() {
        for (;;) {
            if (accept(U"sS")) {
                add_position(false);
            } else if (!has_zeros_ && accept(U"nNdD")) {
                const char letter = text_[offset_ - 1];
                if (layout_.significant_digits++ == 0 && (letter == 'n' || letter == 'N')) {
                    layout_.suppresses_zeros = 1;
                }
                add_position(true);
            } else if (layout_.significant_digits > 0 && accept(U"0")) {
                has_zeros_ = true;
                add_position(true);
            } else if (layout_.has_point == 0 && accept(U".")) {
                layout_.has_point = 1;
            } else {
                return;
            }
        }
    }

    void add_position(bool is_digit) {
        const int count = layout_.position_count();
        if (count == Layout::most_positions) {
            valid_ = false;
            return;
        }
        layout_.positions += (is_digit ? 2 : 1) << count;
        if (layout_.has_point == 0) ++layout_.before_point;
    }

    void read_exponent() {
        layout_.exponent_sign = read_sign();
        valid_ = valid_ && layout_.exponent_sign != Layout::none && accept(U"nNdD") &&
                 accept(U"nNdD") && layout_.has_point != 0 && !has_zeros_ &&
                 layout_.digits_before(layout_.before_point) == 1;
    }

    std::string text_;
    std::size_t offset_ = 0;
    Layout layout_;
    bool valid_ = true;
    bool has_zeros_ = false;
};

/// Gives the sign together with `blanks` blanks, which stand for suppressed zeros.
inline std::string sign_text(int style, bool negative, std::size_t blanks) {
    const std::string gap(blanks, ' ');
    const char* const sign = negative ? "-" : style == Layout::if_negative ? " " : "+";
    return style == Layout::none ? gap : style == Layout::in_front ? sign + gap : gap + sign;
}

inline std::string exponent_text(int style, int exponent) {
    const std::string size = std::to_string(std::abs(exponent));
    return "⏨" + sign_text(style, exponent < 0, size.size() == 1 ? 1 : 0) + size;
}

inline std::string ending(const Layout& layout) {
    return std::string(layout.semicolon != 0 ? ";" : "") +
           (layout.line_ends >= Layout::new_page
                ? std::string("\f")
                : std::string(static_cast<std::size_t>(layout.line_ends), '\n'));
}

/// Gives the text of x in the layout, or an empty string if it does not fit.
inline std::string field(const Layout& layout, real x) {
    const bool floats = layout.exponent_sign != Layout::none;
    const int before = layout.digits_before(layout.before_point);
    const int after = layout.digits_before(Layout::most_positions) - before;
    if (!math::isfinite(x) || (x < 0 && layout.sign == Layout::none) ||
        (after == 0 && (before == 0 || layout.has_point != 0))) {
        return "";
    }
    Digits number(x);
    number.keep(floats ? layout.significant_digits
                       : (std::min)(layout.significant_digits, number.exponent + after));
    const int whole_digits = floats || x == 0 ? (std::min)(1, before) : number.exponent;
    if (whole_digits > before) return "";
    const int suppressed =
        layout.suppresses_zeros == 0 ? 0 : (std::max)(0, before - (std::max)(1, whole_digits));

    std::string text = std::string(static_cast<std::size_t>(layout.leading_blanks), ' ') +
                       (layout.asterisk != 0 ? "*" : "") +
                       sign_text(layout.sign, x < 0, static_cast<std::size_t>(suppressed));
    const int first = whole_digits - before;
    for (int position = 0, digit = first; position < layout.position_count(); ++position) {
        if (position == layout.before_point && layout.has_point != 0) text += '.';
        if (!layout.is_digit(position)) {
            text += ' ';
            continue;
        }
        const bool is_beyond = digit >= whole_digits && digit >= layout.significant_digits;
        if (digit >= first + suppressed) text += is_beyond ? " " : number.slice(digit, 1);
        ++digit;
    }
    if (floats) text += x == 0 ? "    " : exponent_text(layout.exponent_sign, number.exponent - 1);
    return text + ending(layout);
}

}  // namespace a60::detail::kdf9

#endif
