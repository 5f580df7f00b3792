// The strings that Elliott's instring packs into an integer array, and outstring writes.
#ifndef A60_DETAIL_MACHINES_ELLIOTT_STRINGS_HPP
#define A60_DETAIL_MACHINES_ELLIOTT_STRINGS_HPP

#include <a60/any_rank.hpp>
#include <a60/detail/io/digits.hpp>
#include <a60/detail/machines/elliott_input.hpp>
#include <a60/name.hpp>

#include <string>

namespace a60::detail::elliott {

/// Steps through the elements of an array from the caller's subscript on, and advances that
/// subscript past each element that is used.
template <class Word>
class Words {
public:
    Words(View<Word, any_rank> array, Name<integer> subscript, Where where)
        : array_(array), subscript_(subscript), where_(where) {}

    Word& next() {
        const integer i = subscript_();
        Word& word = array_.at(&i, 1, where_);
        subscript_.set(i + 1, where_);
        return word;
    }

    [[noreturn]] void refuse() const { fail(where_, "the array holds no string here"); }

private:
    View<Word, any_rank> array_;
    Name<integer> subscript_;
    Where where_;
};

/// Packs `count` characters into a word, with blanks past the end of the text. Every character must
/// have a code.
inline integer pack(const std::string& text, std::size_t from, std::size_t count) {
    integer word = 0;
    for (std::size_t i = from; i < from + count; ++i) {
        word = word * 64 + (i < text.size() ? internal_code(text[i], Where::here()) : 0);
    }
    return word;
}

/// Unpacks one character of a word. Place 0 is the rightmost.
inline char character_of(integer word, int place) {
    return internal_character(
        static_cast<integer>((static_cast<std::uint64_t>(word) >> (6 * place)) & 63U));
}

/// The 903 packs three characters into a signed word of 18 bits, and stores the outer quotes too.
inline void store903(const std::string& text, Words<integer> words) {
    const std::string quoted = telecode903.quote + text + telecode903.unquote;
    constexpr integer sign_bit = 1 << 17;
    for (std::size_t i = 0; i < quoted.size(); i += 3) {
        const integer word = pack(quoted, i, 3);
        words.next() = word < sign_bit ? word : word - 2 * sign_bit;
    }
}

inline std::string load903(Words<const integer> words) {
    std::string text;
    for (int depth = 0;;) {
        const integer word = words.next();
        for (int place = 2; place >= 0; --place) {
            const char c = character_of(word, place);
            depth += c == telecode903.quote ? 1 : c == telecode903.unquote ? -1 : 0;
            if (depth <= 0 && text.empty()) words.refuse();
            if (depth == 0) return text.substr(1);
            text += c;
        }
    }
}

/// The 803 packs six characters into a word. The bits above them mark the last word of a string:
/// they hold the number of characters in it, plus 1.
inline constexpr integer last_word_unit = integer{1} << 36;

inline void store803(const std::string& text, Words<integer> words) {
    std::size_t i = 0;
    for (; text.size() - i > 6; i += 6) words.next() = pack(text, i, 6);
    const std::size_t rest = text.size() - i;
    words.next() = static_cast<integer>(rest + 1) * last_word_unit + pack(text, i, rest);
}

inline std::string load803(Words<const integer> words) {
    std::string text;
    for (;;) {
        const integer word = words.next();
        const integer mark = word / last_word_unit;
        if (word < 0 || mark > 7) words.refuse();
        for (int place = mark == 0 ? 5 : static_cast<int>(mark) - 2; place >= 0; --place) {
            text += character_of(word, place);
        }
        if (mark != 0) return text;
    }
}

/// An inner string is a string within a string, and holds layout codes, such as L2 for two new
/// lines. This gives the text for one code. R (blank tape) and H (halt) leave no mark on paper.
inline std::string layout_text(const Telecode& code, char letter, bool has_count, std::size_t count,
                               Where where) {
    if (letter == 'R' || letter == 'H') return "";
    if (letter == 'B') return {static_cast<char>(count % 128)};
    const std::size_t times = has_count ? count : 1;
    switch (letter) {
    case 'L': return padded_left("", times, '\n');
    case 'S': return padded_left("", times, ' ');
    case 'T': return padded_left("", times, '\t');
    case 'Q': return padded_left("", times, code.quote);
    case 'U': return padded_left("", times, code.printed_unquote);
    default: fail(where, "an inner string cannot have '", String(&letter, 1), "'");
    }
}

/// Writes a stored string and obeys the layout codes of its inner strings, as the translator does
/// for a string in the program's text.
inline void write_stored(const Telecode& code, const std::string& text, Where where) {
    std::string shown;
    bool inner = false;
    for (std::size_t i = 0; i < text.size();) {
        const char c = text[i++];
        if (c == (inner ? code.unquote : code.quote)) {
            inner = !inner;
        } else if (!inner) {
            shown += c;
        } else if (c != ' ' && c != '\n') {
            const std::size_t start = i;
            std::size_t count = 0;
            for (; i < text.size() && i < start + 4 && text[i] >= '0' && text[i] <= '9'; ++i) {
                count = count * 10 + static_cast<std::size_t>(text[i] - '0');
            }
            shown += layout_text(code, c, i > start, count, where);
        }
    }
    write(1, shown, where);
}

}  // namespace a60::detail::elliott

#endif
