#include "lower/calls.hpp"

#include <algorithm>

#include "cpp/reserved.hpp"
#include "lower/actuals.hpp"
#include "lower/comments.hpp"
#include "lower/expressions.hpp"
#include "lower/jumps.hpp"

namespace a60tocpp::lower {
namespace {

/// Whether argument-dependent lookup could divert the call. If `real` is a class, it may come with
/// a function of the same name, such as `erf`. That could fit better, unless the procedure takes
/// every argument as it is.
bool could_be_mistaken(const Site& site, const Quantity& callee,
                       const std::vector<cpp::Expression>& arguments) {
    const Procedure* const procedure = callee.procedure;
    if (procedure == nullptr || procedure->standard != nullptr || callee.is_formal() ||
        !procedure->at_namespace_scope() ||
        !cpp::is_numeric_function(site.context.symbols[callee].name)) {
        return false;
    }
    const auto is_real = [](const cpp::Expression& argument) {
        const cpp::Variable* const variable = cpp::variable_in(argument);
        return argument.type == cpp::ValueType::real ||
               (variable != nullptr && variable->type.form == cpp::Type::Form::real);
    };
    const auto fits = [&](const cpp::Expression& argument, const Quantity* formal) {
        const Mode mode = site.facts()[*formal].mode;
        return formal->kind == Kind::simple && formal->type == Type::real && is_real(argument) &&
               (mode == Mode::value || mode == Mode::reference);
    };
    return std::any_of(arguments.begin(), arguments.end(), is_real) &&
           !std::equal(arguments.begin(), arguments.end(), procedure->formals.begin(), fits);
}

/// Whether a fault within the callee would name a line of a dialect's file or of the support
/// library. A function of that knows its caller, unless it takes any number of actuals.
bool hides_its_caller(const Program& program, const Expression& call) {
    const Procedure* const callee = call.quantity->procedure;
    if (callee == nullptr || program.is_of_dialect(call.at)) return false;
    return callee->standard != nullptr ? callee->standard->takes_any_number
                                       : program.is_of_dialect(callee->self->at);
}

bool is_foreign(const Quantity& callee) {
    return callee.procedure != nullptr && callee.procedure->standard != nullptr &&
           callee.procedure->standard->is_foreign;
}

/// A function in a user's header may be overloaded, so each argument gets exactly its type.
Value with_exact_type(Value value, const Quantity& formal) {
    if (value.code.is<cpp::Literal>() && value.type == Type::string) {
        return wrapped(std::move(value), Type::string);
    }
    if (!is_arithmetic(value.type) || !formal.by_value) return value;
    return value.type == Type::real || formal.type == Type::real ? as_real(std::move(value))
                                                                 : as_integer(std::move(value));
}

Value call_value(Site& site, const Expression& call) {
    std::vector<Operand> operands;
    operands.reserve(call.operands.size());
    for (std::size_t i = 0; i < call.operands.size(); ++i) {
        operands.push_back(argument(site.facts(), site.facts().binding(call, i)));
    }
    const Quantity& callee = *call.quantity;
    std::vector<Value> values = in_order(site, operands);
    for (std::size_t i = 0; is_foreign(callee) && i < values.size(); ++i) {
        values[i] = with_exact_type(std::move(values[i]), *callee.procedure->formals[i]);
    }
    std::vector<cpp::Expression> arguments = code_of(std::move(values));
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        arguments[i].comment = delimiter_before(site, call.operands[i].at);
    }
    const bool names_only_callee = could_be_mistaken(site, callee, arguments);
    const bool marks_its_site =
        site.context.options.marks_call_sites && hides_its_caller(*site.facts().program, call);
    return {cpp::expression(cpp::Call{callee_of(site, callee), std::move(arguments),
                                      names_only_callee, marks_its_site}),
            callee.kind == Kind::any ? Type::dynamic : callee.type};
}

/// Lowers a call of a procedure that prints each actual with its name. It becomes one call for each
/// actual, with that actual's identifier.
void add_labelled_calls(Site& site, const Expression& call) {
    for (std::size_t i = 0; i < call.operands.size(); ++i) {
        const Expression& actual = call.operands[i];
        const bool is_identifier = actual.quantity != nullptr && actual.operands.empty() &&
                                   !actual.parenthesised &&
                                   actual.form != Expression::Form::integer &&
                                   site.enclosing.procedure->role != Procedure::Role::adaptor;
        Value shown = argument(site.facts(), site.facts().binding(call, i)).lower(site);
        if (is_foreign(*call.quantity)) {
            shown = with_exact_type(std::move(shown), *call.quantity->procedure->formals[i]);
        }
        cpp::Expression label = string_literal(is_identifier ? actual.text : "");
        label.comment = delimiter_before(site, actual.at);
        site.add(cpp::Evaluate{cpp::call(callee_of(site, *call.quantity),
                                         cpp::list_of(std::move(label), std::move(shown)))});
    }
}

}  // namespace

void add_call(Site& site, const Expression& call) {
    const Procedure* const callee = call.quantity->procedure;
    if (callee != nullptr && callee->has_trait(StandardProcedure::labels_actuals)) {
        return add_labelled_calls(site, call);
    }
    site.add(
        cpp::Evaluate{call_value(site, call),
                      callee != nullptr && callee->has_trait(StandardProcedure::never_returns)});
    add_exit_tests(site, exits_to_test(site, call));
}

Value function_value(Site& site, const Expression& call) {
    const Procedure* const callee = call.quantity->procedure;
    // `entier` is ALGOL's floor. An integer is its own floor, and may be too large to pass through
    // a real.
    if (callee != nullptr && callee->is(Library::entier) && call.operands[0].type != Type::real) {
        Value number = value_of(site, call.operands[0]);
        if (number.type != Type::dynamic) return number;
        return {cpp::method(std::move(number), "entier"), Type::integer};
    }
    Value result = call_value(site, call);
    if (is_foreign(*call.quantity)) result = wrapped(std::move(result), call.quantity->type);
    return tested(site, call, std::move(result));
}

cpp::Expression callee_of(const Site& site, const Quantity& procedure) {
    const StandardProcedure* const standard =
        procedure.procedure != nullptr ? procedure.procedure->standard : nullptr;
    if (standard == nullptr) return site.use(procedure);
    return cpp::expression(cpp::LibraryFunction{
        {standard->function, standard->header}, true, false, standard->is_foreign});
}

}  // namespace a60tocpp::lower
