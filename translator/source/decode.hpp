// From the bytes of a file to its text.
#pragma once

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

}  // namespace a60tocpp
