#include "driver/bundling.hpp"

#include <set>
#include <sstream>

#include "driver/files.hpp"

namespace a60tocpp {
namespace {

/// Gives "a60/array.hpp" for `#include <a60/array.hpp>`, and "" for a line that includes no header
/// of the support library.
std::string header_in(const std::string& line) {
    constexpr std::string_view directive = "#include <a60/";
    if (line.rfind(directive, 0) != 0) return "";
    return "a60/" + line.substr(directive.size(), line.find('>') - directive.size());
}

void inline_headers(const std::string& text, const HeaderReader& read, std::set<std::string>& done,
                    std::string& out) {
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
        const std::string header = header_in(line);
        if (header.empty()) {
            (out += line) += '\n';
        } else if (done.insert(header).second) {
            inline_headers(read(header), read, done, out);
        }
    }
}

}  // namespace

std::string with_headers_inlined(const std::string& cpp, const HeaderReader& read) {
    std::set<std::string> done;
    std::string out;
    inline_headers(cpp, read, done, out);
    return out;
}

void add_support_headers(std::vector<OutputFile>& project, const HeaderReader& read) {
    std::set<std::string> done;
    // The list grows as it is read, so the added headers are searched too.
    for (std::size_t i = 0; i < project.size(); ++i) {
        std::istringstream lines(project[i].text);
        for (std::string line; std::getline(lines, line);) {
            const std::string header = header_in(line);
            if (!header.empty() && done.insert(header).second) {
                project.push_back({"include/" + header, read(header)});
            }
        }
    }
}

void add_headers_beside(const std::string& dialect_file, std::vector<OutputFile>& project) {
    constexpr std::string_view directive = "\n#include \"";
    std::set<std::string> seen;
    for (std::size_t i = 0; i < project.size(); ++i) {
        const std::string text = "\n" + project[i].text;
        for (std::size_t at = text.find(directive); at != text.npos;
             at = text.find(directive, at)) {
            at += directive.size();
            const std::string name = text.substr(at, text.find('"', at) - at);
            const auto header =
                seen.insert(name).second ? read_neighbour(name, dialect_file, {}) : std::nullopt;
            if (!header) continue;
            project.push_back({"include/" + name, header->bytes});
            project.push_back({"dialect/" + name, header->bytes});
        }
    }
}

}  // namespace a60tocpp
