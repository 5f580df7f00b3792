// The input and output of IBM's ALGOL F. Its procedures name a "data set", which here is the
// channel of the same number.
#ifndef A60_ALGOLF_HPP
#define A60_ALGOLF_HPP

#include <a60/any_rank.hpp>
#include <a60/detail/io/digits.hpp>
#include <a60/detail/machines/algolf_data_set.hpp>
#include <a60/name.hpp>

#include <cmath>
#include <string>
#include <type_traits>

namespace a60 {
namespace detail::algolf {

inline std::string field(bool truth) { return truth ? "'TRUE' " : "'FALSE'"; }

inline std::string field(integer i) {
    return padded_left((i > 0 ? "+" : "") + std::to_string(i), 11);
}

inline constexpr int short_digits = 7;
inline constexpr int long_digits = 16;

inline std::string field(real x, int digits = short_digits) {
    const auto width = static_cast<std::size_t>(digits) + 6;
    if (x == 0) return " 0" + std::string(width - 2, ' ');
    if (!math::isfinite(x)) return padded_left(non_finite_text(x), width);
    Digits number(x);
    number.keep(digits);
    const int exponent = number.exponent - 1;
    return (x < 0 ? "-" : "+") + number.slice(0, 1) + "." + number.slice(1, digits - 1) +
           (exponent < 0 ? "'-" : "'+") + padded_left(std::to_string(std::abs(exponent)), 2, '0');
}

/// Skips to the next 'TRUE' or 'FALSE'.
inline bool get_boolean(DataSet& data) {
    std::string latest(7, ' ');
    for (;;) {
        const int c = data.get_character();
        latest = latest.substr(1) + (c < 0x80 ? static_cast<char>(c | 0x20) : ' ');
        if (latest == "'false'") return false;
        if (latest.substr(1) == "'true'") return true;
    }
}

template <class T>
T get(integer data_set, Where where) {
    DataSet data(data_set, where);
    if constexpr (std::is_same_v<T, bool>) {
        return get_boolean(data);
    } else {
        return convert<T>(data.get_number(), where);
    }
}

template <class T>
void put(integer data_set, T item, Where where) {
    DataSet(data_set, where).put_field(field(item));
}

template <class T, class Source>
void put_array(integer data_set, const Source& array, Where where) {
    for_each_element(array, [&](const auto& element, const auto& /*subscripts*/) {
        algolf::put(data_set, convert<T>(element, where), where);
    });
}

}  // namespace detail::algolf

namespace algolf {

inline void outstring(integer data_set, String text, Where where = Where::here()) {
    detail::algolf::DataSet(data_set, where).put_text(text);
}

/// Writes the character at `position`, counting from 1. Position 0 writes a blank.
inline void outsymbol(integer data_set, String text, integer position,
                      Where where = Where::here()) {
    if (position < 0 || position > detail::count_characters(text)) {
        detail::fail(where, "the string has no character ", position);
    }
    outstring(data_set, position == 0 ? " " : detail::character_at(text, position), where);
}

inline void outinteger(integer data_set, integer i, Where where = Where::here()) {
    detail::algolf::put(data_set, i, where);
}

inline void outreal(integer data_set, real x, Where where = Where::here()) {
    detail::algolf::put(data_set, x, where);
}

/// Writes a real as a program did that was compiled with the option LONG.
inline void outreal_long(integer data_set, real x, Where where = Where::here()) {
    detail::algolf::DataSet(data_set, where)
        .put_field(detail::algolf::field(x, detail::algolf::long_digits));
}

template <class Source>
void outarray_long(integer data_set, const Source& array, Where where = Where::here()) {
    detail::for_each_element(array, [&](const auto& element, const auto& /*subscripts*/) {
        outreal_long(data_set, detail::convert<real>(element, where), where);
    });
}

inline void outboolean(integer data_set, bool truth, Where where = Where::here()) {
    detail::algolf::put(data_set, truth, where);
}

template <class Source>
void outarray(integer data_set, const Source& array, Where where = Where::here()) {
    detail::algolf::put_array<real>(data_set, array, where);
}

template <class Source>
void outtarray(integer data_set, const Source& array, Where where = Where::here()) {
    detail::algolf::put_array<integer>(data_set, array, where);
}

template <class Source>
void outbarray(integer data_set, const Source& array, Where where = Where::here()) {
    detail::algolf::put_array<bool>(data_set, array, where);
}

/// Reads a character and sets `position` to its place in `alphabet`, counting from 1, or to 0 if it
/// is not there.
inline void insymbol(integer data_set, String alphabet, Name<integer> position,
                     Where where = Where::here()) {
    const int wanted = detail::algolf::DataSet(data_set, where).get_character();
    integer count = 1;
    for (std::size_t offset = 0; offset < alphabet.size(); ++count) {
        const detail::Character c = detail::character_from(alphabet, offset);
        if (c.code == wanted) return position.set(count, where);
        offset += c.size;
    }
    position.set(0, where);
}

inline void ininteger(integer data_set, Name<integer> variable, Where where = Where::here()) {
    variable.set(detail::algolf::get<integer>(data_set, where), where);
}

inline void inreal(integer data_set, Name<real> variable, Where where = Where::here()) {
    variable.set(detail::algolf::get<real>(data_set, where), where);
}

inline void inboolean(integer data_set, Name<bool> variable, Where where = Where::here()) {
    variable.set(detail::algolf::get<bool>(data_set, where), where);
}

/// Reads an array of any type, row by row.
template <class Target>
void inarray(integer data_set, Target&& array, Where where = Where::here()) {
    for (auto& element : array) {
        element = detail::algolf::get<std::decay_t<decltype(element)>>(data_set, where);
    }
}

/// ALGOL F's SYSACT(data set, function, quantity) asks about or controls a data set, according to
/// the number `function`. This has the functions that give a quantity.
inline integer sysact_get(integer data_set, integer function, Where where = Where::here()) {
    detail::algolf::DataSet data(data_set, where);
    const detail::algolf::State& state = data.state();
    switch (function) {
    case 1: return state.column;
    case 3:
    case 13: return state.record;
    case 5: return state.record_length;
    case 7: return state.section_length;
    case 9: return state.separating_blanks;
    case 11: return data.is_exhausted() ? -1 : state.is_open ? 1 : 0;
    default: detail::fail(where, "SYSACT has no function ", function);
    }
}

/// This has the functions of SYSACT that take a quantity.
inline void sysact_set(integer data_set, integer function, integer quantity,
                       Where where = Where::here()) {
    detail::algolf::DataSet data(data_set, where);
    detail::algolf::State& state = data.state();
    const integer least = function == 4 ? state.record + 1 : function == 12 ? 0 : 1;
    if (quantity < least) {
        detail::fail(where, "SYSACT function ", function, " needs at least ", least, ", not ",
                     quantity);
    }
    switch (function) {
    case 2: return data.move_to_column(quantity);
    case 4: return data.skip_records(quantity - state.record);
    case 6: state.record_length = quantity; return;
    case 8: state.section_length = quantity; return;
    case 10: state.separating_blanks = quantity; return;
    case 12:
        if (quantity == 0) return data.close();
        state.is_open = true;
        return;
    case 14: return data.skip_records(quantity);
    case 15: return data.move_to_next_section(quantity);
    default: detail::fail(where, "SYSACT has no function ", function);
    }
}

}  // namespace algolf
}  // namespace a60

#endif
