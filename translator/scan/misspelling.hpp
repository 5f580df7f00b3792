// A misspelt reserved word is a valid identifier, so only a later error can reveal it.
#pragma once

#include <functional>
#include <string>

#include "scan/stropping.hpp"

namespace a60tocpp {

/// Gives a hint such as "; is 'intger' meant to be 'integer'?" if a word in the range is nearly a
/// keyword, and otherwise "". A declared word is no misspelling; `is_declared` gets it in lower
/// case.
std::string misspelt_keyword_hint(const SourceFile& source, const Stropping& stropping,
                                  std::size_t from, std::size_t to,
                                  const std::function<bool(const std::string&)>& is_declared);

/// A name may hold blanks, so `intger i` scans as one identifier. Gives the first word of the
/// identifier at `at` if it is nearly a keyword and more words follow, and otherwise "".
std::string misspelt_declarator(const SourceFile& source, const Stropping& stropping, Location at);

}  // namespace a60tocpp
