#include "lower/bodies.hpp"

#include <algorithm>

#include "lower/expressions.hpp"
#include "lower/jumps.hpp"
#include "lower/statements.hpp"
#include "lower/types.hpp"

namespace a60tocpp::lower {
namespace {

/// Whether the procedure can be called while it runs. Only a recursion can do that, or an actual
/// that is evaluated during the call.
bool may_be_reentered(const Facts& facts, const Procedure& procedure) {
    return facts[procedure].recursive || facts[procedure].checks_stack ||
           std::any_of(procedure.formals.begin(), procedure.formals.end(),
                       [&](const Quantity* formal) {
                           return facts.is_lambda(*formal) || formal->kind == Kind::procedure ||
                                  formal->kind == Kind::switch_;
                       });
}

}  // namespace

void add_body(cpp::Function& function, const Site& around, const Procedure& procedure) {
    const Facts& facts = around.facts();
    const Statement& body = *procedure.body;
    EnclosingFunction enclosing{&procedure, &function.body, true,
                                procedure.role == Procedure::Role::declared};
    Site site{around.context, enclosing, function.body, around.at};
    if (facts[procedure].checks_stack) add_stack_check(site);

    function.may_be_reentered = may_be_reentered(facts, procedure);
    for (const Quantity* formal : procedure.formals) {
        if (procedure.exported && facts.is_exit(*formal)) {
            site.add(cpp::Evaluate{cpp::method(site.use(*formal), "reset")});
        }
    }
    if (procedure.result != nullptr) {
        function.result_variable = &site.context.symbols[*procedure.result];
        site.add(cpp::Declare{function.result_variable});
    }
    site.at = body.at;
    add_exits(site, &procedure);
    add_region(site, &procedure, [&](Site& region) { add_inner(region, body); });
    if (procedure.result == nullptr) return;
    // The return goes before the comment that followed ALGOL's `end`, so that the comment stays
    // last.
    const auto* const last = function.body.back().as<cpp::Remark>();
    const bool closes = last != nullptr && last->place == cpp::Remark::Place::closing;
    function.body.insert(std::prev(function.body.end(), closes ? 1 : 0),
                         cpp::statement(cpp::Return{site.use(*procedure.result)}, site.at));
}

void add_adaptor_body(cpp::Function& function, const Site& around, const Procedure& adaptor,
                      bool returns_exits) {
    const Statement& body = *adaptor.body;
    const Expression& call = body.value();
    EnclosingFunction enclosing{&adaptor, &function.body, true, returns_exits, &call};
    Site site{around.context, enclosing, function.body, around.at};
    if (site.facts()[adaptor].checks_stack) add_stack_check(site);
    if (body.form != Statement::Form::assignment) return add_inner(site, body);
    // After a jump the call returns a dummy a60::Value, whose conversion could fault. So the exits
    // are tested first.
    if (call.type == Type::dynamic) enclosing.last_call = nullptr;
    Value result = value_of(site, call, adaptor.type);
    if (!function.body.empty() && !site.facts().exits_within(call).empty()) {
        function.states_result = true;
    }
    site.add(cpp::Return{cpp::Expression(std::move(result))});
}

void add_stack_check(Site& site) {
    const bool is_whole = site.facts().is_whole;
    const cpp::Type type =
        constant(library_type(is_whole ? Library::stack_check : Library::recursion_guard));
    cpp::Declare check{&site.context.symbols.entities.add_variable("stack_check", type, false)};
    check.has_empty_braces = is_whole;
    site.add(std::move(check));
}

}  // namespace a60tocpp::lower
