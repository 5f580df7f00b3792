// Chooses the procedures that become templates. A template lets the C++ compiler inline a lambda,
// but has an instance for every path of calls that leads to it, and compilers limit how deep
// instances may nest.
#include <algorithm>

#include "analysis/passes.hpp"
#include "semantics/constants.hpp"

namespace a60tocpp {
namespace {

constexpr std::size_t most_instances = 24;
constexpr std::size_t deepest_instances = 12;

bool can_be_generic(const Facts& facts, const Quantity& formal) {
    // If an actual is an integer constant that no real holds exactly, a compiler would see it
    // through the lambda, and warn where it is converted.
    const auto is_large = [&](std::size_t index) {
        return is_inexact(folded(*facts.bindings[index].actual));
    };
    const auto& bindings = facts[formal].bindings;
    if (formal.type == Type::integer && std::any_of(bindings.begin(), bindings.end(), is_large)) {
        return false;
    }
    return formal.kind == Kind::procedure || (formal.kind == Kind::simple && !formal.is_label() &&
                                              facts.is_lambda(formal) && !facts[formal].assigned);
}

/// Clang 14 fails to instantiate a template that a generic lambda uses before its definition.
bool is_used_too_early(const Facts& facts, const Procedure& procedure, const Quantity& formal) {
    const auto& bindings = facts[formal].bindings;
    return procedure.at_namespace_scope() &&
           std::any_of(bindings.begin(), bindings.end(), [&](std::size_t index) {
               const Procedure* caller = facts.bindings[index].caller;
               const Location user = caller->function().self->at;
               while (!caller->at_namespace_scope() && !facts[*caller].generic &&
                      !facts[*caller].recursive) {
                   caller = caller->parent;
               }
               return !caller->at_namespace_scope() &&
                      (user < procedure.self->at || user.file != procedure.self->at.file);
           });
}

/// C++ compilers inline more readily what is declared inline, even into itself.
void choose_inline_functions(Facts& facts) {
    constexpr std::size_t most_statements = 12;
    const auto mark_if_small = [&](const Procedure& procedure) {
        if (procedure.role != Procedure::Role::declared) return;
        std::size_t statements = 0;
        for_each_statement(*procedure.body, [&](const Statement&) { ++statements; });
        facts[procedure].worth_inlining = statements <= most_statements;
    };
    for (const Procedure* procedure : facts.callees_first) {
        if (facts[*procedure].recursive || facts[*procedure].checks_stack) {
            mark_if_small(*procedure);
        }
    }
    for (const Binding& binding : facts.bindings) {
        if (binding.formal == nullptr || binding.formal->kind != Kind::procedure ||
            !facts[*binding.formal].generic) {
            continue;
        }
        for (const Procedure* callback : facts[*binding.actual->quantity->procedure].mentions) {
            mark_if_small(*callback);
        }
    }
}

}  // namespace

void choose_templates(Facts& facts) {
    // An own variable becomes a static one, and each instance of a template would have a separate
    // copy.
    std::vector<bool> holds_own(facts.procedures.size());
    for (const Quantity& quantity : facts.program->quantities) {
        for (const Procedure* p = quantity.own ? quantity.owner : nullptr; p != nullptr;
             p = p->parent) {
            holds_own[p->id] = true;
        }
    }

    std::vector<std::size_t> instances(facts.procedures.size(), 1);
    std::vector<std::size_t> depth(facts.procedures.size(), 0);
    for (auto next = facts.callees_first.rbegin(); next != facts.callees_first.rend(); ++next) {
        const Procedure& procedure = **next;
        if (!procedure.at_namespace_scope()) {
            instances[procedure.id] = instances[procedure.parent->id];
            depth[procedure.id] = depth[procedure.parent->id];
        }
        const auto first =
            std::find_if(procedure.formals.begin(), procedure.formals.end(),
                         [&](const Quantity* formal) { return can_be_generic(facts, *formal); });
        const bool is_in_own_file = facts.program->is_project && procedure.at_namespace_scope() &&
                                    facts.program->main_of(procedure) == nullptr;
        if (procedure.role != Procedure::Role::declared || procedure.exported || is_in_own_file ||
            facts[procedure].recursive || holds_own[procedure.id] ||
            first == procedure.formals.end()) {
            continue;
        }
        std::size_t count = 0;
        std::size_t level = 0;
        for (const std::size_t index : facts[**first].bindings) {
            count += instances[facts.bindings[index].caller->id];
            level = std::max(level, depth[facts.bindings[index].caller->id] + 1);
        }
        if (is_used_too_early(facts, procedure, **first)) continue;
        if (count == 0 || count > most_instances || level > deepest_instances) continue;
        instances[procedure.id] = count;
        depth[procedure.id] = level;
        facts[procedure].generic = true;
        for (const Quantity* formal : procedure.formals) {
            facts[*formal].generic = can_be_generic(facts, *formal);
        }
    }
    choose_inline_functions(facts);
}

}  // namespace a60tocpp
