// Reads and writes files so that a failure loses no data. A failure is thrown as std::exception.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "driver/output_file.hpp"
#include "source/decode.hpp"

namespace a60tocpp {

/// Reads a file, or the standard input for "-". It stops a little past the largest size that is
/// accepted.
InputFile read_input(const std::string& path);

/// Looks for the file `name` in the folder of the file `beside`, and then in the other folders. In
/// each it also tries the name with the extension of `beside`. A name with a slash is never found,
/// and a link that leads out of its folder is not followed.
std::optional<InputFile> read_neighbour(const std::string& name, const std::string& beside,
                                        std::vector<std::string> other_folders);

/// Reads the file that has the path of `source` but for its extension, which may be in either case.
/// A file that is one of the `sources` does not count.
std::optional<InputFile> read_companion(const std::string& source, const std::string& extension,
                                        const std::vector<std::string>& sources);

void write_standard_output(const std::string& text);

void refuse_to_overwrite(const std::string& output, const std::vector<std::string>& inputs);

/// Writes in place, as a compiler does, so the file keeps its owner, mode and links. If that fails,
/// the file gets its former contents back.
void write_file(const std::filesystem::path& path, const std::string& text);

/// Throws if the path exists and is anything but an empty folder.
void refuse_to_fill(const std::filesystem::path& folder);

/// Writes the files into the folder. If that fails, it removes all that it has made.
void fill_folder(const std::filesystem::path& folder, const std::vector<OutputFile>& files);

}  // namespace a60tocpp
