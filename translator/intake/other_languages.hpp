// The relatives of ALGOL 60 that are taken for it.
#pragma once

#include <optional>
#include <string_view>

#include "source/source_file.hpp"

namespace a60tocpp {

struct OtherLanguage {
    std::string_view name;
    std::uint32_t offset;  // of its first clear mark
};

/// Tells whether the source seems to be ALGOL 58, ALGOL W, ALGOL 68, Simula or Pascal. This is a
/// guess, so it is only for a source that has failed as ALGOL 60.
std::optional<OtherLanguage> other_language_of(const SourceFile& source);

}  // namespace a60tocpp
