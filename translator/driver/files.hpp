// Reading and writing, so that nothing is lost. Trouble is thrown as std::exception.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "driver/output_file.hpp"
#include "source/decode.hpp"

namespace a60tocpp {

/// "-" is the standard input. Stops a little past the largest size that is accepted.
InputFile read_input(const std::string& path);

/// Looks for a plain name, also with the extension of `beside`, in that file's folder and then in
/// the others. A link that leads out of its folder is not followed.
std::optional<InputFile> read_neighbour(const std::string& name, const std::string& beside,
                                        std::vector<std::string> other_folders);

void write_standard_output(const std::string& text);

void refuse_to_overwrite(const std::string& output, const std::vector<std::string>& inputs);

/// Writes in place, as a compiler does, so the file keeps its owner, mode and links. If that fails,
/// the file gets its former contents back.
void write_file(const std::filesystem::path& path, const std::string& text);

/// Unless it is an empty folder, or is not there.
void refuse_to_fill(const std::filesystem::path& folder);

/// After a failure, all that it has made is gone again.
void fill_folder(const std::filesystem::path& folder, const std::vector<OutputFile>& files);

}  // namespace a60tocpp
