#include "scan/vocabulary.hpp"

#include <algorithm>
#include <unordered_map>

#include "source/suggest.hpp"
#include "source/unicode.hpp"

namespace a60tocpp {
namespace {

using S = Symbol;

/// Blanks separate the spellings. The first sign, or else the first English word, is the Report's.
struct Spellings {
    Symbol symbol;
    std::u32string_view signs, english, russian, french;
};

// clang-format off
const std::vector<Spellings> table{
    {S::plus, U"+", U"", U"", U""},
    {S::minus, U"-", U"", U"", U""},
    {S::times, U"× * ∗ ⨯ ✕ \u00B7 \u0387 \u2022 \u2027 \u2219 \u22C5 \u2E31 \u30FB \uFF65", U"", U"", U""},
    {S::divide, U"/ ∕ ⁄", U"", U"", U""},
    {S::quotient, U"÷ % // _: :\u0332", U"div", U"", U""},
    {S::power, U"↑ ⭡ ^ ** |∧ |^", U"power pow", U"", U"puissance"},
    {S::less, U"<", U"lt less ls lss", U"", U"inf"},
    {S::not_greater, U"≤ <= ⩽ ≦ _< <\u0332", U"le notgreater leq lq", U"", U"infeg ing"},
    {S::equal, U"=", U"eq equal eql", U"", U"egal"},
    {S::not_less, U"≥ >= ⩾ ≧ _> >\u0332", U"ge notless geq gq", U"", U"supeg sug"},
    {S::greater, U">", U"gt greater gr gtr", U"", U"sup"},
    {S::not_equal, U"≠ != <> ^= ¬= ~= |= \\= =\u0338", U"ne notequal neq nq", U"", U"noneg"},
    {S::equivalent, U"≡ == _= =\u0332", U"equiv eqv", U"экв", U"equiv"},
    {S::implies, U"⊃ -> => → _¬ ¬\u0332", U"impl implies imp", U"импл", U"implique impl"},
    {S::logical_or, U"∨ ⋁ | || \\/", U"or", U"или", U"ou"},
    {S::logical_and, U"∧ ⋀ & && /\\", U"and", U"и", U"et"},
    {S::logical_not, U"¬ ! ~", U"not", U"не", U"non"},
    {S::comma, U", 、", U"", U"", U""},
    {S::colon, U": ..", U"", U"", U""},
    {S::semicolon, U"; .,", U"", U"", U""},
    {S::becomes, U":= .= ..= ≔ ←", U"", U"", U""},
    {S::left_parenthesis, U"(", U"", U"", U""},
    {S::right_parenthesis, U")", U"", U"", U""},
    {S::left_bracket, U"[ (/ 【 〔", U"", U"", U""},
    {S::right_bracket, U"] /) 】 〕", U"", U"", U""},
    {S::begin, U"", U"begin", U"начало нач", U"debut"},
    {S::end, U"", U"end", U"конец кон", U"fin"},
    {S::comment, U"", U"comment", U"примечание прим комментарий", U"commentaire"},
    {S::go_to, U"", U"goto", U"перейтик перейтина перейти идтик идтина на", U"allera"},
    {S::if_, U"", U"if", U"если", U"si"},
    {S::then, U"", U"then", U"то", U"alors"},
    {S::else_, U"", U"else", U"иначе", U"sinon"},
    {S::for_, U"", U"for", U"для", U"pour"},
    {S::do_, U"", U"do", U"выполнить цикл делать", U"faire"},
    {S::step, U"", U"step", U"шаг", U"pas"},
    {S::until, U"", U"until", U"до", U"jusqua"},
    {S::while_, U"", U"while", U"пока", U"tantque"},
    {S::own, U"", U"own", U"собственн- собств", U"remanent"},
    {S::boolean, U"", U"boolean", U"булевск- логическ- лог", U"booleen"},
    {S::integer, U"", U"integer", U"цел- цел", U"entier"},
    {S::real, U"", U"real", U"вещественн- действительн- вещ", U"reel"},
    {S::array, U"", U"array", U"массив массивы", U"tableau"},
    {S::switch_, U"", U"switch", U"переключатель перекл", U"aiguillage"},
    {S::procedure, U"", U"procedure", U"процедура проц", U"procedure"},
    {S::string, U"", U"string", U"строка", U"chaine"},
    {S::label, U"", U"label", U"метка", U"etiquette"},
    {S::value, U"", U"value", U"значение значения знач", U"valeur"},
    {S::true_, U"", U"true", U"истина", U"vrai"},
    {S::false_, U"", U"false", U"ложь", U"faux"},
    {S::code, U"", U"code", U"код", U"code"},
    {S::end_of_unit, U"", U"eop", U"", U""},
    {S::machine_stop, U"", U"stop", U"", U""},
    {S::machine_pause, U"", U"pause", U"", U""},
    {S::machine_library, U"", U"ku", U"", U""},
};
// clang-format on

/// In the table, a hyphen at the end of a Russian adjective stands for each of these endings.
constexpr std::u32string_view endings = U"ый ая ое ые ий ие";

std::vector<std::u32string_view> split(std::u32string_view list) {
    std::vector<std::u32string_view> parts;
    while (!list.empty()) {
        parts.push_back(list.substr(0, list.find(' ')));
        list.remove_prefix(std::min(list.size(), parts.back().size() + 1));
    }
    return parts;
}

using WordMap = std::unordered_multimap<std::u32string, Word>;

void add_words(WordMap& map, std::u32string_view list, Word word) {
    for (std::u32string_view spelling : split(list)) {
        if (spelling.back() != '-') {
            map.emplace(spelling, word);
            continue;
        }
        spelling.remove_suffix(1);
        for (const auto ending : split(endings)) {
            map.emplace(std::u32string(spelling) += ending, word);
        }
    }
}

const WordMap& words() {
    static const WordMap map = [] {
        WordMap built;
        for (const Spellings& row : table) {
            add_words(built, row.english, {row.symbol, Language::english});
            add_words(built, row.russian, {row.symbol, Language::russian});
            add_words(built, row.french, {row.symbol, Language::french});
        }
        return built;
    }();
    return map;
}

char32_t without_accent(char32_t c) {
    constexpr std::u32string_view accented = U"éèêàî";
    const std::size_t index = c < 0x80 ? accented.npos : accented.find(c);
    return index == accented.npos ? c : U"eeeai"[index];
}

}  // namespace

bool Word::is_soft() const { return of_dialect == nullptr && !is_keyword_of_report(symbol); }

std::optional<Word> find_word(std::u32string_view letters, std::optional<Language> language) {
    thread_local std::u32string key;  // reused, to save an allocation for each word of the text
    key = letters;
    if (language != Language::english) {
        std::transform(key.begin(), key.end(), key.begin(), without_accent);
    }
    for (auto [entry, last] = words().equal_range(key); entry != last; ++entry) {
        if (!language || entry->second.language == language) return entry->second;
    }
    return std::nullopt;
}

std::optional<Word> find_word(std::u32string_view letters, std::optional<Language> language,
                              const Dialect* dialect) {
    if (dialect != nullptr) {
        for (const Spelling& word : dialect->words) {
            if (word.written == letters) return Word{word.symbol, Language::english, &word};
        }
    }
    return find_word(letters, language);
}

std::string nearest_word(std::string_view text, std::optional<Language> language) {
    Suggester suggester(text);
    for (const auto& [spelling, word] : words()) {
        if (!language || (word.language == language && !word.is_soft())) {
            suggester.consider(to_utf8(spelling));
        }
    }
    return suggester.best();
}

const std::vector<Sign>& signs_starting_with(char32_t first) {
    static const auto index = [] {
        std::unordered_map<char32_t, std::vector<Sign>> built{{0, {}}};
        for (const Spellings& row : table) {
            for (const auto sign : split(row.signs)) built[sign[0]].push_back({sign, row.symbol});
        }
        for (auto& entry : built) {
            std::stable_sort(entry.second.begin(), entry.second.end(),
                             [](Sign a, Sign b) { return a.spelling.size() > b.spelling.size(); });
        }
        return built;
    }();
    const auto found = index.find(first);
    return found == index.end() ? index.at(0) : found->second;
}

const std::vector<Quotes>& string_quotes() {
    static const std::vector<Quotes> quotes{
        {U"'('", U"')'", false}, {U"‘(’", U"‘)’", false}, {U"\"(\"", U"\")\"", false},
        {U"“(”", U"“)”", false}, {U"|<", U"|>", false},   {U"`", U"'", false},
        {U"‘", U"’", false},     {U"«", U"»", false},     {U"„", U"“", false},
        {U"{", U"}", false},     {U"≮", U"≯", false},     {U"「", U"」", false},
        {U"“", U"”", true},      {U"\"", U"\"", true},    {U"'", U"'", false},
    };
    return quotes;
}

char32_t ordinary_form(char32_t c) {
    constexpr char32_t first_dash = 0x2010;
    constexpr char32_t last_dash = 0x2014;
    if (c < first_dash) return c;
    if (c >= U'！' && c <= U'～') return c - U'！' + '!';
    if (c <= last_dash || c == U'−') return '-';
    if (c == U'。') return '.';
    if (c == U'∶') return ':';
    return c == U'￢' ? U'¬' : c;
}

std::string describe(Symbol symbol) {
    switch (symbol) {
    case S::identifier: return "an identifier";
    case S::integer_number:
    case S::real_number: return "a number";
    case S::string_literal: return "a string";
    case S::go_to: return "'go to'";
    case S::boolean: return "'Boolean'";
    case S::modulo: return "'mod'";
    case S::machine_code: return "machine code";
    case S::print: return "'print'";
    case S::read: return "'read'";
    case S::case_: return "'case'";
    case S::of: return "'of'";
    case S::copy: return "'copy'";
    case S::prefix_operator: return "an operator";
    case S::algol: return "the end of machine code";
    case S::invalid:
    case S::end_of_file: return "the end of the file";
    default: break;
    }
    const auto row = std::find_if(table.begin(), table.end(),
                                  [&](const Spellings& r) { return r.symbol == symbol; });
    return "'" + to_utf8(split(row->signs.empty() ? row->english : row->signs).front()) + "'";
}

}  // namespace a60tocpp
