#include "driver/support_library.hpp"

#include <cstdlib>
#include <sstream>
#include <stdexcept>

#include "driver/files.hpp"

namespace a60tocpp {
namespace {

namespace fs = std::filesystem;

fs::path this_program(const std::string& name) {
    std::error_code error;
    if (fs::path path = fs::canonical("/proc/self/exe", error); !error) return path;
    if (name.find('/') != std::string::npos) return fs::canonical(name);
    const char* const search_path = std::getenv("PATH");
    std::istringstream folders(search_path != nullptr ? search_path : "");
    for (std::string folder; std::getline(folders, folder, ':');) {
        if (fs::path path = fs::canonical(fs::path(folder) / name, error); !error) return path;
    }
    return name;
}

}  // namespace

fs::path include_directory(const std::string& program_name) {
    const fs::path folder = this_program(program_name).parent_path();
    // The first candidate is a link in the build tree. The second is the folder of an installation.
    for (const fs::path& candidate : {folder / "a60tocpp-include", folder / A60_INCLUDE_FROM_BIN}) {
        if (fs::exists(candidate / "a60" / "types.hpp")) return fs::canonical(candidate);
    }
    throw std::runtime_error("the support library is not in " +
                             (folder / A60_INCLUDE_FROM_BIN).lexically_normal().string());
}

HeaderReader headers_in(const fs::path& directory) {
    return [directory](const std::string& name) { return read_input(directory / name).bytes; };
}

}  // namespace a60tocpp
