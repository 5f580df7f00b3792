#include "intake/other_languages.hpp"

#include <algorithm>
#include <boost/algorithm/string.hpp>
#include <set>
#include <vector>

#include "scan/stropping.hpp"
#include "source/unicode.hpp"

namespace a60tocpp {
namespace {

/// A pattern is a list of words and signs, each with its alternatives between bars. NAME is any
/// word, NUMBER any digits, START what precedes a statement, and ANY a few items other than ';'.
struct Trait {
    int weight;
    std::string_view pattern;
};

struct Relative {
    std::string_view name;
    std::vector<Trait> traits;
};

/// A trait of this weight suffices. One that a slip or a dialect could explain weighs less, and one
/// that the language cannot have counts against it.
constexpr int conclusive = 4;

const std::vector<Relative>& relatives() {
    constexpr Trait value_part{-4, ") ; value NAME"};
    constexpr Trait step_until{-4, "for ANY step ANY until"};
    constexpr Trait final_stop{1, "end ."};
    static const std::vector<Relative> all{
        {"ALGOL 58",
         {{4, "procedure NAME ( ANY ) = : ("},
          {3, "for NAME : = NAME|NUMBER ( NUMBER ) NAME|NUMBER"},
          {3, "if either"},
          {2, "if ( ANY ) ; go|goto|begin|return"},
          {1, "START return ;|end"},
          value_part,
          step_until}},
        {"ALGOL W",
         {{4, "(|; real|integer|logical|complex value|result NAME ,|;|)"},
          {4, "real|integer|logical|complex value result NAME"},
          {4, "array NAME ANY ( * ,|)"},
          {3, "array NAME ANY ( ANY : : ANY )"},
          {3, "reference ( NAME ) NAME"},
          {2, "START record NAME ("},
          {2, "long real|complex NAME"},
          {2, "START logical|bits NAME ,|;"},
          {2, "string ( NUMBER ) NAME"},
          {2, "for NAME : = NAME|NUMBER until"},
          {2, "writeon|readon|iocontrol ("},
          {2, "i_w|r_w|r_d|s_w|r_format|intfieldsize : ="},
          {1, "START while ANY do"},
          {1, "START write ("},
          final_stop,
          value_part,
          {-2, "array NAME ANY ["}}},
        {"ALGOL 68",
         {{4, "START proc NAME ANY = ANY real|int|bool|void :"},
          {3, "START mode NAME ="},
          {3, "START [ ANY ] real|int|bool|char NAME"},
          {3, "print|printf|read ( ( ANY ,|$"},
          {2, "START int|bool NAME ,|;|=|:"},
          {2, "START real NAME ="},
          {2, "START real NAME : ="},
          {2, "ref real|int|bool|["},
          {2, "for NAME from|to|by"},
          {2, "NAME|NUMBER|)|] fi"},
          {2, "NAME|NUMBER|)|] od"},
          {2, "elif|esac"},
          {2, "+|-|* : ="},
          {1, "START print ("},
          {1, ", newline )"},
          value_part,
          step_until}},
        {"Simula",
         {{4, "simulation|simset begin"},
          {4, ": - new NAME"},
          {3, "START ref ( NAME ) NAME"},
          {3, "START class NAME ;|("},
          {3, "START NAME class NAME ;|("},
          {3, "START outimage|inimage ;|end"},
          {2, "inspect NAME do|when"},
          {2, "virtual :"},
          {2, "; name NAME ,|;"},
          {2, "START text|character NAME ,|;"},
          {1, "outtext|outint|outfix ("}}},
        {"Pascal",
         {{2, "START program NAME ;|("},
          {2, "var NAME ,|:"},
          {2, "START const|type NAME ="},
          {2, "START function NAME (|:"},
          {2, "NAME|) : integer|real|boolean|char|double ;|)"},
          {2, "array [ ANY ] of"},
          {2, "for NAME : = ANY to|downto ANY do"},
          {2, "writeln|readln (|;|end"},
          final_stop,
          value_part,
          step_until}}};
    return all;
}

/// A word in small letters, a number or one character of a sign.
struct Lexeme {
    std::string text;
    std::size_t offset;
    bool is_declared = false;
};

bool is_word(const Lexeme& lexeme) { return is_letter(from_utf8(lexeme.text)[0]); }

bool is_among(const std::string& text, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), text) != words.end();
}

/// Gives the end of the string or the bracketed comment at the offset, or else the offset. A single
/// word in quotes is left, because it may be a keyword.
std::size_t end_of_aside(std::u32string_view text, std::size_t offset) {
    const std::u32string_view rest = text.substr(offset, 2000);
    if (rest[0] == '{' || (rest.substr(0, 2) == U"(*" && rest.find_first_of(U",)") != 2)) {
        const std::size_t close = rest.find(rest[0] == '{' ? U"}" : U"*)");
        return close == rest.npos ? offset : offset + close + (rest[0] == '{' ? 1 : 2);
    }
    const std::size_t kind = std::u32string_view(U"\"'`‘“#").find(rest[0]);
    if (kind == rest.npos) return offset;
    const std::size_t close = rest.substr(0, rest.find('\n')).find(U"\"''’”#"[kind], 1);
    if (close == rest.npos) return offset;
    const std::u32string_view inner = rest.substr(1, close - 1);
    return !inner.empty() && std::all_of(inner.begin(), inner.end(), is_letter)
               ? offset
               : offset + close + 1;
}

/// Splits the text in a way that suits all these languages, and drops comments and stropping.
std::vector<Lexeme> lexemes_of(std::u32string_view text) {
    constexpr std::u32string_view quotes = U"'\"‘’“”";
    std::vector<Lexeme> lexemes{{";", 0}};
    for (std::size_t offset = 0; offset < text.size();) {
        const std::size_t start = std::exchange(offset, end_of_aside(text, offset));
        if (offset > start) continue;
        const bool is_quoted = quotes.find(text[offset]) != quotes.npos;
        if (is_quoted) ++offset;
        std::u32string word;
        for (; offset < text.size() && (is_letter(text[offset]) || is_digit(text[offset]) ||
                                        is_mark(text[offset]) || text[offset] == '_');
             ++offset) {
            if (!is_mark(text[offset])) word += to_lower(text[offset]);
        }
        if (is_quoted && offset < text.size() && quotes.find(text[offset]) != quotes.npos) ++offset;
        if (!word.empty() && word[0] == '_') boost::erase_all(word, std::u32string(U"_"));
        if (offset == start) word = text[offset++];
        if (word == U"comment") {
            offset = std::min(text.find(';', offset), text.size() - 1) + 1;
        } else if (!word.empty() && !is_blank(word[0])) {
            lexemes.push_back({to_utf8(word), start});
        }
    }
    return lexemes;
}

/// ALGOL 60 may well have a variable `fi` or a procedure `outimage`, and then that word is no
/// trait.
void mark_declared_names(std::vector<Lexeme>& lexemes) {
    std::set<std::string> declared;
    bool is_in_list = false;
    for (std::size_t i = 1; i + 1 < lexemes.size(); ++i) {
        const std::string& before = lexemes[i - 1].text;
        const bool follows_declarator = is_among(
            before, {"real", "integer", "boolean", "array", "procedure", "label", "string"});
        is_in_list = follows_declarator || (is_in_list && !is_among(before, {";", "="}));
        if (is_in_list && (follows_declarator || before == ",") && is_word(lexemes[i]) &&
            is_among(lexemes[i + 1].text, {",", ";", "(", "["})) {
            declared.insert(lexemes[i].text);
        }
    }
    for (Lexeme& lexeme : lexemes) lexeme.is_declared = declared.count(lexeme.text) != 0;
}

class TraitFinder {
public:
    TraitFinder(const std::vector<Lexeme>& lexemes, std::string_view pattern) : lexemes_(lexemes) {
        std::vector<std::string> items;
        boost::split(items, pattern, boost::is_any_of(" "));
        for (const std::string& item : items) {
            boost::split(items_.emplace_back(), item, boost::is_any_of("|"));
        }
    }

    [[nodiscard]] std::optional<std::size_t> first_offset() const {
        for (std::size_t i = 0; i < lexemes_.size(); ++i) {
            if (matches(0, i)) return lexemes_[items_[0][0] == "START" ? i + 1 : i].offset;
        }
        return std::nullopt;
    }

private:
    static bool fits(const std::string& wanted, const Lexeme& lexeme) {
        if (wanted == "NAME") return is_word(lexeme);
        if (wanted == "NUMBER") return is_digit(static_cast<char32_t>(lexeme.text[0]));
        if (wanted == "START") return is_among(lexeme.text, {";", "begin", "do"});
        return wanted == lexeme.text && !lexeme.is_declared;
    }

    [[nodiscard]] bool matches(std::size_t item, std::size_t at) const {
        if (item == items_.size()) return true;
        if (at == lexemes_.size()) return false;
        const std::vector<std::string>& choices = items_[item];
        if (choices[0] != "ANY") {
            return std::any_of(choices.begin(), choices.end(),
                               [&](const std::string& c) { return fits(c, lexemes_[at]); }) &&
                   matches(item + 1, at + 1);
        }
        constexpr std::size_t most_skipped = 48;
        for (const std::size_t last = std::min(at + most_skipped, lexemes_.size()); at < last;
             ++at) {
            if (matches(item + 1, at)) return true;
            if (lexemes_[at].text == ";") break;
        }
        return false;
    }

    const std::vector<Lexeme>& lexemes_;
    std::vector<std::vector<std::string>> items_;
};

}  // namespace

std::optional<OtherLanguage> other_language_of(const SourceFile& source) {
    std::vector<Lexeme> lexemes = lexemes_of(source.text().substr(0, detection_reach));
    mark_declared_names(lexemes);
    std::optional<OtherLanguage> best;
    int best_score = conclusive - 1;
    for (const Relative& relative : relatives()) {
        int score = 0;
        std::size_t first = source.text().size();
        for (const Trait& trait : relative.traits) {
            const auto offset = TraitFinder(lexemes, trait.pattern).first_offset();
            if (offset) score += trait.weight;
            if (offset && trait.weight > 1) first = std::min(first, *offset);
        }
        if (score <= best_score) continue;
        best_score = score;
        best = {relative.name, static_cast<std::uint32_t>(first)};
    }
    return best;
}

}  // namespace a60tocpp
