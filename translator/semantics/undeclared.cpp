#include "semantics/undeclared.hpp"

#include "scan/misspelling.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;
using Place = Demand::Place;

Type type_of_left_part(const Statement& assignment) {
    for (const Expression& left : assignment.left_parts()) {
        if (left.quantity != nullptr) return left.quantity->type;
    }
    return Type::none;
}

Demand demand_of(const Quantity& formal) {
    if (formal.kind == Kind::array) return {Place::array, formal.type};
    if (formal.kind == Kind::procedure) return {Place::procedure, formal.type};
    return {formal.kind == Kind::simple ? Place::value : Place::any, formal.type};
}

bool is_set_within(const Procedure* procedure, const Quantity* function) {
    while (procedure != nullptr && procedure->self != function) procedure = procedure->parent;
    return procedure != nullptr;
}

/// Whether the candidate could stand where the undeclared name does.
bool can_replace(const KnownName& candidate, const UndeclaredUse& use, const Procedure& user,
                 const Dialect& dialect) {
    const auto [place, type, needs_integer] = use.demand;
    const Kind kind = candidate.kind;
    if (kind == Kind::unspecified || kind == Kind::any || kind == Kind::invalid) return true;
    const bool is_procedure = kind == Kind::procedure;
    if (use.form == Form::element) {
        return (kind == Kind::switch_ && (type == Type::label || place == Place::any)) ||
               (kind == Kind::array && type != Type::label);
    }
    if (place == Place::statement || place == Place::procedure) return is_procedure;
    if (use.form == Form::call) {
        return (is_procedure && candidate.type != Type::none) ||
               (kind == Kind::array && dialect.has(Extension::round_subscripts));
    }
    if (place == Place::any) return true;
    if (place == Place::array) return kind == Kind::array;
    if (type == Type::label) return kind == Kind::simple && candidate.type == Type::label;
    if (kind == Kind::simple) return candidate.type != Type::label;
    return is_procedure && candidate.type != Type::none &&
           (place == Place::left_part ? is_set_within(&user, candidate.quantity)
                                      : !candidate.has_formals);
}

bool is_in_program(const Procedure* procedure) {
    while (procedure->parent != nullptr) procedure = procedure->parent;
    return procedure->role == Procedure::Role::program;
}

}  // namespace

void UndeclaredNames::add(const Expression& use, const Scope& scope, const Procedure& user) {
    constexpr std::size_t most_errors = 1000;
    if (excused_.count(use.text) != 0 || diagnostics_.flooded() ||
        reported_.size() >= most_errors) {
        return;
    }
    const bool is_first = reported_.emplace(user.id, use.text).second;
    uses_.emplace(use.at, Use{use.text, use.form, &scope, &user, is_first});
    const std::string declarator = misspelt_declarator((*program_.sources)[use.at.file],
                                                       *program_.stroppings[use.at.file], use.at);
    if (!declarator.empty() && declarator.size() < use.text.size()) {
        excuse(use.text.substr(declarator.size()));
    }
}

void UndeclaredNames::visit(const Statement& statement) {
    const auto visit_all = [&](Demand demand) {
        for_each_expression(statement, [&](const Expression& e) { visit(e, demand); });
    };
    switch (statement.form) {
    case Statement::Form::assignment:
        for (const Expression& left : statement.left_parts()) {
            visit(left, {Place::left_part, apparent_type(statement.value())});
        }
        return visit(statement.value(), {Place::value, type_of_left_part(statement)});
    case Statement::Form::call: return visit_all({Place::statement});
    case Statement::Form::dummy:
    case Statement::Form::go_to: return visit_all({Place::value, Type::label});
    case Statement::Form::conditional: return visit_all({Place::value, Type::boolean});
    case Statement::Form::block: return visit_all({Place::value, Type::integer});
    case Statement::Form::loop: break;
    }
    const Expression& variable = statement.expressions.front();
    const Type type = variable.quantity != nullptr ? variable.quantity->type : Type::integer;
    visit(variable, {Place::left_part, type});
    for (const ForElement& element : statement.elements) {
        for (const Expression& part : element.parts) {
            const bool is_condition =
                element.form == ForElement::Form::while_ && &part == &element.parts.back();
            visit(part, {Place::value, is_condition ? Type::boolean : type});
        }
    }
}

void UndeclaredNames::visit(const Expression& expression, Demand demand) {
    const auto use = expression.form == Form::invalid ? uses_.find(expression.at) : uses_.end();
    if (use != uses_.end()) {
        found_.emplace(expression.at, Found{{&expression, use->second.form, demand}, &use->second});
    }
    const Form form = use != uses_.end() ? use->second.form : expression.form;
    if (form == Form::chain || form == Form::unary || form == Form::conditional) {
        return visit_operands(expression, demand);
    }
    const Procedure* const callee =
        expression.quantity != nullptr ? expression.quantity->procedure : nullptr;
    for (std::size_t i = 0; i < expression.operands.size(); ++i) {
        Demand inner{Place::any};
        if (callee != nullptr && i < callee->formals.size()) inner = demand_of(*callee->formals[i]);
        visit(expression.operands[i],
              form == Form::element ? Demand{Place::value, Type::integer} : inner);
    }
}

void UndeclaredNames::visit_operands(const Expression& expression, Demand demand) {
    const std::vector<Expression>& operands = expression.operands;
    if (expression.form == Form::conditional) {
        for (const Expression& operand : operands) {
            visit(operand,
                  expression.is_condition(operand) ? Demand{Place::value, Type::boolean} : demand);
        }
        return;
    }
    // The operands of a ÷ must be integers, and all that stands before it in a product is one.
    bool needs_integer = demand.needs_integer;
    for (auto operand = operands.rbegin(); operand != operands.rend(); ++operand) {
        const Symbol sign =
            expression.form == Form::unary ? expression.sign : operands.back().joint;
        needs_integer = needs_integer || operand->joint == Symbol::quotient;
        visit(*operand, {Place::value, is_logical(sign) ? Type::boolean : Type::real,
                         needs_integer && is_arithmetic(sign)});
    }
}

void UndeclaredNames::advise(Diagnostic& error, const Found& first,
                             const std::vector<UndeclaredUse>& all) const {
    const Location at = error.at;
    if (program_.is_of_dialect(at)) return;
    const bool is_in_library = !is_in_program(first.where->user);
    if (is_call(first.use)) {
        // Only a program can promise that C++ defines a procedure for it.
        const Location home = program_.is_library ? at : program_.mains[0]->body->at;
        const std::string heading = implied_heading(program_, all, home.file);
        if (heading.empty()) return;
        const std::string where = home.file != at.file ? " before the program" : "";
        error.note(at, "give the file that defines it, or declare it" + where +
                           " and define it in C++; its calls imply: " + heading);
    } else if (const std::string declaration = is_in_library ? implied_variable(program_, all) : "";
               !declaration.empty()) {
        error.note(
            at, "if it is meant to be global, it can be declared beside the procedures, as in: " +
                    declaration);
    }
}

void UndeclaredNames::report() {
    if (uses_.empty()) return;
    for (const Procedure& procedure : program_.procedures) {
        if (procedure.body != nullptr) {
            for_each_statement(std::as_const(*procedure.body),
                               [&](const Statement& s) { visit(s); });
        }
    }
    std::map<std::string, std::vector<UndeclaredUse>> by_name;
    for (const auto& entry : found_) {
        by_name[entry.second.use.name->text].push_back(entry.second.use);
    }
    for (const auto& [at, where] : uses_) {
        if (!where.is_reported) continue;
        const auto entry = found_.find(at);
        if (entry == found_.end()) {
            // An extension has rewritten the statement, so what it demands is unknown.
            diagnostics_.error(at, quoted(where.text) + " is not declared");
            continue;
        }
        const Found& found = entry->second;
        const Dialect& dialect = program_.dialect_at(at);
        const Explanation explanation = explain_undeclared(
            *found.use.name, where.scope, linker_, (*program_.sources)[at.file],
            *program_.stroppings[at.file], [&](const KnownName& candidate) {
                return can_replace(candidate, found.use, *found.where->user, dialect);
            });
        Diagnostic& error = diagnostics_.error(at, explanation.message);
        const std::vector<UndeclaredUse> all = std::exchange(by_name[where.text], {});
        if (!all.empty() && explanation.may_be_one_name) advise(error, found, all);
    }
}

}  // namespace a60tocpp
