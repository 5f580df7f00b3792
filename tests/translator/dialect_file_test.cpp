#include <algorithm>

#include "intake/catalogue.hpp"
#include "source/unicode.hpp"
#include "translating.hpp"

namespace a60tocpp {
namespace {

TranslateOptions in_dialect(const std::string& text) {
    TranslateOptions options;
    options.dialect_file = {"my.dialect", text};
    options.intake.find_file = [](const std::string& name, const std::string& /*beside*/) {
        const char* const bytes = name == "base"     ? "sign: ± ≠\n"
                                  : name == "circle" ? "extends: circle\n"
                                                     : "case: small\n";
        return name == "none" ? std::nullopt : std::optional<InputFile>({name, bytes});
    };
    return options;
}

std::string mistakes_in(const std::string& text) {
    return diagnostics_of("begin end", in_dialect(text));
}

TEST_CASE("no built-in dialect has a mistake", "[dialect]") {
    for (const Dialect& dialect : builtin_dialects()) {
        INFO(dialect.name);
        const std::string text = to_utf8(dialect.text->source.text());
        CHECK(diagnostics_of("begin end", in_dialect(text)).find("error") == std::string::npos);
    }
}

TEST_CASE("a mistake in a setting is reported where it stands", "[dialect]") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"# fine\nsgin: ± ≠", "2:1: error: 'sgin' is no setting; did you mean 'sign'?"},
        {"case folded", "1:1: error: expected a setting"},
        {"case: upper", "1:7: error: 'upper' is not one of kept, folded"},
        {"sign: ±", "1:1: error: 'sign' needs 2 values"},
        {"sign: ± ≠ =", "1:11: error: 'sign' takes at most 2 values"},
        {"sign: x ×", "1:7: error: 'x' is no sign"},
        {"sign: ± unequal", "1:9: error: 'unequal' is no sign or keyword"},
        {"quotes: \" \"", "1:1: error: 'quotes' needs 2 values"},
        {"in-string: * \"a", "1:14: error: this value has no closing"},
        {R"(layout: c "\e")", "1:12: error: the escapes are"},
        {"ignore: *", "1:9: error: '*' cannot start or end with a *"},
        {"include: <a>b>", "1:10: error: '<a>b>' is no header"},
        {"extension: mod", "1:12: error: this extension needs a procedure '#mod'"},
        {"case: kept\nextends: mc", "2:1: error: 'extends' comes first"},
        {"extends: none", "1:10: error: 'none' is no built-in dialect"},
    };
    for (const auto& [text, message] : cases) {
        CHECK(holds(mistakes_in(text), "my.dialect:" + message));
    }
    CHECK(holds(mistakes_in("extends: circle"), "in a circle"));
    CHECK(holds(mistakes_in("extends: wrong"), "wrong:1:7: error"));
}

TEST_CASE("so is one in a procedure, used or not", "[dialect]") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"procedure p; x :=;", "2:18: error: expected an expression"},
        {"procedure p; x := 1;", "2:14: error: 'x' is not declared"},
        {"procedure p; code;", "2:14: error: here 'code' needs C++ in braces"},
        {"procedure p; code \"std::abort\";",
         "2:19: error: this names no function with its header"},
        {"procedure p; code \"a60::stop\";", "2:19: error: the function needs its header"},
        {"procedure p; code \"a60::stop, in a60/fault.hpp, fast\";",
         "2:19: error: 'fast' is no clause"},
        {"procedure p; real x; code \"a60::stop, in a60/fault.hpp\";",
         "2:19: error: 'x' is not a formal"},
        {"procedure p;; procedure p;;", "2:25: error: the procedure 'p' is defined twice"},
        {"procedure #power;;", "2:11: error: an operator must be"},
        {"begin end", "2:1: error: a dialect file holds no program"},
    };
    for (const auto& [text, message] : cases) {
        CHECK(holds(mistakes_in("procedures:\n" + text), "my.dialect:" + message));
    }
}

TEST_CASE("so is a support function that does not exist or does not fit", "[dialect]") {
    const std::string of_x = "procedures:\nreal procedure p(x); value x; real x; code ";
    const std::string root = "\"a60::sqrt, in a60/math.hpp, faults\";";
    CHECK(mistakes_in(of_x + root).empty());
    CHECK(holds(mistakes_in(of_x + "\"a60::sqr, in a60/math.hpp\";"),
                "has no function 'a60::sqr'; did you mean 'a60::sqrt'?"));
    CHECK(holds(mistakes_in(of_x + "\"a60::sqrt, in a60/roots.hpp\";"), "is in a60/math.hpp"));
    CHECK(holds(mistakes_in("procedures:\nreal procedure p; code " + root), "takes 1 parameter"));
    CHECK(holds(mistakes_in("procedures:\nreal procedure p(s); string s; code " + root),
                "takes as parameter 1 a real"));
    CHECK(holds(mistakes_in("procedures:\nprocedure p(c, x); value c, x; integer c; real x; code "
                            "\"a60::inreal, in a60/io.hpp\";"),
                "a variable, which it assigns to"));
}

TEST_CASE("a setting about a procedure has to fit it", "[dialect]") {
    const std::string function = "\nprocedures:\nreal procedure f(x); real x; f := x;";
    CHECK(holds(mistakes_in("many: g" + function),
                "1:7: error: this file declares no procedure 'g'"));
    CHECK(holds(mistakes_in("many: f" + function), "needs two formals"));
    CHECK(
        holds(mistakes_in("labels: f" + function), "'labels' is for a procedure without a value"));
    CHECK(holds(mistakes_in("procedures:\nprocedure p(x); value x; x := 1;"),
                "cannot be assigned to"));
    CHECK(holds(mistakes_in("procedures:\nreal x;"),
                "2:1: error: a dialect file declares its variables"));
}

TEST_CASE("a dialect file's errors come before those of the program", "[dialect]") {
    const std::string told =
        diagnostics_of("begin p; q end", in_dialect("procedures:\nprocedure p; code;"));
    CHECK(told.rfind("my.dialect:2:14: error", 0) == 0);
    CHECK_FALSE(holds(told, "'p' is not declared"));
}

TEST_CASE("a recursion that can end stays one, with a note", "[dialect]") {
    const TranslateOptions options = in_dialect(
        "procedures:\ninteger procedure iabs(i); value i; integer i;\n"
        "iabs := if i < 0 then iabs(i + 2) else i;");
    const std::string source = "begin outinteger(1, iabs(-3)) end";
    CHECK(holds(diagnostics_of(source, options), "3:23: note: this is a recursive call"));
    CHECK_FALSE(holds(cpp_of(source, options), "a60::iabs"));
}

TEST_CASE("a message has the program's word for a dialect's operator", "[dialect]") {
    TranslateOptions options;
    options.dialect = find_builtin_dialect("gier");
    const std::string told =
        diagnostics_of("_b_e_g_i_n char := _r_o_u_n_d _t_r_u_e _e_n_d;", options);
    CHECK(holds(told, "of 'round' must be arithmetic"));
    CHECK_FALSE(holds(told, "gier.dialect"));
}

TEST_CASE("machine code gives way only to a procedure with its heading", "[dialect]") {
    const TranslateOptions options =
        in_dialect("machine-code: asm endasm\nprocedures:\nreal procedure tick; tick := 1;");
    const auto told_of = [&](const std::string& type) {
        return diagnostics_of("begin " + type + " procedure tick; asm 1 endasm; tick end", options);
    };
    CHECK(holds(told_of("real"), "warning: 'tick' is machine code; the dialect's procedure"));
    CHECK(holds(told_of("Boolean"), "warning: 'tick' is machine code, and is left for you"));
}

TEST_CASE("a dialect's own semicolon ends the search for a title", "[dialect]") {
    const std::string source = "THE REAL ROOTS\n'procedure' p ¶ 'begin'\n'comment' none ¶ 'end'";
    CHECK(diagnostics_of(source, in_dialect("sign: ¶ ;\ntitle: expected")).empty());
}

TEST_CASE("where case is folded, a library's procedure hides a standard one", "[dialect]") {
    const Translation translation =
        translate({{"main.alg", "begin outreal(1, sqrt(2)) end"},
                   {"own.alg", "real procedure SQRT(x); value x; real x; SQRT := x / 7;"}},
                  in_dialect("case: folded"));
    CHECK(holds(translation.cpp, "SQRT(2)"));
}

TEST_CASE("a remark after a setting is no value", "[dialect]") {
    const std::string source = "begin integer tape; ininteger(0, tape); print(tape ± 1) § end";
    const TranslateOptions options = in_dialect("ignore: § # a stop on the tape\nsign: ± ≠ # odd");
    CHECK(holds(cpp_of(source, options), "tape != 1"));
    CHECK(holds(cpp_of("begin print(maxint # 1) end", in_dialect("sign: # ≠")), "maxint() != 1"));
}

TEST_CASE("a value that hardly says what was meant is reported", "[dialect]") {
    CHECK(holds(mistakes_in(R"(layout: c “\n”)"), "1:11: error: the curly quotes are part of"));
    CHECK(holds(mistakes_in(R"(layout: c \n)"), "1:11: error: the backslash"));
    CHECK(holds(mistakes_in("ignore: stop"), "1:9: warning: 'stop' is also dropped from names"));
}

TEST_CASE("an ignored pattern takes no part of an expression", "[dialect]") {
    const std::string source = "begin outreal(1, 8 / 2 + 4 / 2) end";
    CHECK(holds(diagnostics_of(source, in_dialect("ignore: /*/")), "which would leave '82'"));
    CHECK(holds(cpp_of(source + " /* done */", in_dialect("ignore: /**/")), "8.0_r / 2"));
}

TEST_CASE("an ignored mark is no part of a string", "[dialect]") {
    CHECK(holds(cpp_of(R"(begin outstring(1, "a§b") end)", in_dialect("ignore: §")), R"("ab")"));
}

TEST_CASE("--encoding applies to a dialect file", "[dialect]") {
    TranslateOptions options = in_dialect("procedures:\nprocedure p; outstring(1, \"\xe4\xe0\");");
    options.intake.encoding = "cp1251";
    CHECK(holds(cpp_of("begin p end", options), "да"));
}

TEST_CASE("the extension while-do gives a while loop", "[dialect]") {
    const std::string source =
        "begin integer i, j; ininteger(0, i); if i > 9 then while i > 0 do begin j := i;"
        "while j > 1 do j := j % 2; i := i - j end else i := 1; outinteger(1, i) end";
    CHECK(holds(on_one_line(cpp_of(source, in_dialect("extension: while-do"))),
                "while (i > 0) { integer j = i; while (j > 1) { j /= 2; } i -= j; }"));
    CHECK(holds(diagnostics_of(source), "expected a statement, but found 'while'"));
}

TEST_CASE("the labels of while statements do not depend on the layout", "[dialect]") {
    TranslateOptions options = in_dialect("extension: while-do");
    options.analysis.literal = true;
    CHECK(holds(cpp_of("begin integer i; i := 3; while i > 0 do i := i - 1 end", options),
                "goto while_1;"));
}

TEST_CASE("a label switch may list a number that labels an inner block's statement", "[dialect]") {
    const std::string cpp =
        cpp_of("begin switch s := 7, 8; begin real x; go to s[1]; print(1); 7: print(2) end end",
               in_dialect("extension: label-switches"));
    CHECK(holds(cpp, "print(\"\", 2)"));
}

TEST_CASE("a heading agrees with the type that an untyped function turns out to have",
          "[dialect]") {
    const TranslateOptions options = in_dialect("extension: untyped-functions");
    const std::string rest = " procedure f; code; print(f) end; procedure f; f := true;";
    CHECK(holds(cpp_of("begin Boolean" + rest, options), "bool f()"));
    CHECK(holds(diagnostics_of("begin real" + rest, options), "which is a Boolean procedure"));
}

TEST_CASE("a dialect file extends another, and may forget its signs", "[dialect]") {
    const std::string source = "begin outinteger(1, if maxint ± 0 then 1 else 2) end";
    CHECK(holds(cpp_of(source, in_dialect("extends: base")), "maxint() != 0"));
    CHECK(holds(diagnostics_of(source, in_dialect("extends: base\nwithout: sign")),
                "is not a symbol"));
}

TEST_CASE("the output holds only the procedures that the program uses", "[dialect]") {
    const TranslateOptions options = in_dialect(
        "include: <cmath>\nprocedures:\nprocedure used; outreal(1, inner); real procedure inner; "
        "inner := 1;"
        "procedure spare;; real procedure tanh(x); value x; real x; code {return std::tanh(x);};");
    const std::string plain = cpp_of("begin used end", options);
    CHECK(holds(plain, "real inner() {"));
    for (const char* absent : {"spare", "tanh", "<cmath>"}) CHECK_FALSE(holds(plain, absent));
    const std::string with_cpp = cpp_of("begin real x; procedure p; x := TANH(x); p end", options);
    CHECK(holds(with_cpp, "inline real tanh(real x) {\n    return std::tanh(x);\n}"));
    CHECK(holds(with_cpp, "#include <cmath>"));
}

TEST_CASE("a user's names and a dialect's stay apart", "[dialect]") {
    TranslateOptions options =
        in_dialect("procedures:\nprocedure space; outstring(1, \" \"); procedure gap; space;");
    options.link.as_library = true;
    const std::string cpp =
        cpp_of("procedure line; gap; procedure space; begin integer code; code := 1 end;", options);
    CHECK(holds(cpp, "void gap() {\n    space_2();"));
    CHECK(holds(cpp, "void space() {"));
}

TEST_CASE("marked keywords may stand beside reserved words", "[dialect]") {
    const TranslateOptions options = in_dialect("keywords: reserved\nkeyword-mark: ! before");
    CHECK(holds(cpp_of("!begin Boolean b; b := !b; print(b) end", options), "!b"));
}

TEST_CASE("the mark of a keyword ends a number that it could go on", "[dialect]") {
    for (const char mark : {'.', '#', '@'}) {
        std::string source = "!begin !real x; !if x < 1 !then x := 2.5!else x := 3; print(x) !end";
        std::replace(source.begin(), source.end(), '!', mark);
        const std::string setting = std::string("keyword-mark: ") + mark + " before";
        CHECK(holds(cpp_of(source, in_dialect(setting)), "x = 2.5_r;"));
    }
}

TEST_CASE("strings follow the dialect's quotes and layouts", "[dialect]") {
    const TranslateOptions options = in_dialect(
        "quotes: < >\nin-string: * \" \"\nin-string: \" \" \"\"\nlayout: c \"\\n\"\nlayout-code: "
        "b\nignore: #99");
    CHECK(holds(cpp_of("begin outstring(1, <a *b#12<2c C 33b>>) #07 end", options),
                R"("a b\n\n\n!")"));
    CHECK(holds(cpp_of("begin outstring(1, <<2b>>) end",
                       in_dialect("quotes: < >\nlayout-code: b\nlayout: b -")),
                R"("--")"));
    CHECK(holds(diagnostics_of("begin outstring(1, <<x>>) end", options),
                "1:21: warning: this inner string is no layout"));
}

}  // namespace
}  // namespace a60tocpp
