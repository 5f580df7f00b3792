#include "lower/actuals.hpp"

#include <algorithm>

#include "lower/bodies.hpp"
#include "lower/calls.hpp"
#include "lower/expressions.hpp"
#include "lower/types.hpp"

namespace a60tocpp::lower {
namespace {

using Form = Expression::Form;

bool is_constant(const Expression& e) {
    return e.form == Form::logical || constant_sign(e).has_value();
}

/// Lowers a variable that is passed by reference.
Value by_reference(Site& site, const Expression& variable, bool may_be_assigned) {
    if (variable.form == Form::element) return element(site, variable);
    Value value = value_of(site, variable);
    if (auto* use = value.code.as<cpp::Use>()) use->may_be_assigned = may_be_assigned;
    return value;
}

/// Gives the other formals that a lambda for this formal has to take as parameters. Only the plain
/// interface has any.
std::vector<const Quantity*> needed_parameters(const Facts& facts, const Quantity* formal) {
    const Choice* const choice = formal != nullptr ? facts.expression_form(*formal) : nullptr;
    if (choice == nullptr || choice->passing != Passing::function) return {};
    return choice->receives;
}

/// Whether an actual that is itself a name parameter can be passed on as it is. The callee must
/// call it with exactly the arguments that it takes.
bool can_be_passed_on(const Facts& facts, const Binding& binding) {
    const Choice* const own = facts.expression_form(*binding.actual->quantity);
    if (own == nullptr || own->receives.empty()) {
        return needed_parameters(facts, binding.formal).empty();
    }
    const Choice* const theirs = facts.expression_form(*binding.formal);
    const auto& formals = binding.formal->owner->formals;
    const auto is_same = [&](const Quantity* mine, const Quantity* formal) {
        const auto position = std::find(formals.begin(), formals.end(), formal) - formals.begin();
        const Expression& actual = binding.call->operands[static_cast<std::size_t>(position)];
        return actual.form == Form::name && actual.quantity == mine && !actual.parenthesised &&
               received_type(facts, *mine) == received_type(facts, *formal);
    };
    return theirs != nullptr &&
           std::equal(own->receives.begin(), own->receives.end(), theirs->receives.begin(),
                      theirs->receives.end(), is_same);
}

bool returns_exits(const Facts& facts, const Binding& binding) {
    return binding.formal != nullptr && facts[*binding.formal].returns_exits;
}

/// Makes the lambda for a call by name, which evaluates the actual each time the callee uses its
/// formal.
Value thunk(Site& around, const Binding& binding) {
    const Facts& facts = around.facts();
    const Expression& actual = *binding.actual;
    const bool is_typed = binding.formal != nullptr && binding.formal->kind == Kind::simple;
    const Type type = is_typed ? binding.formal->type : actual.type;

    cpp::Function function{type_of(type), false};
    // The callee passes back the caller's own variables, which the lambda captures anyway, so it
    // ignores these parameters.
    for (const Quantity* other : needed_parameters(facts, binding.formal)) {
        function.parameters.push_back(
            {&around.made_up(other->spelling, "given", received_type(facts, *other))});
    }
    EnclosingFunction enclosing{around.enclosing.procedure, &function.body, false,
                                returns_exits(facts, binding)};
    if (actual.type != Type::dynamic) enclosing.last_call = &actual;
    Site site{around.context, enclosing, function.body, around.at};
    if (binding.checks_stack) add_stack_check(site);
    Value result;
    if (!is_variable(actual) || (is_typed && !facts[*binding.formal].assigned)) {
        result = value_of(site, actual, type);
        function.states_result = result.type != type || result.is_narrow() || type == Type::label;
    } else if (actual.quantity->kind != Kind::array) {
        result = element(site, actual);
    } else if (facts[*actual.quantity].moves ||
               ((!is_typed || facts[*binding.formal].located_early) &&
                facts.unchecked->count(&actual) == 0)) {
        result = late_element(site, actual);
    } else {
        result = element(site, actual);
        function.result = reference(type_of(actual.type));
        function.states_result = true;
    }
    if (enclosing.returns_exits && !function.body.empty()) function.states_result = true;
    site.add(cpp::Return{cpp::Expression(std::move(result))});
    return {cpp::expression(cpp::Lambda{std::move(function), !is_constant(actual)})};
}

const cpp::Call* call_in(const cpp::Statement& statement) {
    const auto* const returned = statement.as<cpp::Return>();
    if (returned != nullptr && returned->value) return returned->value->as<cpp::Call>();
    const auto* const evaluate = statement.as<cpp::Evaluate>();
    return evaluate != nullptr ? evaluate->expression.as<cpp::Call>() : nullptr;
}

/// Gives the callee, if the function does nothing but call it with its own parameters.
const cpp::Expression* sole_callee(const cpp::Function& function) {
    if (function.body.size() != 1) return nullptr;
    const cpp::Call* const call = call_in(function.body.front());
    const auto is_parameter = [](const cpp::Expression& argument, const cpp::Parameter& parameter) {
        return cpp::variable_in(argument) == parameter.variable;
    };
    return call != nullptr &&
                   std::equal(call->arguments.begin(), call->arguments.end(),
                              function.parameters.begin(), function.parameters.end(), is_parameter)
               ? &*call->callee
               : nullptr;
}

/// Whether the target procedure can be passed instead of its adaptor. A template would then call it
/// with the arguments that were meant for the adaptor.
bool can_stand_for(const Facts& facts, const Quantity& target, const Procedure& adaptor) {
    const auto takes_as_it_is = [&](const Quantity* given, const Quantity* taken) {
        if (given->kind == Kind::array) return facts[*given].rank == facts[*taken].rank;
        return given->kind != Kind::any && given->type == taken->type;
    };
    const Procedure* const procedure = target.procedure;
    return target.kind == Kind::procedure && procedure->standard == nullptr &&
           !facts[*procedure].generic && !facts.has_overload(*procedure) &&
           (adaptor.type == Type::none || adaptor.type == target.type) &&
           std::equal(adaptor.formals.begin(), adaptor.formals.end(), procedure->formals.begin(),
                      procedure->formals.end(), takes_as_it_is);
}

/// Lowers a procedure that is an actual. It gives just the procedure's name where the adaptor would
/// only pass its parameters on.
Value adaptor(Site& site, const Binding& binding) {
    const Facts& facts = site.facts();
    const Procedure& adaptor = *binding.actual->quantity->procedure;
    Symbols& symbols = site.context.symbols;
    const Quantity& target = *adaptor.body->value().quantity;
    const Procedure* const declared = target.is_formal() ? nullptr : target.procedure;
    const bool is_standard = declared != nullptr && declared->standard != nullptr;
    const bool borrows_names = declared != nullptr && declared->declaration != nullptr &&
                               declared->formals.size() == adaptor.formals.size();

    cpp::Function function{type_of(adaptor.type),
                           adaptor.type != Type::none && adaptor.type != target.type};
    for (const Quantity* formal : adaptor.formals) {
        std::string name;
        if (borrows_names) {
            name = Names::kept(declared->formals[function.parameters.size()]->spelling);
        } else if (is_standard && adaptor.formals.size() == 1) {
            name = "x";
        }
        const bool is_made_up = name.empty() || name == symbols.names[target];
        cpp::Variable& parameter =
            symbols.renew(*formal, is_made_up ? "an_argument" : std::move(name));
        parameter.is_made_up = is_made_up;
        function.parameters.push_back({&parameter});
    }
    add_adaptor_body(function, site, adaptor, returns_exits(facts, binding));

    const cpp::Expression* const callee = sole_callee(function);
    if (callee != nullptr && callee->is<cpp::Use>() && can_stand_for(facts, target, adaptor)) {
        return {*callee};
    }
    const bool is_checked_at_run_time =
        !adaptor.formals.empty() && adaptor.formals[0]->kind == Kind::any;
    return {
        cpp::expression(cpp::Lambda{std::move(function), !is_standard || is_checked_at_run_time})};
}

/// Lowers an actual for an a60::Argument, or one that needs no conversion: a procedure, a switch, a
/// string or an exit.
Value any_argument(Site& site, const Binding& binding) {
    const Expression& actual = *binding.actual;
    if (actual.form == Form::string || is_constant(actual)) return value_of(site, actual);
    const Quantity* const named = actual.form == Form::name ? actual.quantity : nullptr;
    if (named == nullptr || site.facts().expression_form(*named) != nullptr ||
        (actual.parenthesised && !named->is_label() && named->kind != Kind::string)) {
        return thunk(site, binding);
    }
    if (named->procedure != nullptr && named->procedure->role == Procedure::Role::adaptor) {
        return adaptor(site, binding);
    }
    const bool is_specified_function = named->kind == Kind::any && is_arithmetic(named->type);
    if (is_specified_function &&
        (binding.formal == nullptr || binding.formal->type != named->type)) {
        return {cpp::typed_method(site.use(*named), "giving", type_of(named->type))};
    }
    return {cpp::expression(cpp::Use{&site.context.symbols[*named], true})};
}

Value name_argument(Site& site, const Binding& binding) {
    const Facts& facts = site.facts();
    const Expression& actual = *binding.actual;
    const Quantity& formal = *binding.formal;
    const bool is_identifier = actual.form == Form::name && !actual.parenthesised;
    const Choice* const expression = facts.expression_form(formal);
    // An a60::Argument would take the function's parameters for its own.
    if (expression != nullptr && kind_of(actual) == Kind::any) return thunk(site, binding);
    const bool has_its_type = actual.type == formal.type;
    if (is_identifier && facts.is_lambda(*actual.quantity) &&
        (has_its_type || !facts[formal].generic)) {
        return can_be_passed_on(facts, binding) ? Value{site.use(*actual.quantity)}
                                                : thunk(site, binding);
    }
    if (expression != nullptr && expression->passing == Passing::function) {
        return thunk(site, binding);
    }
    const Procedure* const function =
        actual.form == Form::call && actual.operands.empty() ? actual.quantity->procedure : nullptr;
    if (function != nullptr && function->standard == nullptr && has_its_type &&
        (facts[formal].returns_exits || facts.exits_of(actual).empty())) {
        return {callee_of(site, *actual.quantity)};
    }
    if (!facts[formal].generic) {  // an a60::Name also takes a variable or a value as it is
        if (is_identifier || binding.as_reference) {
            return by_reference(site, actual, facts[formal].assigned);
        }
        if (binding.as_value ||
            (is_constant(actual) && (has_its_type || formal.type == Type::real))) {
            return value_of(site, actual, formal.type);
        }
    }
    return thunk(site, binding);
}

Value array_value(Site& site, const Quantity& array, const Quantity& formal) {
    const Facts& facts = site.facts();
    if (array.kind == Kind::any) {
        return {cpp::typed_method(site.use(array), formal.by_value ? "copy" : "array",
                                  type_of(formal.type))};
    }
    const std::size_t rank = facts.rank_of(array);
    if (rank == facts[formal].rank || rank == any_rank || facts[formal].rank == any_rank) {
        return {site.use(array)};
    }
    // The ranks differ. That is a fault only if the call is made, so a view of any rank defers it
    // to run time.
    cpp::Type element = type_of(array.type);
    element.is_const = array.by_name() && !facts[array].assigned;
    return {cpp::conversion(array_type(Library::view, std::move(element), any_rank),
                            cpp::list_of(site.use(array)))};
}

Operand array_argument(const Facts& facts, const Expression& actual, const Quantity& formal) {
    const Quantity& array = *actual.quantity;
    const auto lower = [&](Site& site) { return array_value(site, array, formal); };
    if (!formal.by_value) return {{}, lower};
    Effects copying = effects_of(facts, actual);
    copying.faults = copying.faults || array.type != formal.type;
    return {copying, lower, array.spelling, constant(declared_type(facts, formal))};
}

/// If the actual is an a60::Argument, `method` is its member function that gives what the formal
/// needs.
Operand passed_by_name(const Binding& binding, const char* method) {
    return {{}, [&binding, method](Site& site) -> Value {
                if (method == nullptr || kind_of(*binding.actual) != Kind::any) {
                    return any_argument(site, binding);
                }
                return {cpp::method(site.use(*binding.actual->quantity), method)};
            }};
}

}  // namespace

Operand argument(const Facts& facts, const Binding& binding) {
    const Expression& actual = *binding.actual;
    const Quantity* const formal = binding.formal;
    if (formal == nullptr || formal->kind == Kind::any) {
        const bool is_value =
            formal != nullptr && formal->by_value && kind_of(actual) == Kind::simple;
        if (!is_value) return passed_by_name(binding, nullptr);
        // An a60::Argument would refer to the variable itself, and not to its present value.
        const bool needs_copy = formal->owner->standard == nullptr && is_variable(actual);
        return operand(facts, actual, needs_copy ? Type::dynamic : Type::none);
    }
    if (formal->kind == Kind::array) return array_argument(facts, actual, *formal);
    if (formal->kind != Kind::simple) {
        return passed_by_name(binding, formal->kind == Kind::string ? "string" : "as_switch");
    }
    if (facts.is_exit(*formal)) return passed_by_name(binding, nullptr);

    const Mode mode = facts[*formal].mode;
    if (mode == Mode::lambda) {
        return {{}, [&binding](Site& site) { return name_argument(site, binding); }};
    }
    if (mode == Mode::value || (mode == Mode::constant_reference && !binding.as_reference)) {
        return operand(facts, actual, formal->type);
    }
    return {
        effects_of_locating(facts, actual),
        [&actual, mode](Site& site) { return by_reference(site, actual, mode == Mode::reference); },
        stem_of(actual, "argument"), declared_type(facts, *formal)};
}

}  // namespace a60tocpp::lower
