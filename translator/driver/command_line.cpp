#include "driver/command_line.hpp"

#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/join.hpp>
#include <boost/algorithm/string/split.hpp>
#include <boost/program_options.hpp>
#include <cstdlib>
#include <sstream>
#include <stdexcept>

#include "dialect/builtin.hpp"
#include "driver/namespace_option.hpp"
#include "driver/pass_option.hpp"
#include "intake/catalogue.hpp"

namespace a60tocpp {
namespace {

namespace po = boost::program_options;

template <class Records>
std::string names_of(const Records& records) {
    std::vector<std::string> names;
    for (const auto& record : records) {
        if (names.empty() || names.back() != record.name) names.emplace_back(record.name);
    }
    return boost::join(names, ", ");
}

po::options_description describe_options() {
    const auto text = [](const char* name) { return po::value<std::string>()->value_name(name); };
    const auto list = [](const char* name) {
        return po::value<std::vector<std::string>>()->value_name(name);
    };
    po::options_description all(100, 70);
    // clang-format off
    all.add_options()
        ("output,o", text("FILE"), "write the C++ to FILE, which an error leaves as it was")
        ("check", "report errors and warnings, and write no C++")
        ("run", "translate, build with $CXX and $CXXFLAGS, and run")
        ("dialect", text("NAME"), ("a dialect file, or one of " + builtin_dialect_names()).c_str())
        ("print-dialect", text("NAME"), "print the file of a built-in dialect, to start your own from")
        ("copy-from", list("DIR"), "where a dialect's 'copy' looks, after the source's folder")
        ("stropping", text("NAME"), ("how keywords are written, detected by default: " + names_of(stroppings())).c_str())
        ("encoding", text("NAME"), "any that iconv knows; UTF-8, UTF-16 and Windows-1252 are detected")
        ("port", text("DIR"), "write a CMake project into DIR, with the plain interface and snake names")
        ("html", "write a page with the ALGOL and its C++ side by side, in place of the C++")
        ("header", "write the procedures as a header for a C++ project")
        ("namespace", text("NAME"), "of a library, or of a program's 'code' procedures (algol)")
        ("export", list("A,B"), "keep only these procedures and what they reach")
        ("interface", text("KIND"), "'general' (the default), or 'plain' for values, references and functions")
        ("pass", list("P.F=FORM"), "in the plain interface, pass the formal F of P as a value, const, reference, function(X,Y), either(X,Y) or name")
        ("names", text("STYLE"), "'kept' (the default), or 'snake' for next_grid_point")
        ("standalone", "include the needed parts of the support library in the output")
        ("line-directives", "make debuggers and faults name ALGOL lines")
        ("literal", "use the general mechanism for every construct")
        ("explain", "give the reason for each lambda, and for each form in the plain interface")
        (",w", "show no warnings")
        (",W", list("error"), "-Werror: treat warnings as errors")
        ("max-errors", po::value<int>()->default_value(20, "")->value_name("N"), "stop after N errors (20); 0 for no limit")
        ("verbose", "say how each file was read")
        ("include-dir", "print the folder of the support library's headers")
        ("version", "print the version")
        ("help,h", "print this text");
    // clang-format on
    return all;
}

void require(bool condition, const std::string& complaint) {
    if (!condition) throw std::invalid_argument(complaint);
}

template <class T>
T value_or(const po::variables_map& given, const char* option, T otherwise = {}) {
    return given.count(option) != 0 ? given[option].as<T>() : otherwise;
}

/// Whether an option with two values has its second, which is the one for a port.
bool is_chosen(const po::variables_map& given, const char* option, const std::string& usual,
               const std::string& other) {
    const std::string value = value_or(given, option, given.count("port") != 0 ? other : usual);
    require(value == usual || value == other,
            std::string("--") + option + " takes " + quoted(usual) + " or " + quoted(other));
    return value == other;
}

TranslateOptions translate_options(const po::variables_map& given) {
    TranslateOptions options;
    IntakeOptions& intake = options.intake;
    intake.encoding = value_or<std::string>(given, "encoding");
    require(intake.encoding.empty() || is_known_encoding(intake.encoding),
            "unknown encoding " + quoted(intake.encoding) + "; 'iconv -l' lists them");
    intake.stropping = value_or<std::string>(given, "stropping");
    require(given.count("stropping") == 0 || is_stropping(intake.stropping),
            "--stropping takes one of " + names_of(stroppings()));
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
    options.line_directives = given.count("line-directives") + given.count("run") != 0;
    options.analysis.literal = given.count("literal") != 0;
    options.link.plain = is_chosen(given, "interface", "general", "plain");
    require(!options.link.plain || !options.analysis.literal, "--literal has no plain interface");
    for (const std::string& text : value_or<std::vector<std::string>>(given, "pass")) {
        require(options.link.plain, "--pass needs --interface=plain");
        options.analysis.overrides.push_back(parse_override(text));
    }
    options.tidying.verifies = std::getenv("A60TOCPP_VERIFY") != nullptr;
    if (given.count("print-after") != 0) {
        options.tidying.steps = tidy::steps_up_to(
            given["print-after"].as<std::string>(),
            options.analysis.literal ? tidy::literal_steps() : tidy::usual_steps());
    }
    options.listing = given.count("html") != 0;
    options.explain = given.count("explain") != 0;
    return options;
}

}  // namespace

CommandLine parse_command_line(const std::vector<std::string>& arguments) {
    po::options_description all = describe_options();
    // These are hidden. The second is for those who work on the translator.
    all.add_options()("input", po::value<std::vector<std::string>>())("print-after",
                                                                      po::value<std::string>());
    po::positional_options_description positional;
    positional.add("input", -1);
    // No abbreviations: a later option would make one ambiguous.
    const int style =
        po::command_line_style::default_style & ~po::command_line_style::allow_guessing;
    po::variables_map given;
    try {
        po::store(po::command_line_parser(arguments)
                      .options(all)
                      .positional(positional)
                      .style(style)
                      .run(),
                  given);
    } catch (const po::error& bad_usage) {
        throw std::invalid_argument(bad_usage.what());
    }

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
    require(given["max-errors"].as<int>() >= 0, "--max-errors cannot be negative");
    command.most_errors = static_cast<std::size_t>(given["max-errors"].as<int>());
    return command;
}

std::string builtin_dialect_names() { return names_of(builtin_dialect_files()); }

std::string help_text() {
    std::ostringstream text;
    text
        << "Usage: a60tocpp [options] [FILE...]\n"
           "Translates ALGOL 60 into C++17. The files hold any number of procedures, and at most "
           "one\n"
           "program unless they are ported. Without a file, reads the standard input.\n\n"
        << describe_options()
        << "\nTo build the output:  c++ -std=c++17 -O2 -I\"$(a60tocpp --include-dir)\" out.cpp\n"
           "Exit status: 0, 1 for an invalid program, or 2 for bad usage or trouble with a file.\n";
    return text.str();
}

}  // namespace a60tocpp
