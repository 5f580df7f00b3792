// Conversion between decimal text and a class that is a real, correct to the last digit.
#ifndef A60_DETAIL_REALS_EXACT_DECIMAL_HPP
#define A60_DETAIL_REALS_EXACT_DECIMAL_HPP

#include <a60/detail/reals/class_real.hpp>

#include <cmath>
#include <cstdlib>
#include <string>
#include <utility>

namespace a60::detail {

/// The number 0.d1d2d3... times ten to the `exponent`. `digits` has no zeros at either end, and is
/// empty for 0.
class ExactDecimal {
public:
    std::string digits;
    long long exponent = 0;

    /// Reads digits, with or without a point and an exponent.
    static ExactDecimal parse(const char* text) {
        ExactDecimal number;
        bool is_whole = true;
        for (; *text != '\0' && *text != 'e' && *text != 'E'; ++text) {
            if (*text == '.') is_whole = false;
            if (*text < '0' || *text > '9') continue;
            number.digits += *text;
            if (is_whole) ++number.exponent;
        }
        if (*text != '\0') number.exponent += std::atoll(text + 1);
        number.trim();
        return number;
    }

    /// Gives the absolute value of a finite number.
    static ExactDecimal of(const real& x) {
        return x == 0 ? ExactDecimal() : of_size(math::fabs(x));
    }

    /// Gives the nearest real. A tie goes to the even one.
    [[nodiscard]] real to_real() const {
        if (digits.empty()) return 0;
        if constexpr (radix == 10) {
            return decimal_real<ChosenReal>();
        } else if (std::abs(exponent) > most_places / 3) {
            return times_power(ExactDecimal{digits}.to_real(), 10, exponent);
        } else {
            return binary_real();
        }
    }

    /// Keeps `count` leading digits. A half goes to the even neighbour, as in printf.
    void round(int count) {
        const auto kept = static_cast<std::size_t>(count);
        if (digits.size() <= kept) return;
        const bool is_odd = kept > 0 && (digits[kept - 1] - '0') % 2 != 0;
        const bool up = digits.substr(kept).compare("5") >= (is_odd ? 0 : 1);
        digits.resize(kept);
        exponent -= count;
        const long long last_place = std::exchange(exponent, count);
        multiply_and_add(1, up ? 1 : 0);
        exponent += last_place;
    }

private:
    static constexpr int radix = std::numeric_limits<real>::radix;
    static constexpr int precision = std::numeric_limits<real>::digits;
    static_assert(radix == 2 || radix == 10, "A60_REAL has to be binary or decimal");

    /// The digits of a real are moved `step` at a time.
    static constexpr int step = radix == 2 ? 8 : 2;
    static constexpr int unit = radix == 2 ? 256 : 100;
    /// With a binary exponent beyond this, exactness would take too long.
    static constexpr long long most_places = 20000;

    /// This reads the bits directly, because a machine's arithmetic may treat its tiniest numbers
    /// as 0.
    template <class Arithmetic>
    static ExactDecimal of_size(emulated::Real<Arithmetic> size) {
        ExactDecimal number = parse(std::to_string(size.parts().coefficient.low).c_str());
        number.scale(size.parts().exponent);
        return number;
    }

    template <class Real>
    static ExactDecimal of_size(Real size) {
        Real rest = size;
        long long places = take_exponent(rest);
        if (radix == 2 && std::abs(places) > most_places) {
            const long long tens = std::llround(static_cast<double>(places) * std::log10(2.0));
            ExactDecimal number = of_size(times_power(size, 10, -tens));
            number.exponent += tens;
            return number;
        }
        ExactDecimal number;
        for (int taken = 0; rest != 0 && taken < precision + 2 * step; taken += step) {
            rest *= unit;
            const Real whole = math::floor(rest);
            number.multiply_and_add(unit, truncated(whole));
            rest -= whole;
            places -= step;
        }
        number.scale(places);
        if (radix == 10) number.round(precision);  // such a class may keep inexact guard digits
        return number;
    }

    /// Gives x × base^power. The power is applied in two halves, so that no factor overflows unless
    /// the result does.
    static real times_power(real x, int base, long long power) {
        for (const long long half : {power / 2, power - power / 2}) {
            real factor = 1;
            real square = base;
            for (long long rest = std::abs(half); rest != 0; rest /= 2) {
                if (rest % 2 != 0) factor *= square;
                if (rest > 1) square *= square;
            }
            x = half < 0 ? x / factor : x * factor;
        }
        return x;
    }

    /// Brings a positive number close to 1, and gives the power of the radix that it has lost.
    static long long take_exponent(real& x) {
        long long places = 0;
        while (x >= radix || x * radix < 1) {
            const bool is_large = x >= radix;
            long long power = 1;
            real factor = radix;
            for (; is_large ? x / factor >= factor : x * factor * factor < 1; power *= 2) {
                if (!math::isfinite(factor * factor)) break;
                factor *= factor;
            }
            x = is_large ? x / factor : x * factor;
            places += is_large ? power : -power;
        }
        return places;
    }

    template <class Chosen>
    [[nodiscard]] real decimal_real() const {
        if constexpr (std::is_constructible_v<Chosen, const char*>) {
            return Chosen(("0." + digits + "e" + std::to_string(exponent)).c_str());
        } else {
            ExactDecimal kept = *this;
            kept.round(precision);
            real whole = 0;
            for (const char digit : kept.digits) whole = whole * 10 + (digit - '0');
            return times_power(whole, 10, kept.exponent - kept.size());
        }
    }

    [[nodiscard]] real binary_real() const {
        ExactDecimal rest = *this;
        long long places = exponent * 33219 / 10000;
        rest.scale(-places);
        for (; rest.exponent > 0; ++places) rest.scale(-1);
        for (; rest.exponent < 0 || rest.digits < "5"; --places) rest.scale(1);

        real whole = 0;
        int last = 0;
        for (int wanted = precision; wanted > 0; wanted -= step) {
            const int count = wanted < step ? wanted : step;
            rest.scale(count);
            last = rest.take_whole_part();
            whole = whole * (1 << count) + last;
        }
        if (rest.exponent == 0 && rest.digits.compare("5") >= (last % 2 != 0 ? 0 : 1)) whole += 1;
        return times_power(whole, 2, places - precision);
    }

    [[nodiscard]] long long size() const { return static_cast<long long>(digits.size()); }

    void trim() {
        digits.erase(digits.find_last_not_of('0') + 1);
        const std::size_t zeros = digits.empty() ? 0 : digits.find_first_not_of('0');
        digits.erase(0, zeros);
        exponent = digits.empty() ? 0 : exponent - static_cast<long long>(zeros);
    }

    /// `carry` is added to the product. It must be 0 unless the number is whole.
    void multiply_and_add(std::int64_t factor, std::int64_t carry = 0) {
        if (carry != 0) digits.resize(static_cast<std::size_t>(exponent), '0');
        for (std::size_t i = digits.size(); i-- > 0;) {
            carry += (digits[i] - '0') * factor;
            digits[i] = static_cast<char>('0' + carry % 10);
            carry /= 10;
        }
        const std::string head = std::to_string(carry);
        digits.insert(0, head);
        exponent += static_cast<long long>(head.size());
        trim();
    }

    /// Multiplies by a power of the radix. To halve is to multiply by 5 and to move the point.
    void scale(long long power) {
        if (digits.empty()) return;
        if (radix == 10 || power < 0) exponent += power;
        if (radix == 10) return;
        for (long long left = std::abs(power); left > 0;) {
            std::int64_t factor = 1;
            for (; left > 0 && factor < INT64_MAX / 100; --left) factor *= power < 0 ? 5 : 2;
            multiply_and_add(factor);
        }
    }

    int take_whole_part() {
        int whole = 0;
        for (; exponent > 0; --exponent) {
            whole = 10 * whole + (digits.empty() ? 0 : digits.front() - '0');
            digits.erase(0, 1);
        }
        trim();
        return whole;
    }
};

}  // namespace a60::detail

#endif
