// The identifiers that one block declares, and the error message for an undeclared one.
#pragma once

#include <string>
#include <unordered_map>

#include "scan/stropping.hpp"
#include "semantics/linker.hpp"

namespace a60tocpp {

struct Scope {
    const Scope* outer = nullptr;
    std::unordered_map<std::string, Quantity*> names;

    [[nodiscard]] Quantity* find(const std::string& key) const;
};

struct Explanation {
    std::string message;
    bool may_be_one_name;  // it does not seem to be a keyword, or names that have run together
};

/// The error message for an undeclared identifier, with the likeliest cause. It suggests only a
/// name that `fits`.
Explanation explain_undeclared(const Expression& use, const Scope* scope, const Linker& linker,
                               const SourceFile& source, const Stropping& stropping,
                               const NameFilter& fits);

}  // namespace a60tocpp
