// The standard procedures of GIER ALGOL III and 4. They write to channel 1 and read from channel 0.
#ifndef A60_GIER_HPP
#define A60_GIER_HPP

#include <a60/detail/io/items.hpp>
#include <a60/detail/machines/gier_flexowriter.hpp>
#include <a60/detail/machines/gier_layout.hpp>
#include <a60/detail/machines/gier_number.hpp>

#include <ctime>
#include <limits>
#include <utility>

namespace a60 {
namespace detail {

/// Gives the meaningless value that an output procedure returns. ALGOL III allows one such call as
/// an argument of another, which recognises this value and does not print it.
inline real gier_nonsense() { return std::numeric_limits<real>::lowest(); }

/// A layout that records where it was written, since a function with a parameter pack cannot end
/// with a default Where.
struct LocatedLayout {
    template <class Text>
    LocatedLayout(const Text& text, Where caller = Where::here())
        : layout(text, caller), where(caller) {}
    GierLayout layout;
    Where where;
};

template <class... Items>
real gier_write(const LocatedLayout& located, GierLayout::Version version, Items&... items) {
    [[maybe_unused]] const auto put = [&](Value x) {
        if (x.kind() == Value::Kind::nothing || x == gier_nonsense()) return;
        write(1, located.layout.real_field(x, version), located.where);
    };
    (put(detail::evaluate(items)), ...);
    return gier_nonsense();
}

template <class Item>
void gier_write_text(Item& item) {
    if constexpr (std::is_convertible_v<Item&, String>) {
        write(1, item, Where::here());
    } else {
        const Argument argument = item;
        if (argument.is_string()) return write(1, argument.string(), Where::here());
        const Value value = argument();
        if (value.kind() != Value::Kind::nothing && value != gier_nonsense()) {
            fail(Where::here(), "a number is given where a text should be");
        }
    }
}

template <class T>
void gier_read_array(View<T, any_rank> array) {
    for (T& element : array) element = convert<T>(GierNumberReader(true, Where::here()).read());
}

inline void gier_read(const Argument& variable) {
    if (variable.is_array<real>()) return gier_read_array(variable.array<real>());
    if (variable.is_array<integer>()) return gier_read_array(variable.array<integer>());
    variable.set(GierNumberReader(true, Where::here()).read());
}

inline thread_local integer gier_devices = 17;
inline thread_local std::clock_t gier_last_clock = 0;

}  // namespace detail

namespace gier {

/// Gives the remainder of a divided by b, which has the sign of a.
inline integer mod(integer a, integer b, Where where = Where::here()) {
    if (detail::checked && b == 0) detail::fail(where, a, " mod 0 is undefined");
    return b == -1 ? 0 : a % b;
}

/// Gives the former choice of devices and remembers the new one, which has no other effect.
inline integer select(integer devices) { return std::exchange(detail::gier_devices, devices); }

/// Gives the seconds of processor time since the last call.
inline real clock_count() {
    const std::clock_t now = std::clock();
    const std::clock_t ticks = now - std::exchange(detail::gier_last_clock, now);
    return static_cast<real>(static_cast<double>(ticks) / CLOCKS_PER_SEC);
}

template <class... Items>
real write(const detail::LocatedLayout& layout, Items&&... items) {
    return detail::gier_write(layout, detail::GierLayout::Version::algol4, items...);
}

template <class... Items>
real output(const detail::LocatedLayout& layout, Items&&... items) {
    return detail::gier_write(layout, detail::GierLayout::Version::algol3, items...);
}

inline void writeinteger(String layout, integer n, Where where = Where::here()) {
    detail::write(1, detail::GierLayout(layout, where).integer_field(n), where);
}

template <class... Items>
real writetext(Items&&... items) {
    (detail::gier_write_text(items), ...);
    return detail::gier_nonsense();
}

inline real writecr(Where where = Where::here()) {
    detail::write(1, "\n", where);
    return detail::gier_nonsense();
}

/// Only the low seven bits of `code` count, since a code on the tape has no more.
inline real writechar(integer code, Where where = Where::here()) {
    detail::flexowriter::write_code(static_cast<int>(code & detail::flexowriter::all_holes), where);
    return detail::gier_nonsense();
}

inline real outsp(integer count, Where where = Where::here()) {
    for (; count > 0; --count) detail::write(1, " ", where);
    return detail::gier_nonsense();
}

/// Stands for a code that steers the punch or checks the tape, and is not seen in print.
inline real tape_mark() { return detail::gier_nonsense(); }

/// Copies the input up to the last character of `limits`. If there are two, it first skips the
/// input up to the first of them.
inline real outcopy(String limits, Where where = Where::here()) {
    namespace flexowriter = detail::flexowriter;
    const integer count = detail::count_characters(limits);
    if (count > 2) detail::fail(where, "a copy has at most two limits");
    const auto limit = [&](integer position) {
        const String text = detail::character_at(limits, position);
        return flexowriter::symbol_of(detail::character_from(text, 0).code, where);
    };
    const auto next = [&] { return flexowriter::needed(flexowriter::read_symbol(where), where); };
    while (count == 2 && next() != limit(1)) {
    }
    const int last = count == 0 ? flexowriter::end_code : limit(count);
    for (int symbol = next(); symbol != last; symbol = next()) {
        flexowriter::write_symbol(symbol, where);
    }
    return detail::gier_nonsense();
}

/// Gives the next code of the input, which may be a case shift.
inline integer lyn(Where where = Where::here()) {
    return detail::flexowriter::needed(detail::flexowriter::read_code(where), where);
}

/// Gives the code of the next character, plus 128 in upper case.
inline integer inchar(Where where = Where::here()) {
    return detail::flexowriter::needed(detail::flexowriter::read_symbol(where), where);
}

/// Gives the character that was read last. Reading with lyn does not count.
inline integer lastchar() { return detail::flexowriter::state.last_symbol; }

/// Makes the next input start with this character. Reading with lyn does not see it.
inline void setchar(integer symbol) {
    detail::flexowriter::state.last_symbol = static_cast<int>(symbol & 0xFF);
    detail::flexowriter::state.repeats_symbol = true;
}

inline real inone(Where where = Where::here()) {
    return detail::GierNumberReader(true, where).read().to_real(where);
}

inline integer ininteger(Where where = Where::here()) {
    return detail::GierNumberReader(false, where).read().to_integer(where);
}

/// Reads into variables and whole arrays.
template <class... Variables>
void input(Variables&&... variables) {
    (detail::gier_read(std::forward<Variables>(variables)), ...);
}

}  // namespace gier
}  // namespace a60

#endif
