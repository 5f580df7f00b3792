// What a source may hold besides ALGOL, and how its dialect is found.
#include "intake/catalogue.hpp"
#include "translating.hpp"

namespace a60tocpp {
namespace {

constexpr const char* hello = "begin outstring(1, \"hello\") end";

Translation translated(const std::string& source, const char* dialect = nullptr) {
    TranslateOptions options;
    if (dialect != nullptr) options.dialect = find_builtin_dialect(dialect);
    return translate({{"t.alg", source}}, options);
}

std::string detected_in(const std::string& source) {
    const Translation translation = translated(source);
    INFO(shown(translation));
    CHECK_FALSE(translation.diagnostics.has_errors());
    const std::string& spelling = translation.spellings.at(0);
    return spelling.substr(spelling.rfind('=') + 1);
}

TEST_CASE("the data of a job is the cards after //GO.SYSIN", "[margins]") {
    const std::string job =
        "//J EXEC ALGOFCLG\n//ALGOL.SYSIN DD *\n'BEGIN' OUTREAL(1, 1) 'END'\n/*\n"
        "//GO.SYSIN DD *\n1 2\n3\n/*\n//GO.ALGLDD02 DD *\n4 5\n/*\n";
    CHECK(detected_in(job) == "algolf");
    CHECK(translated(job).data == "1 2\n3\n");
    CHECK(holds(shown(translated(job)), "10:1: note: this looks like data"));
}

TEST_CASE("numbers in the comment after the last end are pointed out", "[margins]") {
    CHECK(holds(diagnostics_of(std::string(hello) + "\n1.5, -2\n"),
                "2:1: note: this looks like data"));
    CHECK(diagnostics_of(std::string(hello) + " 12\nof May 1962\n").empty());
}

TEST_CASE("half a program is told to be joined to the other", "[margins]") {
    CHECK(
        holds(shown(translated("T;\n\"BEGIN\" \"REAL\" X;", "elliott903")), "the first part of a"));
    CHECK(holds(shown(translated("X := 1 \"END\";", "elliott903")), "the second part of a"));
}

TEST_CASE("only a library request makes a KDF9 program Kidsgrove's", "[margins]") {
    CHECK(holds(translated("!begin !library A1; !end |", "kdf9").spellings[0], "=kidsgrove"));
    CHECK(holds(translated("!begin !comment !library A1; !end |", "kdf9").spellings[0], "=kdf9"));
}

TEST_CASE("a program that would print otherwise under NASE or jff gets a note", "[margins]") {
    const std::string nase = R"('begin' outinteger(1, 1); outstring(1, "\n") 'end')";
    CHECK(holds(diagnostics_of(nase), "1:9: note: this program has the marks of NASE"));
    CHECK(holds(diagnostics_of("begin outreal (1, 0.1) end"), "--dialect=jff"));
    CHECK(shown(translated(nase, "revised")).empty());
    CHECK(diagnostics_of("'begin' outstring(1, \"the same\") 'end'").empty());
    CHECK(diagnostics_of("begin outreal(1, 0.1) end").empty());
}

TEST_CASE("a title is kept as a comment, with a warning", "[margins]") {
    for (const std::string title :
         {"Sums, second try", "//JOB1 JOB (12),'SMITH'\n// EXEC ALGOFCLG",
          "The real roots, where we begin", "Integer square roots", "Test 1: sums *\\"}) {
        CHECK(holds(cpp_of(title + "\n" + hello), "// " + title.substr(0, 10)));
        CHECK(holds(diagnostics_of(title + "\n" + hello),
                    "1:1: warning: the text before the program"));
    }
    CHECK(holds(cpp_of("Real roots\n'begin' 'real' Real; Real := 1; outreal(1, Real) 'end'"),
                "// Real roots"));
    CHECK(holds(cpp_of("Title.\nagain: begin if false then go to again end"), "// Title.\n"));
}

TEST_CASE("a library's title may hold a keyword", "[margins]") {
    CHECK(holds(cpp_of("THE REAL ROOTS\nreal procedure p; p := 1;", as_header()), "real p()"));
    CHECK(holds(cpp_of("An integer sort\n'procedure' p;;", as_header()), "void p()"));
    CHECK_FALSE(holds(diagnostics_of("Real\nprocedure p; p := 1;", as_header()), "title"));
}

TEST_CASE("what looks like ALGOL is never skipped", "[margins]") {
    for (const std::string before :
         {"switch s := l;", "integer i\n", "procdure p;", "% procedure p;", "x := 1;"}) {
        CHECK(holds(diagnostics_of(before + "\n" + hello), "error"));
    }
    for (const std::string after :
         {"switch s := l;", "note\nprocedure p;;", "x := 1 end", "spare procedure p;;"}) {
        CHECK(holds(diagnostics_of(hello + (";\n" + after)), "error"));
    }
    CHECK(translated("T|\n_b_e_g_i_n _e_n_d|\n1; _r_e_a_l x;", "kdf9").diagnostics.has_errors());
}

TEST_CASE("a statement before the first begin or after the last end is an error", "[margins]") {
    const std::string program = "begin integer i; procedure p;; L: i := 1 end";
    for (const char* after : {"outinteger(1, i)", "go to L", "i := 2", "if i > 0 then p"}) {
        for (const char* between : {";\n", "\n"}) {
            CHECK(holds(diagnostics_of(program + between + after), "2:1: error"));
        }
    }
    CHECK(holds(diagnostics_of(program + ";\np;"), "2:1: error"));
    for (const char* before : {"outstring(1, \"a\");", "start(1);", "go to L;"}) {
        CHECK(holds(diagnostics_of(before + ("\n" + program)), "1:1: error"));
    }
    CHECK(holds(diagnostics_of(program + ";\noutinteger(1, i)"), "after the program's last 'end'"));
    CHECK_FALSE(holds(diagnostics_of(program + ";\nIf in doubt, see the table (p. 3)."), "error"));
}

TEST_CASE("text after the program is data only where the dialect puts it there", "[margins]") {
    const Translation plain = translated(std::string(hello) + ";\nthat is the end of it, 1 2 3");
    CHECK(holds(shown(plain),
                "2:1: warning: the text after the end of the program is not translated"));
    CHECK(plain.data.empty());
    CHECK(translated("T|\n_b_e_g_i_n _e_n_d of it|\n1; 2;\n|", "kdf9").data == "\n1; 2;\n|\n");
    CHECK(translated("!begin !end\n|\n|", "kdf9").data.empty());
    const Translation elliott = translated("T;\n\"BEGIN\" \"END\" T\n 1 2<! Halt !>", "elliott903");
    CHECK(elliott.data == " 1 2\n");
    CHECK(shown(elliott).empty());
}

TEST_CASE("the end of a procedure is not that of the program", "[margins]") {
    CHECK(holds(diagnostics_of("procedure p(x); real x; begin end; oops"), "error"));
    CHECK(holds(cpp_of("begin p end; comment more; procedure p; begin end; ;"), "void p()"));
}

TEST_CASE("a dialect is detected by its marks", "[margins]") {
    CHECK(detected_in("!begin writetext(30, {a}) !end |") == "kdf9");
    CHECK(detected_in("T|\n_b_e_g_i_n writetext(30, _[a_]) _e_n_d|") == "kdf9");
    CHECK(detected_in("algol<\n_b_e_g_i_n writetext(|<<a|>) _e_n_d;") == "gier");
    CHECK(detected_in("T;\n\"BEGIN\" \"PRINT\" 1 \"END\";") == "elliott903");
    CHECK(detected_in("T'\nBEGIN PRINT SAMELINE, 1' END'") == "elliott803");
    CHECK(detected_in("#lang algol60\nbegin printnln(1) end") == "racket");
}

TEST_CASE("but never for a valid program", "[margins]") {
    CHECK(detected_in("_b_e_g_i_n outstring(1, |<<a|>) _e_n_d") == "revised");
    CHECK(detected_in("\"BEGIN\" \"COMMENT\" \"PRINT\"; \"END\"") == "cdc");
}

TEST_CASE("a detected dialect is named in a note", "[margins]") {
    CHECK(holds(diagnostics_of("T'\nBEGIN PRINT SAMELINE, 1' END'"),
                "note: by its marks, this is read with --dialect=elliott803"));
    const std::string cdc = diagnostics_of(R"("BEGIN" OUTREAL(61, 1) "END")");
    CHECK(holds(cdc, "note: by its keywords in double quotes, this is read with --dialect=cdc"));
    CHECK(diagnostics_of(hello).empty());
}

TEST_CASE("a declared name, a string or a comment is no mark of a dialect", "[margins]") {
    for (const std::string mark : {"procedure punch(n); integer n;;", "integer sameline;",
                                   "comment punch(1) is the tape;", "outstring(1, `sameline');"}) {
        const std::string messages = diagnostics_of("begin integer n; " + mark + " N := 1 end");
        CHECK(holds(messages, "error: 'N' is not declared"));
        CHECK_FALSE(holds(messages, "by its marks"));
    }
}

TEST_CASE("otherwise the error names the dialect", "[margins]") {
    CHECK(holds(diagnostics_of("'begin' 'real' x; x := 2 'up' 3 'end'"), "--dialect=kdf9"));
    CHECK(holds(diagnostics_of("begin vprint(1) end"), "--dialect=nase"));
    CHECK(
        holds(diagnostics_of("begin outstring(1, `a\\n') end"), "1:22: warning: in these quotes"));
}

TEST_CASE("what is out of scope is called by its name", "[margins]") {
    const std::string burroughs =
        diagnostics_of("BEGIN\nFILE OUT LINE 4(2,15);\nFORMAT F(I6);\nWRITE(LINE, F, 1)\nEND.");
    CHECK(holds(burroughs, "2:1: error: this is Burroughs Extended ALGOL"));
    for (const std::string pattern : {"b _s_h_i_f_t 1", "_4_0 0", "(_i_n_t_e_g_e_r b) > 0"}) {
        CHECK(holds(
            shown(translated("_b_e_g_i_n _b_o_o_l_e_a_n b; b := " + pattern + " _e_n_d", "gier")),
            "bit patterns"));
    }
}

TEST_CASE("machine code is kept as a comment, and warned of", "[margins]") {
    const Translation kdf9 = translated(
        "!begin !real !procedure time;\n!KDF9 SET 17; OUT; !EXIT; !ALGOL;\n"
        "!if time > 0 !then !KDF9 ERASE; !ALGOL !end",
        "kdf9");
    CHECK(holds(kdf9.cpp,
                "// !KDF9 SET 17; OUT; !EXIT; !ALGOL\n// To be defined in C++.\nreal time();"));
    CHECK(holds(on_one_line(kdf9.cpp),
                "// !KDF9 ERASE; !ALGOL undefined(\"machine code was reached\");"));
    CHECK(holds(shown(kdf9), "1:25: warning: 'time' is machine code"));
    CHECK(holds(shown(kdf9), "3:20: warning: machine code has no translation"));
    CHECK(holds(shown(translated("!begin !KDF9 OUT; !end", "kdf9")),
                "1:8: error: this machine code has no keyword"));
    CHECK(holds(diagnostics_of("begin inline(\"exit(0);\") end"), "1:7: warning: 'inline' lacks"));
}

TEST_CASE("names may hold underscores, also like those that we make up", "[margins]") {
    const std::string cpp = cpp_of(
        "begin integer a__b, a_b, main_program, INT_MAX, end_value; a__b := 1; a_b := 2;"
        "main_program := 3; INT_MAX := 4; end_value := 5; print(a__b + a_b + main_program + "
        "INT_MAX + end_value \\= 0 && true || false) end");
    CHECK(holds(cpp, "a_b + a_b_local + main_program + INT_MAX_ + end_value != 0"));
}

TEST_CASE("a name may end in an underscore", "[margins]") {
    CHECK(holds(cpp_of("begin integer n_, n; ininteger(0, n); ininteger(0, n_); print(n_ - n) end"),
                "n_ - n"));
    CHECK(holds(cpp_of("begin integer p, q; ininteger(0, p); ininteger(0, q); print(p_<q) end"),
                "p <= q"));
}

TEST_CASE("a program cannot write the translator's own names", "[margins]") {
    for (const std::string name : {"#print", "#case1", "#UNDEFINED"}) {
        CHECK(holds(diagnostics_of("begin " + name + "(1) end"),
                    "1:7: error: '" + name + "' is a name of the translator's own"));
    }
}

}  // namespace
}  // namespace a60tocpp
