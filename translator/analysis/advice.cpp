// What the analysis has to tell the user: likely mistakes, and why a parameter stays a lambda.
#include <algorithm>

#include "analysis/passes.hpp"

namespace a60tocpp {
namespace {

bool ends_in_jump(const Statement& statement) {
    return statement.form == Statement::Form::go_to ||
           (statement.form == Statement::Form::block && ends_in_jump(statement.body.back()));
}

}  // namespace

void warn_of_likely_mistakes(const Facts& facts, Diagnostics& diagnostics) {
    for (const Quantity& quantity : facts.program->quantities) {
        const QuantityFacts& known = facts[quantity];
        if (known.assigned || quantity.owner == nullptr || !facts[*quantity.owner].translated) {
            continue;
        }
        if (quantity.role == Quantity::Role::result &&
            quantity.owner->role == Procedure::Role::declared && !quantity.owner->is_lacking &&
            !ends_in_jump(*quantity.owner->body)) {
            diagnostics.warning(quantity.at, "the function " + quoted(quantity.name) +
                                                 " never sets its result, which is then 0");
        } else if (quantity.role == Quantity::Role::declared && quantity.kind == Kind::simple &&
                   known.read && !quantity.own) {
            diagnostics.warning(quantity.at,
                                quoted(quantity.name) + " is read but never assigned; it holds 0");
        }
    }
}

void note_misprints(const Facts& facts, Diagnostics& diagnostics) {
    for (const Diagnostic& misprint : *facts.misprints) {
        diagnostics.note(misprint.at, misprint.message);
    }
}

void explain(const Facts& facts, Diagnostics& diagnostics) {
    for (const Quantity& formal : facts.program->quantities) {
        if (const auto chosen = facts.choices->find(&formal); chosen != facts.choices->end()) {
            const Choice& choice = chosen->second;
            Diagnostic& note = diagnostics.note(
                formal.at, subject_of(formal) + " is " + describe(choice) + ": " + choice.reason);
            if (choice.evidence) note.note(*choice.evidence, "see this actual");
            continue;
        }
        if (!formal.by_name() || formal.kind != Kind::simple || !facts.is_lambda(formal)) continue;
        const Procedure& owner = *formal.owner;
        const bool of_signature = owner.role == Procedure::Role::signature;
        if (owner.role == Procedure::Role::standard ||
            !facts[of_signature ? *owner.parent : owner].translated) {
            continue;
        }
        const auto position = std::find(owner.formals.begin(), owner.formals.end(), &formal) -
                              owner.formals.begin() + 1;
        const std::string subject =
            (of_signature ? "parameter " + std::to_string(position) : quoted(formal.name)) +
            " of " + quoted(owner.self->name) + " stays a lambda";
        if (facts.literal || has_fixed_mode(formal)) {
            diagnostics.note(formal.at,
                             subject + (facts.literal ? ", as --literal asks"
                                                      : ", because C++ may pass or take one"));
            continue;
        }
        Diagnostic& note = diagnostics.note(formal.at, subject);
        for (const std::size_t index : facts[formal].bindings) {
            const Binding& binding = facts.bindings[index];
            if (binding.obstacle == nullptr) continue;
            const std::string cause = binding.caller->role == Procedure::Role::adaptor
                                          ? "because what it gets through this procedure parameter "
                                          : "because this actual ";
            note.note(binding.actual->at, cause + binding.obstacle);
            break;
        }
    }
}

}  // namespace a60tocpp
