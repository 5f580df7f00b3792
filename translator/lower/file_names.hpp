// The names of a project's files, which have to suit CMake, shells and every file system.
#pragma once

#include <map>
#include <string>

namespace a60tocpp::lower {

/// Never gives the same name twice, nor two names that differ only in case.
class FileNames {
public:
    explicit FileNames(const std::string& project);

    /// Names the header and the source for an ALGOL file of routines.
    std::string of_routines(const std::string& source);

    /// Names a program's source, its executable and its CMake target.
    std::string of_program(const std::string& source);

    /// Gives an identifier for the program that has this file name.
    std::string namespace_of(const std::string& program);

private:
    using Claims = std::map<std::string, int>;

    static std::string claim(Claims& claims, const std::string& wanted);

    std::string project_;
    Claims routines_;
    Claims programs_;
    Claims namespaces_;
};

}  // namespace a60tocpp::lower
