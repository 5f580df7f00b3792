// From the bytes of a file to its text.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "source/diagnostics.hpp"

namespace a60tocpp {

struct InputFile {
    std::string name;
    std::string bytes;
};

inline constexpr std::size_t largest_file = std::size_t{16} << 20;

bool is_known_encoding(const std::string& encoding);

/// Detects the encoding if none is given. Makes line ends '\n' and removes card sequence numbers.
Sources decode(const std::vector<InputFile>& files, const std::string& encoding,
               Diagnostics& diagnostics);

/// Decodes one file. `index` is the position that it will have among the sources.
SourceFile decode(const InputFile& file, const std::string& encoding, std::uint32_t index,
                  Diagnostics& diagnostics);

/// Chooses the encoding for a dialect file. That is the one of the sources, unless the file is in
/// Unicode or shows no colon in that encoding. The result is then empty, which asks for detection.
std::string encoding_beside(const InputFile& file, const std::string& of_sources);

/// Looks for the file `name` beside the file `beside`. Gives nothing if there is none that may be
/// read.
using FileFinder =
    std::function<std::optional<InputFile>(const std::string& name, const std::string& beside)>;

}  // namespace a60tocpp
