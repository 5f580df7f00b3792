// The part of ExpressionChecker that deals with calls.
#include <a60/detail/machines/cdc_format.hpp>
#include <algorithm>

#include "dialect/internal_names.hpp"
#include "semantics/expression_checker.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;

bool types_agree(Type a, Type b) { return a == b || (is_arithmetic(a) && is_arithmetic(b)); }

bool fits(const Expression& actual, const Quantity& formal) {
    const Kind kind = kind_of(actual);
    if (kind == Kind::any || actual.form == Form::invalid) return true;
    if (kind != formal.kind) return false;
    if (kind == Kind::procedure) {
        return formal.type == Type::none || types_agree(formal.type, actual.quantity->type);
    }
    if (kind != Kind::array) return true;
    return formal.by_value ? types_agree(formal.type, actual.quantity->type)
                           : formal.type == actual.quantity->type;
}

/// A label may be a number (Report 3.5.5). Where a label 10 is in scope, only the callee of p(10)
/// knows which is meant, so the actual gets the type `dynamic`. Tells whether it may be a label.
bool keep_numbers_as_labels(Expression& actual) {
    bool may_be_label = actual.form == Form::integer && actual.quantity != nullptr;
    for (std::size_t i = 0; actual.form == Form::conditional && i < actual.operands.size(); ++i) {
        may_be_label = keep_numbers_as_labels(actual.operands[i]) || may_be_label;
    }
    if (may_be_label && is_arithmetic(actual.type)) actual.type = Type::dynamic;
    return may_be_label;
}

bool takes_any_value(const Procedure& callee, std::size_t position) {
    if (callee.standard == nullptr) {
        return callee.formals[position]->kind == Kind::any && callee.formals[position]->by_value;
    }
    const StandardProcedure::Formal& formal = callee.standard->formal(position);
    return formal.kind == Kind::any && !formal.is_assigned && !formal.is_procedure;
}

/// Whether it is a standard procedure that takes `count` actuals, but whose instance does not.
bool needs_instance(const Procedure& callee, std::size_t count) {
    return callee.standard != nullptr && callee.formals.size() != count &&
           callee.standard->formals_for(count) == count;
}

/// Rewrites a CDC format: the strings within it get the quotes `...', and the blanks outside them,
/// which mean nothing, are dropped.
std::string tidied_format(std::string_view rest) {
    std::string tidy;
    while (!rest.empty()) {
        const auto* quotes = std::find_if(
            a60::detail::format_quotes.begin(), a60::detail::format_quotes.end(),
            [&](const auto& pair) { return rest.substr(0, pair.first.size()) == pair.first; });
        if (quotes == a60::detail::format_quotes.end()) {
            if (static_cast<unsigned char>(rest[0]) > ' ') tidy += rest[0];
            rest.remove_prefix(1);
            continue;
        }
        const std::size_t close = rest.find(quotes->second, quotes->first.size());
        const std::string_view text =
            rest.substr(quotes->first.size(), close - quotes->first.size());
        if (text.find_first_of("`'") != text.npos || text.find(quotes->first) != text.npos) {
            return tidy += rest;
        }
        ((tidy += '`') += text) += '\'';
        rest.remove_prefix(close + quotes->second.size());
    }
    return tidy;
}

}  // namespace

void ExpressionChecker::call(Expression& call) {
    call.form = Form::call;
    const Procedure* callee =
        call.quantity->kind == Kind::procedure ? call.quantity->procedure : nullptr;
    if (callee != nullptr && needs_instance(*callee, call.operands.size())) {
        callee = &program_.add_standard(*callee->standard, call.operands.size());
        call.quantity = callee->self;
    }
    const Quantity& quantity = *call.quantity;
    call.type =
        quantity.kind == Kind::any && quantity.type == Type::none ? Type::dynamic : quantity.type;
    if (quantity.kind == Kind::array || quantity.kind == Kind::switch_) {
        misuse(call, call.operands.empty() ? ", not a statement"
                                           : "; its subscripts stand in square brackets");
    } else if (quantity.kind != Kind::procedure && quantity.kind != Kind::any) {
        misuse(call, ", not a procedure");
    } else if (callee != nullptr && callee->formals.size() != call.operands.size()) {
        misuse(call, " that takes " + counted(callee->formals.size(), "parameter") + ", not " +
                         std::to_string(call.operands.size()));
        callee = nullptr;
    }

    const StandardProcedure* const standard = callee != nullptr ? callee->standard : nullptr;
    const bool is_standard = standard != nullptr;
    // Each X in a CDC format is a repeat count, or "replicator", whose value is one of the integer
    // actuals after the format.
    const bool has_replicators =
        is_standard && standard->takes_any_number && standard->formals.back().type == Type::integer;
    const std::size_t replicators =
        has_replicators ? call.operands.size() + 1 - standard->formals.size() : 0;
    for (std::size_t i = 0; i < call.operands.size(); ++i) {
        Expression& operand = call.operands[i];
        if (callee != nullptr && takes_any_value(*callee, i) &&
            kind_of(operand) == Kind::procedure) {
            value(operand);
        } else if (callee == nullptr || callee->formals[i]->kind == Kind::any) {
            any_actual(operand);
            if (!is_standard && (callee == nullptr || !callee->formals[i]->by_value)) {
                keep_numbers_as_labels(operand);
            }
        } else {
            actual(operand, *callee->formals[i], *callee, i);
        }
        if (is_standard) standard_actual(operand, standard->formal(i), replicators);
    }
    if (is_standard && standard->name == internal::abs && standard->function == "abs" &&
        call.operands[0].type == Type::integer) {
        call.quantity = program_.add_standard(iabs_procedure()).self;
        call.type = Type::integer;
    }
}

void ExpressionChecker::actual(Expression& actual, const Quantity& formal, const Procedure& callee,
                               std::size_t index) {
    if (formal.kind == Kind::invalid) return any_actual(actual);
    const auto role = [&] {
        return "parameter " + std::to_string(index + 1) + " of " +
               program_.quoted_name(callee.self->name, actual.at);
    };
    const Kind kind = kind_of(actual);
    const bool gives_value = kind == Kind::simple || kind == Kind::any ||
                             (kind == Kind::procedure && actual.quantity->type != Type::none);
    Diagnostics mismatch;
    if (formal.kind == Kind::simple && gives_value) {
        if (formal.type == Type::label) read_integers_as_labels(actual);
        value(actual);
        if (actual.type != formal.type) {
            ExpressionChecker(program_, mismatch).conforms(actual, formal.type, role());
        }
    } else {
        any_actual(actual);
        if (!fits(actual, formal) && actual.type != Type::invalid) {
            const bool is_named = actual.form == Form::name && kind != Kind::simple;
            const bool any_procedure = formal.kind == Kind::procedure && formal.type == Type::none;
            mismatch.error(
                actual.at,
                role() + " must be " +
                    (any_procedure ? "a procedure" : describe(formal.kind, formal.type)) +
                    ", but this is " +
                    describe(kind, is_named ? actual.quantity->type : actual.type));
        }
    }
    for (const Diagnostic& error : mismatch.sorted()) {
        Diagnostic& reported = diagnostics_.error(error.at, error.message);
        if (callee.standard == nullptr && !program_.is_built_in(formal.at)) {
            reported.note(formal.at, "the formal parameter is here");
        }
    }
}

void ExpressionChecker::any_actual(Expression& actual) {
    const Kind kind = kind_of(actual);
    if (kind == Kind::simple || kind == Kind::any || kind == Kind::string) value(actual);
    if (actual.type == Type::string && kind != Kind::string) {
        diagnostics_.error(actual.at, "a string cannot be part of an expression");
    }
}

void ExpressionChecker::standard_actual(Expression& actual, const StandardProcedure::Formal& formal,
                                        std::size_t replicators) {
    if (actual.type == Type::invalid) return;
    const Kind kind = kind_of(actual);
    const bool is_data =
        kind != Kind::switch_ && kind != Kind::procedure && actual.type != Type::label;
    if (formal.is_procedure) {
        if (kind != Kind::procedure && kind != Kind::any) {
            diagnostics_.error(actual.at, "this parameter must be a procedure");
        }
    } else if (formal.is_assigned) {
        if (is_variable(actual) || (kind == Kind::array && formal.kind != Kind::simple)) return;
        diagnostics_.error(actual.at, "this parameter is assigned to, so it must be a variable");
    } else if (formal.kind == Kind::any && !is_data) {
        diagnostics_.error(actual.at, "only a value, a string or an array can be written");
    } else if (formal.is_format && actual.form == Form::string) {
        check_format(actual, replicators);
    }
}

void ExpressionChecker::check_format(Expression& literal, std::size_t replicators) {
    const a60::detail::Format format = a60::detail::FormatParser(literal.text, {}).parse();
    if (!format.error.empty()) {
        diagnostics_.error(literal.at, "in this format, " + format.error);
    } else if (format.replicators_used > replicators) {
        diagnostics_.error(literal.at,
                           "in this format, an X has no value; only FORMAT can give it one");
    } else {
        literal.text = tidied_format(literal.text);
    }
}

}  // namespace a60tocpp
