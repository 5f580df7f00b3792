// The print settings of Elliott ALGOL, and the fields in which it lays out numbers.
#ifndef A60_DETAIL_MACHINES_ELLIOTT_OUTPUT_HPP
#define A60_DETAIL_MACHINES_ELLIOTT_OUTPUT_HPP

#include <a60/channel.hpp>
#include <a60/detail/io/digits.hpp>
#include <a60/detail/io/items.hpp>

#include <array>
#include <cmath>
#include <string>

namespace a60::detail::elliott {

/// The ways in which the output of the 803 and the 903 differs.
struct Printer {
    int integer_digits, real_digits;  // the standard settings
    int fewest_scaled, most_digits;
    int zero_exponent;  // 1 if zero counts as having a digit before its point
    char ten, alarm;
    integer capacity;  // the largest integer
};

inline constexpr Printer printer903{6, 7, 2, 8, 1, '?', 'H', 131071};
inline constexpr Printer printer803{8, 8, 1, 9, 0, '@', '$', 274877906943};

/// A count that is out of range stands for the machine's standard setting. All counts are out of
/// range at first.
struct Settings {
    enum class Form { freepoint, aligned, scaled } form = Form::freepoint;
    integer before = 0, after = 0;  // only `aligned` has both
    integer digits = 0;
    integer group = 0;
    /// '\0' leaves the leading positions out
    char filler = ' ';
    bool shows_plus = false;
    bool sign_floats = true;
    // This is not a std::string, because a thread_local must not have a destructor; see
    // detail/thread_owned.hpp.
    std::array<char, 255> prefix{'\n'};
    std::size_t prefix_size = 1;
};

struct PrintState {
    Settings current, global;
    bool in_list = false;
};

inline thread_local PrintState print_state;

/// Lays out one number.
class Field {
public:
    Field(const Printer& printer, const Settings& settings, Value number)
        : printer_(printer), settings_(settings), number_(number) {}

    [[nodiscard]] std::string text() const {
        if (number_.is_integer()) return whole_number();
        if (!math::isfinite(number_.to_real())) return non_finite_text(number_.to_real());
        const integer before = settings_.before;
        const integer after = settings_.after;
        switch (settings_.form) {
        case Settings::Form::aligned:
            if (within(before, 0, 15) && within(after, before == 0 ? 1 : 0, 15 - before)) {
                return aligned(static_cast<int>(before), static_cast<int>(after));
            }
            break;
        case Settings::Form::scaled:
            if (within(after, printer_.fewest_scaled, printer_.most_digits)) {
                return scaled(static_cast<int>(after));
            }
            break;
        case Settings::Form::freepoint:
            if (within(after, 1, printer_.most_digits)) return freepoint(static_cast<int>(after));
        }
        return freepoint(printer_.real_digits);
    }

private:
    static bool within(integer n, integer least, integer most) { return n >= least && n <= most; }

    [[nodiscard]] std::string whole_number() const {
        const Digits digits(number_);
        const int places = within(settings_.digits, 1, 12) ? static_cast<int>(settings_.digits)
                                                           : printer_.integer_digits;
        if (digits.exponent <= places) return signed_whole(digits.whole_part(), places);
        // The machine would have overflowed before it could print this number, so there is no
        // layout to follow, and all its digits are printed.
        if (!within(number_.to_integer(), -printer_.capacity - 1, printer_.capacity)) {
            return signed_whole(digits.whole_part(), digits.exponent);
        }
        return alarm(places + 1);
    }

    [[nodiscard]] std::string freepoint(int count) const {
        Digits digits(number_);
        digits.keep(digits.exponent < 0 ? count + digits.exponent : count);
        const int before = places_needed(digits);
        return before > count ? alarm(count + 2) : mixed(digits, before, count - before);
    }

    [[nodiscard]] std::string aligned(int before, int after) const {
        Digits digits(number_);
        digits.keep(digits.exponent + after);
        return places_needed(digits) > before ? alarm(before + after + 2)
                                              : mixed(digits, before, after);
    }

    [[nodiscard]] std::string scaled(int count) const {
        Digits digits(number_);
        digits.keep(count);
        const int power = digits.is_zero() ? 0 : digits.exponent - 1;
        digits.exponent = 1;
        return mixed(digits, 1, count - 1) + printer_.ten + (power < 0 ? '-' : '+') +
               padded_left(std::to_string(std::abs(power)), 2, '0');
    }

    /// Lays out a number that is too large for its field. The field keeps its width, and shows as
    /// many digits as fit beside an exponent, or else the alarm character.
    [[nodiscard]] std::string alarm(int width) const {
        if (width > 6) return scaled(width - 6);
        return padded_left(std::string(1, printer_.alarm), static_cast<std::size_t>(width));
    }

    [[nodiscard]] int places_needed(const Digits& digits) const {
        if (number_ == 0) return printer_.zero_exponent;
        return digits.exponent < 0 ? 0 : digits.exponent;
    }

    [[nodiscard]] std::string mixed(const Digits& digits, int before, int after) const {
        std::string result = signed_whole(digits.whole_part(), before) + (after == 0 ? ' ' : '.');
        int place = 0;
        for (const char digit : digits.fraction(after)) {
            if (ends_group(place++)) result += ' ';
            result += digit;
        }
        return result;
    }

    [[nodiscard]] std::string signed_whole(std::string whole, int places) const {
        if (whole.empty() && places > 0) whole = "0";
        const char sign = number_ < 0 ? '-' : settings_.shows_plus ? '+' : ' ';
        const std::size_t width = settings_.filler == '\0' ? 0 : static_cast<std::size_t>(places);
        const std::string ungrouped = settings_.sign_floats && settings_.filler == ' '
                                          ? padded_left(sign + whole, width + 1)
                                          : sign + padded_left(whole, width, settings_.filler);
        std::string result(1, ungrouped.front());
        for (std::size_t i = 1; i < ungrouped.size(); ++i) {
            result += ungrouped[i];
            if (ends_group(static_cast<integer>(ungrouped.size() - 1 - i))) result += ' ';
        }
        return result;
    }

    /// Groups are counted from the point.
    [[nodiscard]] bool ends_group(integer distance) const {
        return settings_.group > 0 && distance > 0 && distance % settings_.group == 0;
    }

    const Printer& printer_;
    const Settings& settings_;
    Value number_;
};

inline void print_number(const Printer& printer, Value number, Where where) {
    const Settings& settings = print_state.current;
    if (number.kind() == Value::Kind::boolean) number = number.to_boolean() ? 1 : 0;
    if (!number.is_integer()) number = number.to_real(where);  // a label is a fault here
    write(1, {settings.prefix.data(), settings.prefix_size}, where);
    write(1, Field(printer, settings, number).text(), where);
}

template <class Item>
void print_item(const Printer& printer, const Item& item, Where where) {
    visit_item(item, [&](const auto& shown) {
        using Shown = std::decay_t<decltype(shown)>;
        if constexpr (std::is_same_v<Shown, String>) {
            write(1, shown, where);
        } else if constexpr (is_array<Shown>) {
            fail(where, "an array cannot be printed");
        } else if constexpr (std::is_same_v<Item, Value>) {
            // A number whose type is known only at run time, such as the power i ↑ j, was real on
            // these machines.
            print_number(printer, shown.is_integer() ? shown.to_real() : shown, where);
        } else {
            print_number(printer, shown, where);
        }
    });
}

}  // namespace a60::detail::elliott

#endif
