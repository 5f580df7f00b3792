// The input and output of Elliott ALGOL. Every tape punch is channel 1, and every tape reader
// channel 0. The functions follow the Elliott 903. Where the 803 differs, it has a function whose
// name ends in 803.
#ifndef A60_ELLIOTT_HPP
#define A60_ELLIOTT_HPP

#include <a60/detail/machines/elliott_input.hpp>
#include <a60/detail/machines/elliott_output.hpp>
#include <a60/detail/machines/elliott_strings.hpp>

namespace a60 {
namespace detail::elliott {

inline void set_form(Settings::Form form, integer before, integer after) {
    Settings& settings = print_state.current;
    settings.form = form;
    settings.before = before;
    settings.after = after;
}

template <class Source>
const Dimension& dimension_of(const Source& array, integer position, Where where) {
    if (position < 1 || position > static_cast<integer>(array.rank())) {
        fail(where, "the array has no dimension ", position);
    }
    return array.dimensions()[position - 1];
}

}  // namespace detail::elliott

namespace elliott {

/// Starts the list of a print statement. Settings that are made within it last only until endlist.
/// An earlier list may still be open, because a jump left it or a function within it prints, and
/// then that list loses its settings.
inline void beginlist() {
    detail::elliott::PrintState& state = detail::elliott::print_state;
    if (std::exchange(state.in_list, true)) {
        state.current = state.global;
    } else {
        state.global = state.current;
    }
}

inline void endlist() {
    detail::elliott::PrintState& state = detail::elliott::print_state;
    state.current = state.global;
    state.in_list = false;
}

/// Writes a string as it is, and a number after the prefix.
template <class Item>
void print(const Item& item, Where where = Where::here()) {
    detail::elliott::print_item(detail::elliott::printer903, item, where);
}

template <class Item>
void print803(const Item& item, Where where = Where::here()) {
    detail::elliott::print_item(detail::elliott::printer803, item, where);
}

inline void prefix(String text, Where where = Where::here()) {
    detail::elliott::Settings& settings = detail::elliott::print_state.current;
    if (text.size() > settings.prefix.size()) {
        detail::fail(where, "a prefix cannot be longer than ", settings.prefix.size(), " bytes");
    }
    for (std::size_t i = 0; i < text.size(); ++i) settings.prefix[i] = text.data()[i];
    settings.prefix_size = text.size();
}

inline void sameline() { prefix(""); }

inline void digits(integer count) { detail::elliott::print_state.current.digits = count; }

inline void freepoint(integer count) {
    detail::elliott::set_form(detail::elliott::Settings::Form::freepoint, 0, count);
}

inline void scaled(integer count) {
    detail::elliott::set_form(detail::elliott::Settings::Form::scaled, 0, count);
}

inline void aligned(integer before, integer after) {
    detail::elliott::set_form(detail::elliott::Settings::Form::aligned, before, after);
}

inline void grouping(integer count) { detail::elliott::print_state.current.group = count; }

inline void leadzero(String filler, Where where = Where::here()) {
    const char first = filler.size() == 0 ? '\0' : *filler.data();
    if (static_cast<unsigned char>(first) > 0x7F) {
        detail::fail(where, "leadzero needs a character of ASCII");
    }
    detail::elliott::print_state.current.filler = first;
}

inline void special(integer choice) {
    detail::elliott::Settings& settings = detail::elliott::print_state.current;
    const bool resets = choice < 1 || choice > 4;
    if (resets || choice == 2) settings.shows_plus = !resets;
    if (resets || choice == 3) settings.sign_floats = resets;
}

inline real read(Where where = Where::here()) {
    return detail::elliott::Tape(detail::elliott::telecode903, where).number().to_real();
}

inline real read803(Where where = Where::here()) {
    return detail::elliott::Tape(detail::elliott::telecode803, where).number().to_real();
}

/// Reads a number, and rounds it if it is a real.
inline integer readinteger(Where where = Where::here()) {
    return detail::elliott::Tape(detail::elliott::telecode903, where).number().to_integer(where);
}

inline integer readinteger803(Where where = Where::here()) {
    const Value number = detail::elliott::Tape(detail::elliott::telecode803, where).number();
    if (!number.is_integer()) {
        detail::fail(where, "the input ", number.to_real(), " is not written as an integer");
    }
    return number.to_integer();
}

inline void advance(integer /*device*/, Where where = Where::here()) {
    detail::Reader reader(0, where);
    reader.put_back(-1);  // empties the buffer
    reader.put_back(reader.character());
}

inline bool buffer(integer /*device*/, String character) {
    if (character.size() == 0) return false;
    return detail::elliott::buffered_character() ==
           detail::elliott::machine_character(detail::elliott::telecode903,
                                              detail::character_from(character, 0).code);
}

inline integer decode(integer /*device*/, Where where = Where::here()) {
    return detail::elliott::internal_code(detail::elliott::buffered_character(), where);
}

inline void instring(View<integer, any_rank> array, Name<integer> subscript,
                     Where where = Where::here()) {
    detail::elliott::store903(detail::elliott::Tape(detail::elliott::telecode903, where).string(),
                              {array, subscript, where});
}

inline void instring803(View<integer, any_rank> array, Name<integer> subscript,
                        Where where = Where::here()) {
    detail::elliott::store803(detail::elliott::Tape(detail::elliott::telecode803, where).string(),
                              {array, subscript, where});
}

inline void outstring(View<const integer, any_rank> array, Name<integer> subscript,
                      Where where = Where::here()) {
    detail::elliott::write_stored(detail::elliott::telecode903,
                                  detail::elliott::load903({array, subscript, where}), where);
}

inline void outstring803(View<const integer, any_rank> array, Name<integer> subscript,
                         Where where = Where::here()) {
    detail::elliott::write_stored(detail::elliott::telecode803,
                                  detail::elliott::load803({array, subscript, where}), where);
}

/// Gives the lower bound of a dimension. Dimensions count from 1.
template <class Source>
integer lowbound(const Source& array, integer position, Where where = Where::here()) {
    return detail::elliott::dimension_of(array, position, where).lower;
}

/// Gives the number of values that a subscript can have.
template <class Source>
integer range(const Source& array, integer position, Where where = Where::here()) {
    return static_cast<integer>(detail::elliott::dimension_of(array, position, where).extent);
}

/// Gives the number of elements.
template <class Source>
integer size(const Source& array) {
    std::size_t count = 1;
    for (std::size_t d = 0; d < array.rank(); ++d) count *= array.dimensions()[d].extent;
    return static_cast<integer>(count);
}

inline real tangent(real x) { return detail::math::tan(x); }

}  // namespace elliott
}  // namespace a60

#endif
