// The input procedures of the Modified Report, the revision of ALGOL 60 that added input and
// output.
#ifndef A60_INPUT_HPP
#define A60_INPUT_HPP

#include <a60/detail/io/reader.hpp>
#include <a60/name.hpp>

namespace a60 {

inline void inreal(integer channel, Name<real> variable, Where where = Where::here()) {
    variable.set(detail::NumberReader(channel, where).read().to_real(), where);
}

inline void ininteger(integer channel, Name<integer> variable, Where where = Where::here()) {
    const Value number = detail::NumberReader(channel, where, /*wants_real=*/false).read();
    const integer whole = number.to_integer(where);
    if (number != whole) detail::fail(where, "the input ", number.to_real(), " is not an integer");
    variable.set(whole, where);
}

/// Reads a character and sets `position` to its place in `alphabet`, counting from 1, or to 0 if it
/// is not there. As in GNU MARST, a zero byte is found just past the end, where a C string has one.
inline void inchar(integer channel, String alphabet, Name<integer> position,
                   Where where = Where::here()) {
    detail::Reader reader(channel, where);
    const int wanted = reader.next_as_typed();
    if (wanted < 0) reader.exhausted();
    integer count = 1;
    for (std::size_t offset = 0; offset < alphabet.size(); ++count) {
        const detail::Character c = detail::character_from(alphabet, offset);
        if (c.code == wanted) return position.set(count, where);
        offset += c.size;
    }
    position.set(wanted == 0 ? count : 0, where);
}

}  // namespace a60

#endif
