// What the translator believes of the support library.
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

}  // namespace
}  // namespace a60tocpp
