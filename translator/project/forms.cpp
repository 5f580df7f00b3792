#include "project/forms.hpp"

#include <algorithm>
#include <boost/algorithm/string/case_conv.hpp>
#include <sstream>

#include "cpp/reserved.hpp"
#include "project/assets.hpp"

namespace a60tocpp::project {

Forms::Forms(const cpp::Output& output) {
    const std::string& name = output.project;
    fields_ = {{"name", name},
               {"NAME", boost::to_upper_copy(name)},
               {"target", cpp::is_cmake_name(name) ? name + "_library" : name},
               {"sources", ""},
               {"programs", ""},
               {"many_programs", ""},
               {"python", ""}};
    for (const cpp::File& file : output.files) {
        if (file.kind == cpp::File::Kind::definitions) fields_["sources"] += "\n    " + file.path;
        if (file.kind != cpp::File::Kind::program) continue;
        fields_["programs"] += "\n        " + file.stem();
        fields_.emplace("first", file.stem());
        if (!file.own_namespace.empty()) set("many_programs", "yes");
    }
    set("scope", has("sources") ? "PUBLIC" : "INTERFACE");
}

std::string Forms::filled(std::string_view form) const {
    constexpr std::string_view opening = "#if ";
    std::istringstream lines{std::string(assets().at(form))};
    std::vector<bool> conditions;
    std::string text;
    for (std::string line; std::getline(lines, line);) {
        if (line.rfind(opening, 0) == 0) {
            conditions.push_back(has(line.substr(opening.size())));
        } else if (line == "#else") {
            conditions.back().flip();
        } else if (line == "#endif") {
            conditions.pop_back();
        } else if (std::find(conditions.begin(), conditions.end(), false) == conditions.end()) {
            text += with_values(line) + "\n";
        }
    }
    return text;
}

std::string Forms::with_values(std::string_view line) const {
    std::string text;
    while (!line.empty()) {
        const std::size_t end = line[0] == '@' ? line.find('@', 1) : line.npos;
        const auto field =
            end != line.npos ? fields_.find(std::string(line.substr(1, end - 1))) : fields_.end();
        const bool is_field = field != fields_.end();
        text += is_field ? std::string_view(field->second) : line.substr(0, 1);
        line.remove_prefix(is_field ? end + 1 : 1);
    }
    return text;
}

}  // namespace a60tocpp::project
