// What the generated code takes from the support library: its includes and using-declarations.
#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>

#include "codegen/names.hpp"

namespace a60tocpp {

class LibraryUse {
public:
    /// A header qualifies every function, so that none joins its user's namespace.
    LibraryUse(const Names& names, bool qualify_functions)
        : names_(names), qualify_functions_(qualify_functions) {}

    /// How to write a60::`name`, which a60/`header`.hpp declares.
    std::string function(std::string_view name, std::string_view header);
    std::string qualified(std::string_view name, std::string_view header);

    std::string type(Type type);
    std::string real_literal(const std::string& digits);

    /// Leaves out a header that another one is bound to include.
    [[nodiscard]] std::vector<std::string> includes() const;

    /// Empty if there is nothing to declare.
    [[nodiscard]] std::string using_declaration() const;

private:
    const Names& names_;
    bool qualify_functions_;
    std::set<std::string, std::less<>> headers_{"types"};
    std::map<std::string, std::string, std::less<>>
        imported_;  // from the short name to the full one
    std::set<std::string> basics_;
};

}  // namespace a60tocpp
