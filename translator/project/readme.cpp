#include "project/readme.hpp"

#include <boost/algorithm/string/case_conv.hpp>
#include <cctype>
#include <map>

#include "project/forms.hpp"
#include "project/review.hpp"
#include "rewrite/snake_case.hpp"

namespace a60tocpp::project {
namespace {

using FileKind = cpp::File::Kind;

/// Escapes the text, so that Markdown shows it as it is.
std::string escaped(std::string_view text) {
    constexpr std::string_view signs = "\\`*_[]<>&|~$";
    const std::string shown = printable(text);
    const auto is_in_word = [&](std::size_t i) {
        return i < shown.size() && std::isalnum(static_cast<unsigned char>(shown[i])) != 0;
    };
    std::string out;
    for (std::size_t i = 0; i < shown.size(); ++i) {
        const bool joins_words = shown[i] == '_' && is_in_word(i - 1) && is_in_word(i + 1);
        if (signs.find(shown[i]) != signs.npos && !joins_words) out += '\\';
        out += shown[i];
    }
    return out;
}

std::string place_of(Location at, const Sources& sources) {
    const auto [name, line] = sources[at.file].place_of(at.offset);
    return escaped(base_name(name)) + ":" + std::to_string(line);
}

std::string introduction(const cpp::Output& output) {
    Forms forms(output);
    forms.set("title", escaped(output.project));
    return forms.filled("introduction.md");
}

std::string routines(const cpp::Output& output, const Program& program) {
    std::map<Location, const Procedure*> originals;
    for (const Procedure& procedure : program.procedures) {
        if (procedure.declaration != nullptr) originals.emplace(procedure.self->at, &procedure);
    }
    std::string rows;
    for (const cpp::File& file : output.files) {
        for (const cpp::Statement& member : file.members) {
            if (file.kind != FileKind::declarations || !member.is<cpp::Define>()) continue;
            if (member.as<cpp::Define>()->is_helper || member.as<cpp::Define>()->is_overload) {
                continue;
            }
            const Procedure& original = *originals.at(member.at);
            const long number = original.declaration->code_number;
            rows += "| [`" + member.as<cpp::Define>()->name->name + "`](" + file.path + ") | " +
                    escaped(written_name(*original.self, *program.sources)) +
                    (number != 0 ? ", code " + std::to_string(number) : "") + " | " +
                    place_of(member.at, *program.sources) + " |\n";
        }
    }
    return rows.empty() ? "" : "\n## Routines\n\n| C++ | ALGOL | from |\n|---|---|---|\n" + rows;
}

std::string program_list(const cpp::Output& output) {
    std::string items;
    for (const cpp::File& file : output.files) {
        if (file.kind == FileKind::program) {
            items += "- [`" + file.stem() + "`](" + file.path + ")\n";
        }
    }
    if (items.empty()) return "";
    return "\n## Programs\n\nEach becomes an executable in `build`. Under `add_subdirectory` that "
           "takes `-D" +
           boost::to_upper_copy(output.project) + "_PROGRAMS=ON`.\n\n" + items;
}

std::string section(const std::string& title, const std::string& advice,
                    const std::vector<Finding>& findings, const Sources& sources) {
    std::string text = "\n### " + title + "\n\n";
    if (findings.empty()) return text + "None.\n";
    if (!advice.empty()) text += advice + "\n\n";
    for (const Finding& finding : findings) {
        text += "- " + escaped(finding.text) + " (" + place_of(finding.at, sources) + ")\n";
    }
    return text;
}

}  // namespace

std::string readme(cpp::Output& output, const Facts& facts, const Diagnostics& diagnostics,
                   const std::string& further_uses) {
    const Review review = review_of(output, facts, diagnostics);
    const Sources& sources = *facts.program->sources;
    const std::string page(page_name);
    return introduction(output) + further_uses +
           "\n## To review\n\nThe places are those in the ALGOL. [" + page + "](" + page +
           ")\nshows it beside the C++ as it was ported, with these notes at their lines.\n" +
           section("Warnings", "", review.warnings, sources) +
           section("Likely misprints",
                   "These are valid ALGOL, and were ported as they stand. Compare them with the "
                   "original.",
                   review.misprints, sources) +
           section("Guesses at expressions and results",
                   "ALGOL does not say which parameters are meant to be expressions in others, nor "
                   "which a\n"
                   "callback is to set. Compare these with the manual. To change one, port again "
                   "with `--pass`.",
                   review.guesses, sources) +
           section("Machine procedures", "", review.machine, sources) +
           section("Remaining jumps", "No loop or conditional says these without a flag or a copy.",
                   review.jumps, sources) +
           section("Routines with state",
                   "These remember something between calls, as with static variables. Each thread "
                   "has its own\n"
                   "copy, so a routine that is set up on one thread is not set up on another.",
                   review.state, sources) +
           routines(output, *facts.program) + program_list(output);
}

}  // namespace a60tocpp::project
