// The decimal digits of a number, for the procedures that lay them out in fields.
#ifndef A60_DETAIL_IO_DIGITS_HPP
#define A60_DETAIL_IO_DIGITS_HPP

#include <a60/value.hpp>

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <string>

namespace a60::detail {

enum class Rounding { nearest, truncated };

/// The magnitude of a finite number, as 0.d1d2d3... times ten to the `exponent`.
class Digits {
public:
    int exponent = 0;

    explicit Digits(Value number) {
#ifdef A60_DETAIL_CLASS_REAL
        const ExactDecimal exact =
            number.is_integer() ? ExactDecimal::parse(std::to_string(number.to_integer()).c_str())
                                : ExactDecimal::of(number.to_real());
        digits_ = exact.digits;
        exponent = static_cast<int>(exact.exponent);
#else
        // This asks for more digits than any precision holds, so that only the rounding in keep()
        // shows.
        const long double size =
            number.is_integer() ? static_cast<long double>(number.to_integer()) : number.to_real();
        std::array<char, 80> text{};
        std::snprintf(text.data(), text.size(), "%.59Le", std::fabs(size));
        const std::string printed = text.data();
        const std::size_t e = printed.find('e');
        digits_ = printed.substr(0, 1) + printed.substr(e - 59, 59);
        exponent = size == 0 ? 0 : std::atoi(printed.c_str() + e + 1) + 1;
#endif
    }

    [[nodiscard]] bool is_zero() const {
        return digits_.find_first_not_of('0') == std::string::npos;
    }

    /// Keeps `count` leading digits. A half rounds away from zero.
    void keep(int count, Rounding rounding = Rounding::nearest) {
        const bool up = rounding == Rounding::nearest && at(count) >= '5';
        digits_.resize(static_cast<std::size_t>(count < 0 ? 0 : count), '0');
        if (!up) return;
        while (!digits_.empty() && digits_.back() == '9') digits_.pop_back();
        if (digits_.empty()) {
            digits_ = "1";
            ++exponent;
        } else {
            ++digits_.back();
        }
    }

    /// Gives `count` digits from index `from`. Positions outside the digits, on either side, are
    /// zeros.
    [[nodiscard]] std::string slice(int from, int count) const {
        std::string result;
        for (int i = from; i < from + count; ++i) result += at(i);
        return result;
    }

    /// Gives the digits before the point without leading zeros, so it is empty for a number below
    /// 1.
    [[nodiscard]] std::string whole_part() const { return is_zero() ? "" : slice(0, exponent); }
    [[nodiscard]] std::string fraction(int places) const { return slice(exponent, places); }

private:
    [[nodiscard]] char at(int i) const {
        const auto index = static_cast<std::size_t>(i);
        return i >= 0 && index < digits_.size() ? digits_[index] : '0';
    }

    std::string digits_;
};

inline std::string padded_left(const std::string& text, std::size_t width, char filler = ' ') {
    return std::string(width > text.size() ? width - text.size() : 0, filler) + text;
}

inline std::string non_finite_text(real x) {
    return math::isnan(x) ? "nan" : x < 0 ? "-inf" : "+inf";
}

}  // namespace a60::detail

#endif
