// The files in dialect/builtin, which the build embeds.
#pragma once

#include <string_view>
#include <vector>

namespace a60tocpp {

struct BuiltinDialect {
    std::string_view name;
    std::string_view text;
};

/// Each dialect comes after the one that it extends, and the first is the default.
const std::vector<BuiltinDialect>& builtin_dialect_files();

}  // namespace a60tocpp
