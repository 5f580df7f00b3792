// What the named lambdas of a function share with the code around them.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "tidy/expressions.hpp"

namespace a60tocpp::tidy {

/// Any change to the function's calls outdates this.
class Closures {
public:
    explicit Closures(Function& outermost);

    /// Gives the function of the lambda that the statement names, if that is called by its name and
    /// is not used in any other way. Otherwise gives null.
    [[nodiscard]] Function* only_called(Statement& statement) const;

    [[nodiscard]] const std::vector<const Call*>& calls_of(const Variable& lambda) const {
        return calls_.at(&lambda);
    }

    /// Whether the function, or a lambda in it, declares the variable or has it as a parameter.
    [[nodiscard]] bool is_local(const Variable& variable) const {
        return owners_.count(&variable) != 0;
    }

    /// Whether it is a scalar that cannot change while a lambda that captures it runs.
    [[nodiscard]] bool is_steady(const Variable& variable) const {
        return variable.type.is_scalar() && is_local(variable) && unsteady_.count(&variable) == 0;
    }

private:
    void note(const Expression& part, const Function& function);

    std::unordered_map<const Variable*, const Function*> owners_;
    std::unordered_map<const Variable*, std::vector<const Call*>> calls_;
    std::unordered_map<const Variable*, std::size_t> uses_;
    std::unordered_set<const Variable*> unsteady_;
};

/// Whether the function declares a lambda with a name, however deep.
bool has_named_lambda(Function& outermost);

}  // namespace a60tocpp::tidy
