// ALGOL's simple types: integer, real and Boolean (bool). Throughout these headers, a "formal" is a
// parameter in a procedure's heading, an "actual" is an argument in a call, and the "host" is the
// C++ program that calls translated code. "Report" cites the report that defines ALGOL 60.
//
// Public classes are defined in a60::types, which holds no functions, and then named in a60. That
// way, argument-dependent lookup never finds a function of ours that competes with a user's
// procedure of the same name.
#ifndef A60_TYPES_HPP
#define A60_TYPES_HPP

#include <a60/detail/compiler.hpp>
#include <a60/detail/reals/real_choice.hpp>

#ifdef A60_DETAIL_CLASS_REAL
#include <a60/detail/reals/exact_decimal.hpp>
#endif

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <type_traits>

namespace a60 {

using integer = std::int64_t;

#ifdef A60_DETAIL_CLASS_REAL

#define A60_DETAIL_REAL_CONSTEXPR inline

template <char... Text>
real operator""_r() {
    static_assert(((Text != 'x' && Text != 'X') && ...), "this real needs a decimal literal");
    static constexpr char text[] = {Text..., '\0'};
    static const real value = detail::ExactDecimal::parse(text).to_real();
    return value;
}

template <class Wide>
real literal(double /*narrow*/, const Wide& wide) {
    return real(wide);
}

#else

#define A60_DETAIL_REAL_CONSTEXPR constexpr

using real = A60_REAL;

/// A literal with the precision of `real`: 0.1_r.
constexpr real operator""_r(long double value) { return static_cast<real>(value); }

/// Stands for the rare literal that would be rounded twice on its way through long double. The
/// caller writes it in both precisions, and this picks the one that suits `real`.
template <class Wide>
constexpr real literal(double narrow, Wide wide) {
    return sizeof(real) > sizeof(double) ? static_cast<real>(wide) : static_cast<real>(narrow);
}

namespace detail {
namespace math = std;
constexpr double to_double(real x) { return static_cast<double>(x); }
constexpr integer truncated(real x) { return static_cast<integer>(x); }
}  // namespace detail

#endif

namespace detail {

template <class T>
inline constexpr bool is_real =
    std::is_floating_point_v<T> || std::is_same_v<std::remove_cv_t<T>, real>;

/// A simple type is a number or a bool.
template <class T>
inline constexpr bool is_simple = std::is_integral_v<T> || is_real<T>;

}  // namespace detail

namespace types {

/// The place in the source that a fault names.
struct Where {
    const char* file;
    int line;
    const char* function = "";  // as the compiler gives it, maybe with types and namespaces

    static constexpr Where here(const char* file = A60_DETAIL_CALLING_FILE,
                                int line = A60_DETAIL_CALLING_LINE,
                                const char* function = A60_DETAIL_CALLING_FUNCTION) {
        return {file, line, function};
    }
};

/// A string parameter: UTF-8 text that the caller owns.
class String {
public:
    constexpr String(const char* text, std::size_t size) : text_(text), size_(size) {}
    constexpr String(const char* text) : text_(text), size_(0) {
        while (text[size_] != '\0') ++size_;
    }
    template <class Text, class = decltype(static_cast<const Text*>(nullptr)->find('\0'))>
    constexpr String(const Text& text) : String(text.data(), text.size()) {}

    [[nodiscard]] constexpr const char* data() const { return text_; }
    [[nodiscard]] constexpr std::size_t size() const { return size_; }

private:
    const char* text_;
    std::size_t size_;
};

}  // namespace types

using types::String;
using types::Where;

namespace detail {
#ifdef A60_UNCHECKED
inline constexpr bool checked = false;
#else
inline constexpr bool checked = true;
#endif
}  // namespace detail

}  // namespace a60

#endif
