#include "driver/options.hpp"

#include <boost/algorithm/string/join.hpp>
#include <sstream>
#include <utility>

#include "dialect/builtin.hpp"
#include "scan/stropping.hpp"

namespace a60tocpp {
namespace {

template <class Records>
std::string names_of(const Records& records) {
    std::vector<std::string> names;
    for (const auto& record : records) {
        if (names.empty() || names.back() != record.name) names.emplace_back(record.name);
    }
    return boost::join(names, ", ");
}

/// Gives "-o, --output FILE" or "-Werror".
std::string usage_of(const Option& option) {
    const std::string key = option.key;
    const std::size_t comma = key.find(',');
    const std::string letter = comma != key.npos ? "-" + key.substr(comma + 1) : "";
    if (comma == 0) return letter + option.value;
    return letter + (letter.empty() ? "--" : ", --") + key.substr(0, comma) +
           (option.value.empty() ? "" : " ") + option.value;
}

std::string entry_of(const Option& option) {
    constexpr std::size_t margin = 25;
    constexpr std::size_t width = 100;
    std::string text;
    std::string line = "  " + usage_of(option);
    line.resize(margin, ' ');
    std::istringstream words(option.description);
    for (std::string word; words >> word; line += " " + word) {
        if (line.size() + 1 + word.size() > width) {
            text += std::exchange(line, std::string(margin, ' ')) + "\n";
        }
    }
    return text + line + "\n";
}

}  // namespace

const std::vector<Option>& options() {
    static const std::vector<Option> all{
        {"output,o", "FILE",
         "Writes to FILE in place of the standard output. An error leaves the file as it was."},
        {"check", "", "Reports errors and warnings, and writes no C++."},
        {"review", "",
         "Also reports likely misprints, such as a sum that is never started. They are notes, "
         "which -Werror ignores."},
        {"run", "", "Translates the program, builds it with $CXX and $CXXFLAGS, and runs it."},
        {"port", "DIR",
         "Writes a CMake project into DIR, which must be new or empty. It has the plain interface "
         "and snake names, and an executable for each program."},
        {"python", "", "Adds a Python module to a port. It is named after the namespace."},
        {"header", "", "Writes the procedures as a header for a C++ project."},
        {"html", "", "Writes a page with the ALGOL and its C++ side by side, in place of the C++."},
        {"dialect", "NAME",
         "Reads the sources by the rules of a dialect file, or of one of " +
             builtin_dialect_names() + ". A built-in name comes before a file of that name."},
        {"print-dialect", "NAME", "Prints the file of a built-in dialect, to start your own from."},
        {"copy-from", "DIR",
         "Adds a folder in which a dialect's 'copy' looks, after the source's own folder.", true},
        {"stropping", "NAME",
         "Says how keywords are written, where that is not detected: " + stropping_names() + "."},
        {"encoding", "NAME",
         "Names the encoding of the sources, which may be any that iconv knows. UTF-8, UTF-16 and "
         "Windows-1252 are detected."},
        {"namespace", "NAME",
         "Names the namespace of a library, or of a program's 'code' procedures. The default is "
         "algol."},
        {"export", "A,B", "Keeps only these procedures and what they reach.", true},
        {"interface", "KIND",
         "Chooses the signatures of a library. 'general', the default, takes whatever ALGOL could "
         "pass. 'plain' takes values, references and functions."},
        {"pass", "P.F=FORM",
         "In the plain interface, passes the parameter F of the procedure P as a value, const, "
         "reference, function(X,Y), either(X,Y) or name. P.F.N is parameter N of the callback F.",
         true},
        {"names", "STYLE",
         "Chooses how names are spelt. 'kept' is the default, and 'snake' turns NEXT GRID POINT "
         "into next_grid_point."},
        {"standalone", "",
         "Copies the parts of the support library that the output needs into it."},
        {"line-directives", "",
         "Adds #line, so that debuggers and faults name ALGOL lines in place of C++ ones."},
        {"literal", "",
         "Writes the general form of every construct, and simplifies nothing. The results are the "
         "same."},
        {"explain", "",
         "Says why each parameter that stays a lambda does, and why the plain interface chose each "
         "form."},
        {",w", "", "Shows no warnings."},
        {",W", "error", "Treats warnings as errors.", true},
        {"max-errors", "N", "Stops after N errors. The default is 20, and 0 is no limit."},
        {"verbose", "", "Says in which spelling and dialect each file was read."},
        {"include-dir", "", "Prints the folder of the support library's headers."},
        {"version", "", "Prints the version."},
        {"help,h", "", "Prints a summary of the options."},
        {"input", "FILE", "", true},
        {"print-after", "PASS", ""},
    };
    return all;
}

std::string builtin_dialect_names() { return names_of(builtin_dialect_files()); }
std::string stropping_names() { return names_of(stroppings()); }

std::string help_text() {
    std::string text =
        "Usage: a60tocpp [options] [FILE...]\n"
        "Translates ALGOL 60 into C++17. The files hold any number of procedures, and at most one\n"
        "program unless they are ported. Without a file, it reads the standard input. @FILE stands "
        "for\n"
        "the options and sources that FILE lists.\n\n";
    for (const Option& option : options()) {
        if (!option.description.empty()) text += entry_of(option);
    }
    return text +
           "\nTo build the output:  c++ -std=c++17 -O2 -I\"$(a60tocpp --include-dir)\" out.cpp\n"
           "Exit status: 0, 1 for an invalid program, or 2 for bad usage or trouble with a file.\n";
}

}  // namespace a60tocpp
