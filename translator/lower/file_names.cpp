#include "lower/file_names.hpp"

#include <algorithm>
#include <array>
#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/trim.hpp>

#include "cpp/entities.hpp"
#include "cpp/reserved.hpp"
#include "source/unicode.hpp"

namespace a60tocpp::lower {
namespace {

std::string portable_stem(const std::string& name) {
    constexpr std::size_t longest = 64;
    std::string stem;
    for (const char c : name.substr(0, std::min(name.rfind('.'), longest))) {
        const auto code = static_cast<char32_t>(c);
        if (c > 0 && (is_letter(code) || is_digit(code) || c == '.' || c == '-')) {
            stem += c;
        } else if (!stem.empty() && stem.back() != '_') {
            stem += '_';
        }
    }
    boost::trim_if(stem, boost::is_any_of("._-"));
    return stem.empty() ? "source" : stem;
}

}  // namespace

FileNames::FileNames(const std::string& project) : project_(to_lower(project)) {}

std::string FileNames::of_routines(const std::string& source) {
    const std::string stem = portable_stem(source);
    const std::string key = to_lower(stem);
    const bool is_taken = key == project_ || cpp::is_device_name(key);
    return claim(routines_, is_taken ? "routines_" + stem : stem);
}

std::string FileNames::of_program(const std::string& source) {
    const std::string stem = portable_stem(source);
    const std::string key = to_lower(stem);
    constexpr std::array endings{"", "_library", "_programs", "_compare", "_record"};
    const bool is_of_project = std::any_of(endings.begin(), endings.end(), [&](const char* ending) {
        return key == project_ + ending;
    });
    const bool is_taken = is_of_project || cpp::is_device_name(key) || cpp::is_cmake_name(stem);
    return claim(programs_, is_taken ? "run_" + stem : stem);
}

std::string FileNames::namespace_of(const std::string& program) {
    std::string name = "program_";
    for (const char c : program) {
        const bool is_gap = c == '.' || c == '-' || c == '_';
        if (!is_gap || name.back() != '_') name += is_gap ? '_' : c;
    }
    return claim(namespaces_, name);
}

std::string FileNames::claim(Claims& claims, const std::string& wanted) {
    std::string name = wanted;
    while (!claims.emplace(to_lower(name), 1).second) {
        name = cpp::numbered(wanted, ++claims[to_lower(wanted)]);
    }
    return name;
}

}  // namespace a60tocpp::lower
