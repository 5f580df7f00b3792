// The C++ variable or label that stands for each quantity.
#pragma once

#include "cpp/tree.hpp"
#include "lower/names.hpp"

namespace a60tocpp::lower {

class Symbols {
public:
    Symbols(const Facts& facts, cpp::Entities& entities);

    /// Gives the quantity's C++ variable. For a label, that is its a60::Exit.
    cpp::Variable& operator[](const Quantity& quantity);

    /// Makes a new variable stand for the quantity from here on. A signature's formal has one in
    /// each adaptor, and a counter has one in each loop.
    cpp::Variable& renew(const Quantity& quantity, std::string name);
    cpp::Variable& renew(const Quantity& quantity) { return renew(quantity, names[quantity]); }
    void restore(const Quantity& quantity, cpp::Variable& former) {
        variables_[quantity.id] = &former;
    }

    cpp::Label& label(const Quantity& label);

    /// Makes a variable that the ALGOL does not have, named `stem_role`.
    cpp::Variable& made_up(const std::string& stem, const std::string& role, cpp::Type type);

    cpp::Entities& entities;
    Names names;

private:
    const Facts& facts_;
    std::vector<cpp::Variable*> variables_;
    std::vector<cpp::Label*> labels_;
};

}  // namespace a60tocpp::lower
