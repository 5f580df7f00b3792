#include "driver/options_file.hpp"

#include <boost/program_options/parsers.hpp>
#include <sstream>

#include "driver/files.hpp"

namespace a60tocpp {
namespace {

/// Gives the word as `words_in_file` reads it.
std::string as_written(const std::string& word) {
    if (word.find_first_of(" \t\n\"'\\#") == std::string::npos) return word;
    std::string text = "\"";
    for (const char c : word) {
        if (c == '\n' || c == '"' || c == '\'' || c == '\\') text += '\\';
        text += c == '\n' ? 'n' : c;
    }
    return text + "\"";
}

/// A path that leads out of the current folder would mean nothing on another machine, so only its
/// last part is kept.
std::string portable(const std::string& given) {
    namespace fs = std::filesystem;
    const fs::path path = (fs::current_path() / given).lexically_normal();
    const fs::path relative = path.lexically_relative(fs::current_path());
    const bool is_inside = !relative.empty() && *relative.begin() != "..";
    const std::string kept = (is_inside ? relative : (path / "").parent_path().filename()).string();
    const bool looks_like_option = kept != "-" && kept.find_first_of("-@") == 0;
    return looks_like_option ? "./" + kept : kept;
}

}  // namespace

std::vector<std::string> words_in_file(const std::string& path) {
    std::string text = read_input(path).bytes;
    if (text.rfind("\xEF\xBB\xBF", 0) == 0) text.erase(0, 3);  // a byte-order mark
    std::istringstream lines(text);
    std::vector<std::string> words;
    int number = 0;
    for (std::string line; std::getline(lines, line);) {
        ++number;
        if (line.find('#') == line.find_first_not_of(" \t")) continue;
        try {
            const auto more = boost::program_options::split_unix(line, " \t\r");
            words.insert(words.end(), more.begin(), more.end());
        } catch (const std::runtime_error&) {
            throw std::invalid_argument(
                path + ":" + std::to_string(number) +
                ": a backslash can stand only before a quote, an n or another backslash");
        }
    }
    return words;
}

std::vector<OutputFile> record_of(const CommandLine& command,
                                  const std::vector<InputFile>& dialect_files) {
    std::vector<OutputFile> files;
    files.reserve(dialect_files.size() + 1);
    for (const InputFile& file : dialect_files) {
        files.push_back({"dialect/" + base_name(file.name), file.bytes});
    }
    std::string text = "# This project was made by: a60tocpp @a60tocpp.options --port FOLDER\n";
    if (!files.empty()) text += as_written("--dialect=" + files.front().path) + "\n";
    for (const std::string& option : command.recorded_options) text += as_written(option) + "\n";
    for (const std::string& folder : command.copy_folders) {
        text += as_written("--copy-from=" + portable(folder)) + "\n";
    }
    text += "\n# These are read if the command line names no source.\n";
    for (const std::string& input : command.inputs) text += as_written(portable(input)) + "\n";
    files.push_back({"a60tocpp.options", text});
    return files;
}

}  // namespace a60tocpp
