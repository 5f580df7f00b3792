// The property that every spelling of a program gives the same tree.
#include <algorithm>
#include <functional>
#include <map>
#include <random>

#include "source/unicode.hpp"
#include "syntax/parser.hpp"
#include "translator/translating.hpp"

namespace a60tocpp {
namespace {

using Words = std::map<std::string, std::string>;

struct Style {
    std::string stropping;
    std::function<std::string(const std::string&)> keyword;
    Words replaced;  // "{" and "}" are the string quotes, and "#" is the ten
};

std::string mapped(const std::string& word, const std::function<std::u32string(char32_t)>& letter) {
    std::u32string result;
    for (const char32_t c : from_utf8(word)) result += letter(c);
    return to_utf8(result);
}

std::string capitals(const std::string& word) {
    return mapped(word, [](char32_t c) {
        return std::u32string(1, (c >= 'a' && c <= 'z') || (c >= U'а' && c <= U'я') ? c - 32 : c);
    });
}

Words pairs(const std::string& list) {
    Words words;
    std::istringstream in(list);
    for (std::string from, to; in >> from >> to;) words[from] = to;
    return words;
}

std::vector<Style> spellings() {
    const auto as_it_is = [](const std::string& word) { return word; };
    const auto between = [](const std::string& mark) {
        return [mark](const std::string& word) { return mark + capitals(word) + mark; };
    };
    const auto each = [](auto letter) {
        return [letter](const std::string& word) { return mapped(word, letter); };
    };
    const auto in = [](const Words& words, bool upper) {
        return [words, upper](const std::string& word) {
            return upper ? capitals(words.at(word)) : words.at(word);
        };
    };
    const Words russian = pairs(
        "begin начало end конец goto на if если then то else иначе for для do цикл step шаг until "
        "до while пока own собственные "
        "Boolean лог integer целые real вещ array массив switch переключатель procedure процедура "
        "string строка label метка "
        "value значение true истина false ложь");
    const Words french = pairs(
        "begin debut end fin goto allera if si then alors else sinon for pour do faire step pas "
        "until jusqu'a while tantque "
        "own remanent Boolean booleen integer entier real reel array tableau switch aiguillage "
        "procedure procedure "
        "string chaine label etiquette value valeur true vrai false faux");
    const std::string reference = "* × % ÷ ^ ↑ <= ≤ >= ≥ != ≠ ! ¬ & ∧ | ∨ -> ⊃ == ≡ ";
    return {
        {"reserved", as_it_is, pairs("{ \" } \"")},
        {"reserved", as_it_is,
         pairs("% div != <> ! not & and | or -> impl == equiv ^ ** # e { “ } ”")},
        {"capitals", capitals, pairs("% DIV & AND { ' } '")},
        {"apostrophes", between("'"),
         pairs("% 'DIV' <= 'LE' >= 'GE' != 'NE' ! 'NOT' & 'AND' | 'OR' # '10' { '(' } ')'")},
        {"apostrophes", between("'"),
         pairs("; ., : .. := .= [ (/ ] /) % '/' ^ 'POWER' < 'LESS' = 'EQUAL' # ' { '(' } ')'")},
        {"quotes", between("\""),
         pairs(R"-(% // ^ ** != ^= ! ^ | ! -> "IMPL" == "EQV" # " { "(" } ")")-")},
        {"epsilon", between("ε"), pairs(reference + "# ₁₀ ; ； , ， ( （ ) ） { ‘ } ’")},
        {"underlined", each([](char32_t c) {
             return std::u32string{c, 0x332};
         }),
         pairs(reference + "# ⏨ { ` } '")},
        {"underscores", each([](char32_t c) {
             return std::u32string{'_', c};
         }),
         pairs("% _: ^ |∧ <= _< >= _> != |= -> _¬ == _= | ∨ { |< } |>")},
        {"bold", each([](char32_t c) { return std::u32string{to_lower(c) - 'a' + 0x1D41A}; }),
         pairs(reference + "- − # ₁₀ { ‘ } ’")},
        {"russian", in(russian, false), pairs("& и | или ! не { « } »")},
        {"russian", in(russian, true), pairs("{ „ } “")},
        {"french", in(french, true), pairs("& ET | OU ! NON { \" } \"")},
    };
}

/// Random programs as words with blanks between them. They parse, but need not make sense.
class Sentences {
public:
    explicit Sentences(unsigned seed) : random_(seed) {}

    std::string expand(const std::string& text, int depth) {
        static const std::map<std::string, std::vector<std::string>> rules{
            {"N", {"x", "y1", "αβ"}},
            {"V", {"N", "N [ A , A ]"}},
            {"P",
             {"V", "17", "2.5", "1.5#-3", "N ( A , {text} )", "( A )", "( if B then A else A )"}},
            {"A", {"P", "- P", "P + P", "P * P - P", "P / P", "P % P", "P ^ P"}},
            {"R",
             {"true", "false", "A < A", "A <= A", "A = A", "A >= A", "A > A", "A != A", "( B )"}},
            {"B", {"R", "! R", "R & R", "R | ! R", "R -> R", "R == R"}},
            {"F", {"A", "A step A until A", "A while B"}},
            {"U", {"V := A", "goto N", "N ( A )", "begin S ; S end", "begin D ; S end"}},
            {"S", {"U", "N : U", "if B then U else S", "for V := F , F do S"}},
            {"D",
             {"real N", "own integer N , N", "Boolean array N [ A : A ]", "switch N := N , N",
              "real procedure N ( N , N ) ; value N ; string N ; label N ; S"}},
        };
        std::string result;
        std::istringstream words(text);
        for (std::string word; words >> word;) {
            const auto rule = rules.find(word);
            result += rule == rules.end()
                          ? word + " "
                          : expand(rule->second[depth > 0 ? random_() % rule->second.size() : 0],
                                   depth - 1);
        }
        return result;
    }

private:
    std::mt19937 random_;
};

std::string respelled(const std::string& program, const Style& spelling) {
    const auto sign = [&](const std::string& s) {
        return spelling.replaced.count(s) != 0 ? spelling.replaced.at(s) : s;
    };
    std::string text;
    std::istringstream words(program);
    for (std::string word; words >> word;) {
        const bool is_keyword =
            word.size() > 1 && std::all_of(word.begin(), word.end(),
                                           [](char c) { return c >= 'A' && c <= 'z' && c != '^'; });
        text += word == "{text}"   ? sign("{") + "text" + sign("}")
                : word == "1.5#-3" ? "1.5" + sign("#") + sign("-") + "3"
                : is_keyword       ? spelling.keyword(word)
                                   : sign(word);
        text += word == ";" ? "\n" : " ";
    }
    return text;
}

std::string outline(const Statement& root) {
    std::string text;
    const auto number = [&](auto value) {
        text += std::to_string(static_cast<std::size_t>(value)) + " ";
    };
    const auto names = [&](const std::vector<Name>& list) {
        for (const Name& name : list) text += name.text + ",";
    };
    for_each_statement(root, [&](const Statement& statement) {
        number(statement.form);
        number(statement.body.size());
        names(statement.labels);
        for (const ForElement& element : statement.elements) number(element.form);
        for (const Declaration& declaration : statement.declarations) {
            number(declaration.kind);
            number(declaration.type);
            number(declaration.own);
            names(declaration.formals);
            for (const Segment& segment : declaration.segments) names(segment.names);
            for (const Segment& specification : declaration.specifications) {
                number(specification.kind);
            }
            for (const Statement& body : declaration.body) text += outline(body);
        }
        for_each_expression(statement, [&](const Expression& whole) {
            for_each_part(whole, [&](const Expression& part) {
                number(part.form);
                number(part.sign);
                number(part.joint);
                number(part.operands.size());
                text += part.text + ";";
            });
        });
    });
    return text;
}

std::string tree_of(const std::string& source, const std::string& stropping) {
    Translation result;
    result.sources = decode({{"t.alg", source}}, "", result.diagnostics);
    ScannedText text = take_in(result.sources, nullptr, {}, result.diagnostics);
    const std::vector<Unit> units = parse(result.sources, text, result.diagnostics);
    INFO(source);
    CHECK(text.files[0].stropping.name == stropping);
    const std::string said = shown(result);
    REQUIRE((said.find("error") == said.npos && said.find("warning") == said.npos));
    return outline(units.at(0).programs.at(0));
}

}  // namespace

TEST_CASE("every spelling of a program gives the same tree", "[scan]") {
    const std::vector<Style> all = spellings();
    for (unsigned seed = 1; seed <= 150; ++seed) {
        const std::string program =
            Sentences(seed).expand("begin real x , y1 , αβ ; D ; S ; S end", 8);
        const std::string expected = tree_of(respelled(program, all[0]), "reserved");
        for (const Style& spelling : all) {
            const std::string source = respelled(program, spelling);
            INFO(source);
            REQUIRE(tree_of(source, spelling.stropping) == expected);
        }
    }
}

}  // namespace a60tocpp
