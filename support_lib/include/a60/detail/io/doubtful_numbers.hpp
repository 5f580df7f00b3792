// Commas and blanks separate numbers in the input, so 1,5 and 1 234 are two numbers each. Where the
// data's author may have meant one number, the program prints a note on the standard error.
#ifndef A60_DETAIL_IO_DOUBTFUL_NUMBERS_HPP
#define A60_DETAIL_IO_DOUBTFUL_NUMBERS_HPP

#include <a60/channel.hpp>
#include <a60/detail/io/typography.hpp>
#include <a60/detail/platform.hpp>

#include <atomic>
#include <cstdio>

namespace a60::detail {

/// Takes the next character, and tells whether it ends a field such as `2,25`. Once the commas have
/// clearly made a list, as in `1,2,3`, the answer stays false.
inline bool ends_decimal_comma(Port::Field& field, int c, bool wants_real) {
    using Part = Port::Field::Part;
    const bool is_digit = c >= '0' && c <= '9';
    if (field.part == Part::list) return false;
    if (field.part == Part::comma) {
        field.part = is_digit ? Part::fraction : Part::list;
    } else if (c == ',') {
        field.part = field.part == Part::whole ? Part::comma : Part::list;
    } else if (c == '.') {
        field.has_point = true;
        if (field.part == Part::fraction) field.part = Part::list;
    } else if (c <= ' ' || c == ';') {
        const Port::Field ended = std::exchange(field, {});
        if (ended.part != Part::fraction) return false;
        // Without a semicolon, `1.5,2` and a pair of integers are ordinary.
        if (c == ';' || (wants_real && !ended.has_point)) return true;
        if (ended.has_point) field.part = Part::list;
    } else if (is_digit && field.part == Part::start) {
        field.part = Part::whole;
    } else if (!is_digit && field.part == Part::whole) {
        field.part = Part::exponent;
    }
    return false;
}

/// Takes the next character, and tells whether it ends a number such as `1 234.5` with a no-break
/// space, `1'234` or `12,345,678`. A list such as `100,200,300` is no such number.
inline bool ends_grouped_digits(Port::Grouping& number, int c) {
    if (c >= '0' && c <= '9') {
        if (number.digits == 0 && c == '0' && number.mark != 0) number.is_unlike_list = true;
        if (number.digits < 4) ++number.digits;
        return false;
    }
    const bool is_mark = is_typeset_blank(c) || c == ',' || c == '\'';
    const Port::Grouping before = std::exchange(number, {});
    const bool has_whole_group = before.mark != 0 && before.digits == 3;
    if (is_mark && !before.is_excluded) {
        if (before.mark == 0 && before.digits > 0 && before.digits <= 3) {
            number = {c, 0, c != ',' || before.digits < 3};
            return false;
        }
        if (has_whole_group && c == before.mark) {
            number = {c, 0, before.is_unlike_list};
            return false;
        }
    }
    number.is_excluded = c == '.' || (c == ',' && (before.digits > 0 || before.is_excluded));
    return has_whole_group && (before.is_unlike_list || c == '.');
}

/// Says how a reader of numbers treats a blank between digits.
enum class Blanks : bool { separate, mean_nothing };

/// Follows the characters that a reader of numbers takes from one channel.
class NumberWatcher {
public:
    NumberWatcher(integer channel, bool wants_real, Blanks blanks, Where where)
        : channel_(channel), wants_real_(wants_real), blanks_(blanks), where_(where) {}

    void see(Port::Field& field, Port::Grouping& grouping, int c) const {
        const bool joins_digits = blanks_ == Blanks::mean_nothing && is_typeset_blank(c);
        if (ends_grouped_digits(grouping, joins_digits ? ' ' : c)) {
            static std::atomic<bool> is_noted{false};
            note(is_noted, "grouped digits, but each group is read by itself; write 1234 in one");
        }
        if (ends_decimal_comma(field, in_ascii(c), wants_real_)) {
            static std::atomic<bool> is_noted{false};
            note(is_noted, "decimal commas, but a comma separates numbers; write 1.5 for 1,5");
        }
    }

    /// Looks at the buffered input after a number without taking it. The program may read the 1 of
    /// 1,5 and never the rest, and should still get the note.
    void look_ahead(const Port& port) const {
        Port::Field field = port.field;
        Port::Grouping grouping = port.grouping;
        const auto is_in_doubt = [&] {
            using Part = Port::Field::Part;
            return field.part == Part::comma || field.part == Part::fraction || grouping.mark != 0;
        };
        if (!is_in_doubt() || port.stream != nullptr || port.decoding.unit_size != 1) return;
        const std::size_t index = channel_index(channel_, where_);
        const LockedFile file(index == 0 ? stdin : ChannelFile(index).open(false, where_));
        file.look_at_buffer([&](const char* bytes, std::ptrdiff_t count) {
            const String ahead(bytes, static_cast<std::size_t>(count));
            std::size_t offset = 0;
            while (offset < ahead.size() && is_in_doubt()) {
                const Character c = character_from(ahead, offset);
                see(field, grouping, c.code);
                offset += c.size;
            }
            // The data may end without a line end.
            if (grouping.digits == 3) see(field = {}, grouping, '\n');
        });
    }

private:
    void note(std::atomic<bool>& is_noted, const char* likeness) const {
        if (is_noted.exchange(true)) return;
        std::fprintf(stderr, "%s:%d: note: the input on channel %d looks like %s\n", where_.file,
                     where_.line, static_cast<int>(channel_), likeness);
    }

    integer channel_;
    bool wants_real_;
    Blanks blanks_;
    Where where_;
};

}  // namespace a60::detail

#endif
