// --run: build and run a translated program, without a shell.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace a60tocpp {

/// Gives the program's exit status, or 128 plus the signal that ended it.
int build_and_run(const std::string& code, const std::string& data,
                  const std::vector<std::filesystem::path>& include_folders);

}  // namespace a60tocpp
