#include "driver/command_line.hpp"

#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/split.hpp>
#include <boost/program_options.hpp>
#include <charconv>
#include <cstdlib>
#include <filesystem>
#include <set>
#include <stdexcept>
#include <utility>

#include "driver/namespace_option.hpp"
#include "driver/options.hpp"
#include "driver/options_file.hpp"
#include "driver/pass_option.hpp"
#include "intake/catalogue.hpp"
#include "python/routine.hpp"

namespace a60tocpp {
namespace {

namespace po = boost::program_options;

void require(bool condition, const std::string& complaint) {
    if (!condition) throw std::invalid_argument(complaint);
}

template <class T>
T value_or(const po::variables_map& given, const char* option, T otherwise = {}) {
    return given.count(option) != 0 ? given[option].as<T>() : otherwise;
}

/// For an option with two possible values, tells whether it has the `other` one. The default is
/// `usual`, but with --port it is `other`.
bool is_chosen(const po::variables_map& given, const char* option, const std::string& usual,
               const std::string& other) {
    const std::string value = value_or(given, option, given.count("port") != 0 ? other : usual);
    require(value == usual || value == other, std::string("--") + option + " takes " +
                                                  a60tocpp::quoted(usual) + " or " +
                                                  a60tocpp::quoted(other));
    return value == other;
}

void check_for_python(const TranslateOptions& options) {
    require(options.link.as_project && options.link.plain,
            "--python needs --port, with the plain interface");
    const std::string& name = options.output.name_space;
    require(!python::is_keyword(name) && name != "numpy" && name != "pybind11" && name != "a60py",
            a60tocpp::quoted(name) + " cannot name a Python module; choose another --namespace");
}

TranslateOptions translate_options(const po::variables_map& given) {
    TranslateOptions options;
    IntakeOptions& intake = options.intake;
    intake.encoding = value_or<std::string>(given, "encoding");
    require(intake.encoding.empty() || is_known_encoding(intake.encoding),
            "unknown encoding " + a60tocpp::quoted(intake.encoding) + "; 'iconv -l' lists them");
    intake.stropping = value_or<std::string>(given, "stropping");
    require(given.count("stropping") == 0 || is_stropping(intake.stropping),
            "--stropping takes one of " + stropping_names());
    options.dialect = find_builtin_dialect(value_or<std::string>(given, "dialect"));

    for (const std::string& names : value_or<std::vector<std::string>>(given, "export")) {
        std::vector<std::string> parts;
        boost::split(parts, names, boost::is_any_of(","));
        options.link.exports.insert(options.link.exports.end(), parts.begin(), parts.end());
    }
    options.output.header = given.count("header") != 0;
    options.link.as_library = options.output.header || !options.link.exports.empty();
    options.link.as_project = given.count("port") != 0;
    options.output.name_space = value_or(given, "namespace", options.output.name_space);
    check_namespace(options.output.name_space);
    require(!options.link.as_project || options.output.name_space != "Threads",
            "'Threads' cannot name a port, as CMake has a package of that name; try 'threads'");
    options.snake_case = is_chosen(given, "names", "kept", "snake");
    options.link.is_run = given.count("run") != 0;
    options.line_directives = given.count("line-directives") != 0 || options.link.is_run;
    options.analysis.literal = given.count("literal") != 0;
    options.link.plain = is_chosen(given, "interface", "general", "plain");
    require(!options.link.plain || !options.analysis.literal, "--literal has no plain interface");
    for (const std::string& text : value_or<std::vector<std::string>>(given, "pass")) {
        require(options.link.plain, "--pass needs --interface=plain");
        options.analysis.overrides.push_back(parse_override(text));
    }
    options.tidying.verifies = std::getenv("A60TOCPP_VERIFY") != nullptr;
    if (given.count("print-after") != 0) {
        options.tidying.passes = tidy::passes_up_to(
            given["print-after"].as<std::string>(),
            options.analysis.literal ? tidy::literal_passes() : tidy::usual_passes());
    }
    options.python = given.count("python") != 0;
    if (options.python) check_for_python(options);
    options.listing = given.count("html") != 0;
    options.explain = given.count("explain") != 0;
    options.review = given.count("review") != 0;
    return options;
}

po::options_description all_options() {
    po::options_description all;
    for (const Option& option : options()) {
        if (option.value.empty()) {
            all.add_options()(option.key, "");
        } else if (option.may_repeat) {
            all.add_options()(option.key, po::value<std::vector<std::string>>());
        } else {
            all.add_options()(option.key, po::value<std::string>());
        }
    }
    return all;
}

po::parsed_options parsed(const std::vector<std::string>& words,
                          const po::options_description& all) {
    po::positional_options_description positional;
    positional.add("input", -1);
    // Options cannot be abbreviated, as a new option could make an abbreviation ambiguous.
    const int style =
        po::command_line_style::default_style & ~po::command_line_style::allow_guessing;
    return po::command_line_parser(words).options(all).positional(positional).style(style).run();
}

/// A source may have a name that starts with @, as long as it exists.
bool names_options_file(const po::option& word) {
    std::error_code missing;
    return word.string_key == "input" && word.value[0].rfind('@', 0) == 0 &&
           !std::filesystem::exists(word.value[0], missing);
}

/// What the command line gives replaces what the file does, except that both may have --pass.
void add_options_file(const std::string& path, po::parsed_options& command) {
    std::set<std::string> replaced;
    for (const po::option& option : command.options) replaced.insert(option.string_key);
    replaced.erase("pass");
    std::vector<po::option> added;
    for (po::option& option : parsed(words_in_file(path), *command.description).options) {
        if (replaced.count(option.string_key) != 0) continue;
        if (option.string_key == "dialect" && find_builtin_dialect(option.value[0]) == nullptr) {
            option.value[0] =
                (std::filesystem::path(path).parent_path() / option.value[0]).string();
        }
        added.push_back(std::move(option));
    }
    command.options.insert(command.options.begin(), added.begin(), added.end());
}

po::variables_map options_in(const std::vector<std::string>& arguments) try {
    const po::options_description all = all_options();
    po::parsed_options command = parsed(arguments, all);
    std::vector<std::string> files;
    for (const po::option& word : std::exchange(command.options, {})) {
        names_options_file(word) ? files.push_back(word.value[0].substr(1))
                                 : command.options.push_back(word);
    }
    for (auto file = files.rbegin(); file != files.rend(); ++file) add_options_file(*file, command);
    po::variables_map given;
    po::store(command, given);
    return given;
} catch (const po::error& bad_usage) {
    throw std::invalid_argument(bad_usage.what());
}

std::vector<std::string> recorded_options(const po::variables_map& given,
                                          const TranslateOptions& options) {
    std::vector<std::string> words;
    if (options.dialect != nullptr) words.push_back("--dialect=" + options.dialect->name);
    for (const std::string key : {"stropping", "encoding", "namespace", "interface", "names"}) {
        if (given.count(key) != 0) words.push_back("--" + key + "=" + given[key].as<std::string>());
    }
    if (options.python) words.emplace_back("--python");
    for (const char* key : {"export", "pass"}) {
        for (const std::string& value : value_or<std::vector<std::string>>(given, key)) {
            words.push_back(std::string("--") + key + "=" + value);
        }
    }
    return words;
}

}  // namespace

CommandLine parse_command_line(const std::vector<std::string>& arguments) {
    const po::variables_map given = options_in(arguments);

    using Action = CommandLine::Action;
    CommandLine command;
    for (const auto& [option, action] :
         {std::pair("run", Action::run), std::pair("check", Action::check),
          std::pair("include-dir", Action::include_dir), std::pair("version", Action::version),
          std::pair("help", Action::help)}) {
        if (given.count(option) != 0) command.action = action;
    }
    command.inputs = value_or<std::vector<std::string>>(given, "input", {"-"});
    command.output = value_or<std::string>(given, "output");
    require(given.count("output") == 0 || !command.output.empty(), "-o needs a file name");
    if (command.output == "-") command.output.clear();
    command.project = value_or<std::string>(given, "port");
    if (given.count("port") != 0) {
        require(!command.project.empty(), "--port needs the name of a folder");
        for (const char* option :
             {"output", "run", "header", "standalone", "line-directives", "literal"}) {
            require(given.count(option) == 0,
                    std::string("--port cannot be used with --") + option);
        }
    }
    command.options = translate_options(given);
    command.recorded_options = recorded_options(given, command.options);
    if (given.count("dialect") != 0 && command.options.dialect == nullptr) {
        command.dialect_file = given["dialect"].as<std::string>();
    }
    command.copy_folders = value_or<std::vector<std::string>>(given, "copy-from");
    if (given.count("print-dialect") != 0) {
        command.action = Action::print_dialect;
        command.options.dialect = find_builtin_dialect(given["print-dialect"].as<std::string>());
        require(command.options.dialect != nullptr,
                "--print-dialect takes one of " + builtin_dialect_names());
    }
    command.standalone = given.count("standalone") != 0;
    require(!command.options.listing || given.count("run") + given.count("standalone") == 0,
            "--html cannot be used with --run or --standalone");
    command.verbose = given.count("verbose") != 0;
    require(command.action != Action::run ||
                (!command.options.link.as_library && given.count("output") == 0),
            "--run cannot be used with --header, --export or -o");

    for (const std::string& kind : value_or<std::vector<std::string>>(given, "-W")) {
        require(kind == "error", "unrecognised option '-W" + kind + "'");
        command.warnings = CommandLine::Warnings::as_errors;
    }
    if (given.count("-w") != 0) command.warnings = CommandLine::Warnings::hide;
    const auto limit = value_or<std::string>(given, "max-errors", "20");
    const char* const end = limit.data() + limit.size();
    const auto [last, error] = std::from_chars(limit.data(), end, command.most_errors);
    require(last == end && error == std::errc(),
            "--max-errors takes a number that is not negative");
    return command;
}

}  // namespace a60tocpp
