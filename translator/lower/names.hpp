// The name that is wanted for each quantity. Within a function, the printer settles any clash.
#pragma once

#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "analysis/facts.hpp"

namespace a60tocpp::lower {

class Names {
public:
    explicit Names(const Facts& facts);

    /// Gives the quantity's C++ name. For a label, that is the name of its a60::Exit.
    [[nodiscard]] std::string operator[](const Quantity& quantity) const;

    /// Names the template parameter for a formal's type.
    [[nodiscard]] std::string type_parameter(const Quantity& formal) const;

    /// Gives the ALGOL name, with an underscore after it if C++ has reserved it.
    static std::string kept(const std::string& name);

private:
    void name_namespace_member(const Quantity& quantity);
    void claim(const Quantity& quantity, const std::string& wanted);

    const Facts& facts_;
    std::unordered_set<std::string> algol_names_;
    std::vector<std::string> members_;  // by quantity; empty unless it is of the namespace
    std::unordered_map<const Procedure*, std::unordered_map<std::string, int>>
        claims_;  // by program
};

}  // namespace a60tocpp::lower
