// Chooses the final C++ names, by renaming the variables and labels whose names would clash.
#pragma once

#include <memory>
#include <unordered_set>

#include "cpp/tree.hpp"

namespace a60tocpp::print {

using Names = std::unordered_set<std::string>;

/// The names that one file declares. They would hide a name imported from the support library.
struct DeclaredNames {
    std::shared_ptr<const Names> members;  // the members of the file's namespace
    Names locals;

    [[nodiscard]] bool has(const std::string& name) const {
        return members->count(name) + locals.count(name) != 0;
    }
};

/// Renames each variable that would hide another variable, or a function that is used in its scope.
std::vector<DeclaredNames> settle_names(cpp::Output& output);

}  // namespace a60tocpp::print
