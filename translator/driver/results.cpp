#include "driver/results.hpp"

#include <set>

#include "page/page.hpp"
#include "project/forms.hpp"
#include "project/readme.hpp"
#include "python/module.hpp"
#include "source/unicode.hpp"

namespace a60tocpp {

void note_how_it_was_read(const ScannedText& text, Translation& result) {
    for (const ScannedFile& file : text.files) {
        if (file.defines != nullptr) break;
        const Stropping& stropping = file.stropping;
        const std::string option =
            stropping.name.empty() ? "" : " (--stropping=" + std::string(stropping.name) + ")";
        result.spellings.push_back(std::string(stropping.description) + option +
                                   ", --dialect=" + file.dialect->name);
        if (result.data.empty()) result.data_start = file.data_start;
        result.data += file.data;
        result.has_margins = result.has_margins || file.has_margins;
    }
}

std::vector<OutputFile> project_of(cpp::Output& output, std::vector<print::Text> texts,
                                   const Facts& facts, bool with_python,
                                   const Translation& result) {
    project::Forms forms(output);
    python::Module module;
    if (with_python) {
        forms.set("python", "yes");
        module = python::module_of(output, facts);
    }
    std::vector<OutputFile> files{
        {"CMakeLists.txt", forms.filled("project.cmake")},
        {"cmake/" + output.project + "Config.cmake", forms.filled("config.cmake")},
        {"cmake/units.cmake", forms.filled("units.cmake")},
        {".clang-format", forms.filled("clang-format.yml")},
        {"debug.py", forms.filled("debug.py")},
        {"README.md", project::readme(output, facts, result.diagnostics, module.readme)},
        {std::string(project::page_name), page::page_of(result.listing)}};
    if (forms.has("programs")) {
        files.push_back({"tests/CMakeLists.txt", forms.filled("tests.cmake")});
        files.push_back({"tests/run.cmake", forms.filled("run.cmake")});
        files.push_back({"tests/compare.cpp", forms.filled("compare.cpp")});
    }
    for (std::size_t i = 0; i < texts.size(); ++i) {
        files.push_back({output.files[i].path, std::move(texts[i].text)});
    }
    std::move(module.files.begin(), module.files.end(), std::back_inserter(files));
    return files;
}

std::map<std::uint32_t, std::string> descriptions_of(const Program& program,
                                                     const TranslateOptions& options) {
    std::map<std::uint32_t, std::string> descriptions;
    if (!program.is_library && !program.is_project) return descriptions;
    for (std::uint32_t file = 0; file < program.units.size(); ++file) {
        if (program.is_of_dialect(program.units[file].end)) continue;
        const auto found = options.find_companion((*program.sources)[file].name(), "txt");
        if (!found) continue;
        Diagnostics guesses;  // a wrong guess at the encoding of a comment changes no result
        const SourceFile decoded = decode(*found, "", file, guesses);
        std::string text = to_utf8(decoded.text());
        text.erase(text.find_last_not_of(" \t\n") + 1);
        text.erase(0, text.find_first_not_of('\n'));
        if (!text.empty()) descriptions[file] = std::move(text);
    }
    return descriptions;
}

void add_test_data(const cpp::Output& output, const ScannedText& text,
                   const CompanionFinder& find_companion, Translation& result) {
    std::set<std::size_t> served;
    for (const cpp::File& file : output.files) {
        // Only the first program of a source gets the files that lie beside that.
        if (file.kind != cpp::File::Kind::program || !served.insert(file.source).second) continue;
        const std::string& source = result.sources[file.source].name();
        const auto input = find_companion(source, "in");
        const std::string data = text.files[file.source].data + (input ? input->bytes : "");
        if (!data.empty()) result.project.push_back({"tests/" + file.stem() + ".in", data});
        if (const auto expected = find_companion(source, "expected")) {
            result.project.push_back({"tests/" + file.stem() + ".expected", expected->bytes});
        }
    }
}

}  // namespace a60tocpp
