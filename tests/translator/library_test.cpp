// What the translator believes of the support library, and the variables of a user's library.
#include <filesystem>
#include <fstream>
#include <set>

#include "dialect/library.hpp"
#include "translating.hpp"

namespace a60tocpp {
namespace {

/// The text of a header, and of all that it includes from the support library.
std::string text_with_includes(const std::string& header, std::set<std::string>& seen) {
    constexpr std::string_view directive = "#include <";
    std::ifstream file(std::filesystem::path(A60_SUPPORT_INCLUDE) / header);
    std::string text;
    for (std::string line; std::getline(file, line);) {
        text += line + '\n';
        if (line.rfind(directive, 0) != 0) continue;
        const std::string next = line.substr(directive.size(), line.find('>') - directive.size());
        if (seen.insert(next).second) text += text_with_includes(next, seen);
    }
    return text;
}

TEST_CASE("each known item has its own row, and is in its header", "[library]") {
    for (const LibraryItem& known : library_items) {
        CHECK(&item_of(known.item) == &known);
        if (known.item == Library::other) continue;
        std::set<std::string> seen;
        const std::string name(known.name);
        const std::string text =
            text_with_includes("a60/" + std::string(known.header) + ".hpp", seen);
        INFO(name);
        CHECK((holds(text, " " + name + "(") || holds(text, " " + name + " ") ||
               holds(text, "::" + name + ";")));
    }
}

TEST_CASE("a dialect cannot give a known function another heading", "[library]") {
    TranslateOptions options;
    options.dialect_file = {
        "my.dialect",
        R"(procedures: integer procedure floor; code "a60::entier, in a60/convert.hpp";)"};
    CHECK(holds(diagnostics_of("begin print(floor) end", options), "takes 1 parameter"));
}

TEST_CASE("a library's variables are public, and its routines name them", "[library]") {
    const Translation translation = translate(
        {{"l.alg",
          "procedure p(x); real x; begin if first then eps := 1; w[1] := 2; x := w[1] end;"},
         {"v.alg", "real spare; real eps; comment the precision;\nBoolean first;"},
         {"w.alg", "'ARRAY' W[-1:3];"}},
        as_header());
    CHECK(shown(translation).empty());
    for (const char* part :
         {"/// the precision\n/// The variable eps. Each thread has its own",
          "inline thread_local real spare", "W({-1, 3})", "- It sets this thread's eps and W.",
          "- It reads this thread's first"}) {
        CHECK(holds(translation.cpp, part));
    }
}

TEST_CASE("a program gets the library's variables that it reaches", "[library]") {
    const Translation translation =
        translate({{"p.alg", "begin outreal(1, eps) end"}, {"v.alg", "real eps, spare;"}}, {});
    CHECK(shown(translation).empty());
    CHECK(holds(translation.cpp, "real eps"));
    CHECK_FALSE(holds(translation.cpp, "spare"));
    CHECK_FALSE(holds(translation.cpp, "thread_local"));
}

TEST_CASE("a library's variables have constant bounds and distinct names", "[library]") {
    CHECK(holds(diagnostics_of("integer n; array a[1:n]; procedure p; a[1] := 0;"),
                "1:22: error: 'a' stands outside every block"));
    for (const char* other : {"integer x;", "procedure x;;", "procedure x; code;"}) {
        const std::string messages =
            shown(translate({{"a.alg", "real x; procedure p;;"}, {"b.alg", other}}, {}));
        CHECK(holds(messages, "error: 'x' is declared twice"));
        CHECK(holds(messages, "a.alg:1:6: note"));
    }
    CHECK(holds(diagnostics_of("real procdure f; begin f := 1 end"), "meant to be 'procedure'?"));
    CHECK(holds(diagnostics_of("real x; begin procedure x; code; x end"), "no procedure"));
}

}  // namespace
}  // namespace a60tocpp
