#include "driver/results.hpp"

#include "page/page.hpp"
#include "project/cmake.hpp"
#include "project/readme.hpp"

namespace a60tocpp {

void note_how_it_was_read(const ScannedText& text, Translation& result) {
    for (const ScannedFile& file : text.files) {
        if (file.defines != nullptr) break;
        const Stropping& stropping = file.stropping;
        const std::string option =
            stropping.name.empty() ? "" : " (--stropping=" + std::string(stropping.name) + ")";
        result.spellings.push_back(std::string(stropping.description) + option +
                                   ", --dialect=" + file.dialect->name);
        result.data += file.data;
        result.has_margins = result.has_margins || file.has_margins;
    }
}

std::vector<OutputFile> project_of(cpp::Output& output, std::vector<print::Text> texts,
                                   const Facts& facts, const Translation& result) {
    std::vector<OutputFile> files{
        {"CMakeLists.txt", project::cmake_lists(output)},
        {"cmake/" + output.project + "Config.cmake", project::cmake_config(output)},
        {"README.md", project::readme(output, facts, result.diagnostics)},
        {std::string(project::page_name), page::page_of(result.listing)}};
    for (std::size_t i = 0; i < texts.size(); ++i) {
        files.push_back({output.files[i].path, std::move(texts[i].text)});
    }
    return files;
}

}  // namespace a60tocpp
