#include "analysis/choices.hpp"

#include <algorithm>

#include "source/diagnostics.hpp"

namespace a60tocpp {

std::string listed(const std::vector<const Quantity*>& formals) {
    if (formals.empty()) return "no parameter";
    std::string text;
    for (const Quantity* formal : formals) {
        if (!text.empty()) text += formal == formals.back() ? " and " : ", ";
        text += quoted(formal->spelling);
    }
    return text;
}

std::string subject_of(const Quantity& formal) {
    const Procedure& owner = *formal.owner;
    if (owner.role != Procedure::Role::signature) {
        return quoted(formal.spelling) + " of " + quoted(owner.self->spelling);
    }
    const auto position = std::find(owner.formals.begin(), owner.formals.end(), &formal);
    const auto& outer = owner.parent->formals;
    const auto callback =
        std::find_if(outer.begin(), outer.end(), [&](auto* q) { return q->procedure == &owner; });
    return "parameter " + std::to_string(position - owner.formals.begin() + 1) + " of " +
           subject_of(**callback);
}

std::string describe(const Choice& choice) {
    switch (choice.passing) {
    case Passing::value: return "a value";
    case Passing::constant: return "a const reference";
    case Passing::reference: return "a reference";
    case Passing::function: return "a function of " + listed(choice.receives);
    case Passing::either: return "a value or a function of " + listed(choice.receives);
    case Passing::name: return "an a60::Name";
    }
    unhandled("Passing");
}

}  // namespace a60tocpp
