// The library of the compiler jff-algol. A channel that is bound to no file reads channel 0 and
// writes channel 1.
#ifndef A60_JFF_HPP
#define A60_JFF_HPP

#include <a60/detail/io/digits.hpp>
#include <a60/input.hpp>
#include <a60/output.hpp>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <string>

namespace a60 {
namespace detail::jff {

inline constexpr integer first_file = 3;

inline Port* bound_port(integer channel) {
    if (channel < first_file || channel >= integer{channel_count}) return nullptr;
    Port& port = ports[static_cast<std::size_t>(channel)];
    return port.stream != nullptr ? &port : nullptr;
}

inline integer source(integer channel) { return bound_port(channel) != nullptr ? channel : 0; }
inline integer sink(integer channel) { return bound_port(channel) != nullptr ? channel : 1; }

inline bool write_file(void* file, String text) {
    return std::fwrite(text.data(), 1, text.size(), static_cast<std::FILE*>(file)) == text.size();
}

inline int read_file(void* address) {
    auto* const file = static_cast<std::FILE*>(address);
    const int byte = std::getc(file);
    return byte != EOF ? byte : std::ferror(file) != 0 ? read_error : end_of_input;
}

/// Gives ten digits, cut off and not rounded. They are found in real arithmetic, as the Modified
/// Report finds them, so that 0.3 does not become 0.2999999999.
inline std::string magnitude_text(real size) {
    constexpr int count = 10;
    if (size == 0) return "0.0";
    int exponent = 0;
    for (; size >= 10; ++exponent) size /= 10;
    for (; size < 1; --exponent) size *= 10;
    if (size >= 10) {
        size = 1;
        ++exponent;
    }
    std::string digits;
    while (digits.size() < count) {
        const int digit = (std::min)(9, static_cast<int>(truncated(size)));
        digits += static_cast<char>('0' + digit);
        size = 10 * (size - static_cast<real>(digit));
    }
    if (exponent >= count || exponent < -2) {
        return digits.insert(1, ".") + "e" + std::to_string(exponent);
    }
    if (exponent < 0) return (exponent == -1 ? "0." : "0.0") + digits;
    return exponent == count - 1 ? digits
                                 : digits.insert(static_cast<std::size_t>(exponent) + 1, ".");
}

inline String non_finite_field(real x) { return math::isnan(x) ? " nan  " : " inf  "; }

template <class Source>
bool has_dimension(const Source& array, integer dimension) {
    return dimension >= 1 && dimension <= static_cast<integer>(array.rank());
}

}  // namespace detail::jff

namespace jff {

/// Gives the file's channel, or -1 if the file cannot be opened, or -2 if no channel is free.
inline integer open_file(String name, integer kind) {
    integer channel = detail::jff::first_file;
    while (detail::jff::bound_port(channel) != nullptr) ++channel;
    if (channel == integer{detail::channel_count}) return -2;
    const bool appends = kind == 'a' || kind == 2;
    const bool writes = appends || kind == 'w' || kind == 1;
    const std::string path(name.data(), name.size());
    std::FILE* const file = std::fopen(path.c_str(), appends ? "ab" : writes ? "wb" : "rb");
    if (file == nullptr) return -1;
    detail::Port& port = detail::ports[static_cast<std::size_t>(channel)];
    port = {};
    port.stream = file;
    if (writes) {
        port.write = detail::jff::write_file;
    } else {
        port.read = detail::jff::read_file;
        port.may_wait = [](void* /*file*/) { return false; };
    }
    return channel;
}

/// Gives the channel that was closed, or -1 on failure.
inline integer close_file(integer channel) {
    detail::Port* const port = detail::jff::bound_port(channel);
    if (port == nullptr ||
        (port->write != detail::jff::write_file && port->read != detail::jff::read_file)) {
        return -1;
    }
    const bool closed = std::fclose(static_cast<std::FILE*>(port->stream)) == 0;
    *port = {};
    return closed ? channel : -1;
}

inline void outstring(integer channel, String text, Where where = Where::here()) {
    detail::write(detail::jff::sink(channel), text, where);
}

inline void space(integer channel, Where where = Where::here()) { outstring(channel, " ", where); }

inline void newline(integer channel, Where where = Where::here()) {
    outstring(channel, "\n", where);
}

/// Gives the character's code, or -1 if the string has no such position.
inline integer outchar(integer channel, String text, integer position,
                       Where where = Where::here()) {
    const String character = position < 1 ? "" : detail::character_at(text, position);
    outstring(channel, character, where);
    return detail::character_from(character, 0).code;
}

inline void raw_out(integer channel, integer byte, Where where = Where::here()) {
    const auto character = static_cast<char>(byte);
    outstring(channel, {&character, 1}, where);
}

inline void outinteger(integer channel, integer i, Where where = Where::here()) {
    a60::outinteger(detail::jff::sink(channel), i, where);
}

inline void outreal(integer channel, real x, Where where = Where::here()) {
    if (!detail::math::isfinite(x)) {
        return outstring(channel, detail::jff::non_finite_field(x), where);
    }
    outstring(channel,
              (x < 0 ? "-" : "") + detail::jff::magnitude_text(detail::math::fabs(x)) + " ", where);
}

inline void outreal_16_11(integer channel, real x, Where where = Where::here()) {
    if (!detail::math::isfinite(x)) {
        return outstring(channel, detail::jff::non_finite_field(x), where);
    }
    detail::Digits number(x);
    number.keep(number.exponent + 11);
    const std::string text = (x < 0 ? "-" : "") + detail::padded_left(number.whole_part(), 1, '0') +
                             "." + number.fraction(11);
    outstring(channel, " " + detail::padded_left(text, 16) + " ", where);
}

/// Gives the code of the next character, or -1 at the end of the input.
inline integer raw_in(integer channel, Where where = Where::here()) {
    return detail::Reader(detail::jff::source(channel), where).next_as_typed();
}

/// Reads a character and sets `position` to its place in `alphabet`, counting from 1. It is -2 if
/// the character is not there, and -1 at the end of the input.
inline void inchar(integer channel, String alphabet, Name<integer> position,
                   Where where = Where::here()) {
    detail::Reader reader(detail::jff::source(channel), where);
    const int c = reader.next_as_typed();
    if (c <= 0) return position.set(-1, where);
    reader.put_back(c);
    integer found = 0;
    a60::inchar(detail::jff::source(channel), alphabet, found, where);
    position.set(found == 0 ? -2 : found, where);
}

inline void ininteger(integer channel, Name<integer> variable, Where where = Where::here()) {
    a60::ininteger(detail::jff::source(channel), variable, where);
}

inline void inreal(integer channel, Name<real> variable, Where where = Where::here()) {
    a60::inreal(detail::jff::source(channel), variable, where);
}

inline bool isinfinite(real x) { return !detail::math::isfinite(x); }

/// lwb and upb give the bounds of a dimension, counting from 1. For a dimension that the array
/// lacks, they give its rank.
template <class Source>
integer lwb(const Source& array, integer dimension) {
    return detail::jff::has_dimension(array, dimension)
               ? array.lower(static_cast<std::size_t>(dimension - 1))
               : static_cast<integer>(array.rank());
}

template <class Source>
integer upb(const Source& array, integer dimension) {
    return detail::jff::has_dimension(array, dimension)
               ? array.upper(static_cast<std::size_t>(dimension - 1))
               : static_cast<integer>(array.rank());
}

}  // namespace jff
}  // namespace a60

#endif
