// A sign has many spellings, and a message uses the one that the reader will find in the file.
#pragma once

#include <string>

#include "scan/stropping.hpp"

namespace a60tocpp {

/// Gives the operator or punctuation that starts at `offset`, in quotes.
std::string written_sign(const SourceFile& source, const Stropping& stropping, std::size_t offset);

}  // namespace a60tocpp
