// Reals to and from decimal text, whatever the locale.
#ifndef A60_DETAIL_REALS_NUMBER_TEXT_HPP
#define A60_DETAIL_REALS_NUMBER_TEXT_HPP

#include <a60/detail/reals/decimal_point.hpp>
#include <a60/types.hpp>

#include <charconv>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <type_traits>

// <charconv> is several times as fast as the C library, but not every implementation takes reals.
#if defined(__cpp_lib_to_chars) && !defined(A60_DETAIL_STANDARD_ONLY)
#define A60_DETAIL_CHARCONV
#endif

namespace a60::detail {

/// These styles are printf's %g and %e.
enum class RealStyle { general, scientific };

#ifdef A60_DETAIL_CLASS_REAL

inline std::string size_as_text(const real& x, RealStyle style, int precision) {
    if (!math::isfinite(x)) return math::isnan(x) ? "nan" : "inf";
    const bool is_general = style == RealStyle::general;
    const int count = !is_general ? precision + 1 : precision == 0 ? 1 : precision;
    ExactDecimal number = ExactDecimal::of(x);
    number.round(count);
    const long long power = number.digits.empty() ? 0 : number.exponent - 1;
    const bool is_fixed = is_general && power >= -4 && power < count;
    std::string text = number.digits;
    if (is_fixed && power < 0) {
        return "0." + text.insert(0, static_cast<std::size_t>(-power - 1), '0');
    }
    const auto whole = static_cast<std::size_t>(is_fixed ? power + 1 : 1);
    const auto least = is_general ? whole : static_cast<std::size_t>(count);
    if (text.size() < least) text.resize(least, '0');
    if (text.size() > whole) text.insert(whole, ".");
    if (is_fixed) return text;
    return text + (power < 0 ? "e-" : "e+") + (std::abs(power) < 10 ? "0" : "") +
           std::to_string(std::abs(power));
}

inline std::string real_as_text(const real& x, RealStyle style, int precision) {
    return (math::signbit(x) ? "-" : "") + size_as_text(x, style, precision);
}

inline char* write_real(const real& x, RealStyle style, int precision, char* first, char* last) {
    return first +
           real_as_text(x, style, precision).copy(first, static_cast<std::size_t>(last - first));
}

inline real read_real(const char* first, const char* /*last*/) {
    return ExactDecimal::parse(first).to_real();
}

#else

/// Writes x and gives the end of the text. The caller must provide enough room.
inline char* write_real(real x, RealStyle style, int precision, char* first, char* last) {
    const bool is_general = style == RealStyle::general;
#ifdef A60_DETAIL_CHARCONV
    const auto format = is_general ? std::chars_format::general : std::chars_format::scientific;
    return std::to_chars(first, last, x, format, precision).ptr;
#else
    std::snprintf(first, static_cast<std::size_t>(last - first), is_general ? "%.*Lg" : "%.*Le",
                  precision, static_cast<long double>(x));
    restore_decimal_point(first);
    return first + std::strlen(first);
#endif
}

/// The text must have only digits and an exponent, and a null character at `last`.
inline real read_real(const char* first, [[maybe_unused]] const char* last) {
    if constexpr (sizeof(real) > sizeof(double)) {
        return static_cast<real>(std::strtold(first, nullptr));
    } else {
#ifdef A60_DETAIL_CHARCONV
        double x = 0;
        if (std::from_chars(first, last, x).ec == std::errc()) return static_cast<real>(x);
#endif
        return static_cast<real>(std::strtod(first, nullptr));
    }
}

#endif

}  // namespace a60::detail

#endif
