#include "source/suggest.hpp"
#include "source/unicode.hpp"
#include "translator/translating.hpp"

namespace a60tocpp {
namespace {

using namespace std::string_literals;

std::string decoded(const std::string& bytes, const std::string& encoding = "") {
    Diagnostics diagnostics;
    const Sources sources = decode({{"t.alg", bytes}}, encoding, diagnostics);
    return diagnostics.has_errors() ? "refused" : to_utf8(sources[0].text());
}

}  // namespace

TEST_CASE("encodings are detected", "[source]") {
    CHECK(decoded("a×b") == "a×b\n");
    CHECK(decoded("\xEF\xBB\xBF"
                  "a×b") == "a×b\n");
    CHECK(decoded("a\xD7"
                  "b \x93x\x94") == "a×b “x”\n");
    CHECK(decoded("\xFF\xFE"
                  "a\0\xD7\0"s) == "a×\n");
    CHECK(decoded("\xFE\xFF\0a\0\xD7"s) == "a×\n");
    CHECK(decoded("a\0b\0c\0"s) == "abc\n");
}

TEST_CASE("other encodings have to be named", "[source]") {
    const std::string cp1251 = "\xED\xE0\xF7\xE0\xEB\xEE";
    CHECK(decoded(cp1251) == "refused");
    CHECK(holds(diagnostics_of(cp1251), "--encoding"));
    CHECK(decoded(cp1251, "cp1251") == "начало\n");
    CHECK(decoded("\x93\xFA\x96\x7B", "shift-jis") == "日本\n");
    CHECK(decoded("××× \xD7") == "refused");
}

TEST_CASE("the last letter is not lost where an accent could follow it", "[source]") {
    CHECK(decoded("end", "cp1258") == "end\n");
    CHECK(decoded("\xF9", "cp1255") == "ש\n");
}

TEST_CASE("a guess at the encoding, or at cards, is announced", "[source]") {
    const std::string western = "begin outstring(1, \"\xE9\") end";
    CHECK(holds(diagnostics_of(western), "1:21: note: this is not UTF-8"));
    TranslateOptions options;
    options.intake.encoding = "WINDOWS-1252";
    CHECK(diagnostics_of(western, options).empty());
    CHECK(holds(diagnostics_of("begin end" + std::string(63, ' ') + "00000010"),
                "note: columns 73 to 80"));
}

TEST_CASE("a backslash and a tilde in Shift-JIS are ASCII's", "[source]") {
    // The second byte of the first character is that of a backslash.
    for (const char* name : {"shift-jis", "SJIS", "cp932"}) {
        CHECK(decoded("\x95\\\\t~\x81\x8F", name) == "表\\t~￥\n");
    }
    CHECK(decoded("\xA5", "latin1") == "¥\n");
}

TEST_CASE("line ends become one kind, and a final Ctrl-Z goes", "[source]") {
    CHECK(decoded("a\r\nb\rc\nd\r\n\x1A") == "a\nb\nc\nd\n");
}

TEST_CASE("sequence numbers go only from a deck of cards", "[source]") {
    const auto card = [](const std::string& text, const char* number) {
        return text + std::string(72 - text.size(), ' ') + number + "\n";
    };
    CHECK(decoded(card("A", "X0000010") + "B\n" + card("C", "X0000020") + card("D", "X0000030")) ==
          "A\nB\nC\nD\n");
    const std::string free_form = "begin\n" + card("x :=", "12345678") + "end\n";
    CHECK(decoded(free_form) == free_form);
}

TEST_CASE("the caret allows for tabs, and for wide and combining characters", "[source]") {
    const std::string indent(8, ' ');
    CHECK(holds(diagnostics_of("begin\n\t$ end"),
                "t.alg:2:2: error: '$' is not a symbol of ALGOL 60\n" + indent + "$ end\n" +
                    indent + "^\n"));
    CHECK(holds(diagnostics_of("begin real 漢字$ end"), "\n" + std::string(15, ' ') + "^\n"));
    CHECK(holds(diagnostics_of("b̲e̲g̲i̲n̲ $ e̲n̲d̲"), "\n      ^\n"));
}

TEST_CASE("colour is used only on request, and control characters never get through", "[source]") {
    const Translation translation = translate({{"t\033.alg", "begin \033[2J end"}}, {});
    CHECK_FALSE(holds(shown(translation), "\033"));
    CHECK(holds(shown(translation, {true}), "\033[1;31merror"));
}

TEST_CASE("a scanning confusion is nearer than another slip", "[source]") {
    Suggester suggester("l0W");
    for (const char* candidate : {"l0t", "IOW", "high"}) suggester.consider(candidate);
    CHECK(suggester.best() == "IOW");
    Suggester short_name("x");
    short_name.consider("y");
    CHECK(short_name.best().empty());
}

}  // namespace a60tocpp
