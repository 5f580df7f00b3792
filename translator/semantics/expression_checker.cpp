#include "semantics/expression_checker.hpp"

#include <algorithm>
#include <utility>

#include "scan/written_sign.hpp"
#include "semantics/extensions.hpp"
#include "semantics/operators.hpp"
#include "source/unicode.hpp"
#include "syntax/made.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;

std::string what_it_is(const Quantity& quantity) {
    std::string description = describe(quantity.kind, quantity.type);
    if (quantity.kind != Kind::simple || quantity.is_label()) return description;
    return description.substr(0, description.rfind(' ')) + " variable";
}

/// Gives the operator at a position as the source spells it. The position of (-x) is that of its
/// bracket, so brackets and blanks are skipped.
std::string operator_at(const Program& program, Location at) {
    const SourceFile& source = (*program.sources)[at.file];
    std::size_t offset = at.offset;
    while (offset + 1 < source.text().size() &&
           (ordinary_form(source.text()[offset]) == '(' || is_blank(source.text()[offset]))) {
        ++offset;
    }
    return written_sign(source, *program.stroppings[at.file], offset);
}

}  // namespace

/// A label may be a number, as in `go to 10`. So where a label is wanted, an unsigned integer names
/// one (Report 3.5.5).
void ExpressionChecker::read_integers_as_labels(Expression& expression) {
    if (expression.form == Form::integer) {
        if (expression.quantity == nullptr) {
            diagnostics_.error(expression.at, "there is no label " + expression.text);
        }
        expression.form = expression.quantity != nullptr ? Form::name : Form::invalid;
    } else if (expression.form == Form::conditional) {
        for (std::size_t i = 0; i < expression.arm_count(); ++i) {
            read_integers_as_labels(expression.arm(i));
        }
    }
}

Type ExpressionChecker::value(Expression& expression) {
    return expression.type = type_of(expression);
}

bool ExpressionChecker::expect(Expression& expression, Type wanted, const std::string& role) {
    if (wanted == Type::label) read_integers_as_labels(expression);
    value(expression);
    return conforms(expression, wanted, role);
}

void ExpressionChecker::condition(Expression& expression) {
    const Type type = value(expression);
    const bool may_be_number =
        program_.dialect_at(expression.at).has(Extension::numeric_conditions);
    if (may_be_number && type == Type::dynamic) {
        Expression test =
            call_of(*program_.add_standard(is_true_procedure()).self, {}, expression.at);
        test.operands.push_back(std::move(expression));
        test.type = Type::boolean;
        expression = std::move(test);
    } else if (may_be_number && is_arithmetic(type)) {
        expression.type_so_far = expression.type;
        expression = made_relation(std::move(expression), Symbol::greater, 0);
        expression.operands[1].type = Type::integer;
        expression.type = expression.operands[1].type_so_far = Type::boolean;
    }
    conforms(expression, Type::boolean, "a condition");
}

bool ExpressionChecker::conforms(Expression& expression, Type wanted, const std::string& role) {
    const Type found = expression.type;
    // A value of dynamic type is a number, unless it comes from a formal of the kind `any`.
    bool may_be_anything = false;
    if (found == Type::dynamic && !is_arithmetic(wanted)) {
        for_each_part(expression, [&](const Expression& part) {
            may_be_anything =
                may_be_anything || (part.quantity != nullptr && part.quantity->kind == Kind::any);
        });
    }
    if (found == wanted || found == Type::invalid || wanted == Type::invalid ||
        wanted == Type::dynamic || may_be_anything ||
        (is_arithmetic(wanted) && (is_arithmetic(found) || found == Type::dynamic))) {
        return true;
    }
    const char* needed = "arithmetic";
    if (wanted == Type::label) needed = "a label";
    if (wanted == Type::boolean) needed = "Boolean";
    diagnostics_.error(expression.at, role + " must be " + needed + ", but this is " +
                                          describe(Kind::simple, found));
    expression.type = Type::invalid;
    return false;
}

Type ExpressionChecker::misuse(Expression& use, const std::string& complaint) {
    const Quantity& quantity = *use.quantity;
    Diagnostic& error = diagnostics_.error(
        use.at, program_.quoted_name(use.text, use.at) + " is " + what_it_is(quantity) + complaint);
    if ((quantity.procedure == nullptr || quantity.procedure->standard == nullptr) &&
        !program_.is_built_in(quantity.at)) {
        error.note(quantity.at, "it is declared here");
    }
    return use.type = Type::invalid;
}

Type ExpressionChecker::type_of(Expression& e) {
    switch (e.form) {
    case Form::integer: return Type::integer;
    case Form::real: return Type::real;
    case Form::logical: return Type::boolean;
    case Form::string: return Type::string;
    case Form::name: return name(e);
    case Form::element: return element(e);
    case Form::chain: return chain(e);
    case Form::conditional: return conditional(e);
    case Form::call:
        call(e);
        return e.type == Type::none ? misuse(e, ", so it cannot stand in an expression") : e.type;
    case Form::unary:
        expect(e.operands[0], e.sign == Symbol::logical_not ? Type::boolean : Type::real,
               "the operand of " + operator_at(program_, e.at));
        return e.sign == Symbol::logical_not ? Type::boolean : e.operands[0].type;
    case Form::invalid: break;
    }
    for (Expression& operand : e.operands) any_actual(operand);
    return Type::invalid;
}

Type ExpressionChecker::name(Expression& name) {
    switch (name.quantity->kind) {
    case Kind::simple: return name.quantity->type;
    case Kind::any: return Type::dynamic;
    case Kind::string: return Type::string;
    case Kind::procedure:
        if (name.quantity->type == Type::none) {
            return misuse(name, ", so it cannot stand in an expression");
        }
        name.form = Form::call;
        return type_of(name);
    case Kind::array:
    case Kind::switch_:
    case Kind::unspecified:
    case Kind::invalid: break;
    }
    return misuse(name, ", so it needs a subscript here");
}

Type ExpressionChecker::element(Expression& element) {
    for (Expression& subscript : element.operands) expect(subscript, Type::integer, "a subscript");
    const Quantity& quantity = *element.quantity;
    if (quantity.kind == Kind::any) return Type::dynamic;
    if (quantity.kind != Kind::array && quantity.kind != Kind::switch_) {
        return misuse(element, quantity.kind == Kind::procedure
                                   ? "; its parameters stand in parentheses"
                                   : ", so it takes no subscripts");
    }
    const std::size_t given = element.operands.size();
    std::size_t rank = given;  // a formal array declares no rank
    if (quantity.kind == Kind::switch_) {
        rank = 1;
    } else if (quantity.bounds != nullptr) {
        rank = quantity.declared_rank();
    }
    if (given == rank) return quantity.type;
    return misuse(element,
                  " that takes " + counted(rank, "subscript") + ", not " + std::to_string(given));
}

Type ExpressionChecker::chain(Expression& chain) {
    Type type = Type::none;
    for (std::size_t i = 0; i < chain.operands.size(); ++i) {
        Expression& operand = chain.operands[i];
        const Type found = value(operand);
        if (i == 0 && found == Type::boolean) compare_booleans(program_, chain);
        // The first operand may be a formal without a type, so that only the second can tell.
        if (i == 1 && found == Type::boolean && type == Type::dynamic &&
            is_relational(operand.joint)) {
            compare_booleans(program_, chain);
            operand.type = Type::boolean;
            if (is_logical(operand.joint)) {
                conforms(chain.operands[0], Type::boolean, "what is compared with a truth value");
            }
        }
        // An operand holds the operator before it, so the first takes that of the second.
        const Expression& joined = chain.operands[i == 0 ? 1 : i];
        const Symbol joint = joined.joint;
        const Type wanted = is_logical(joint) ? Type::boolean : Type::real;
        // The message is put together only if it is needed, as this is the hottest path.
        if (found != wanted && !(is_arithmetic(found) && wanted == Type::real)) {
            conforms(operand, wanted, "an operand of " + operator_at(program_, joined.joint_at));
        }
        const StandardProcedure* const function =
            i == 0 ? nullptr : operator_function(program_, operand);
        if (i > 0 && joint == Symbol::quotient &&
            (function == nullptr || function->type == Type::integer) &&
            (type == Type::real || operand.type == Type::real)) {
            diagnostics_.error(operand.joint_at, "both operands of " +
                                                     operator_at(program_, operand.joint_at) +
                                                     " must be integers, but one is real");
        }
        type = i == 0 ? operand.type : chain_type(program_, chain, i, type, operand.type);
        operand.type_so_far = type;
    }
    return type;
}

Type ExpressionChecker::conditional(Expression& conditional) {
    std::vector<Expression*> arms;
    for (Expression& operand : conditional.operands) {
        if (conditional.is_condition(operand)) {
            condition(operand);
        } else {
            value(*arms.emplace_back(&operand));
        }
    }
    const bool has_label =
        std::any_of(arms.begin(), arms.end(), [](auto* arm) { return arm->type == Type::label; });
    Type type = has_label ? Type::label : arms.front()->type;
    for (Expression* arm : arms) {
        if (has_label && arm->form == Form::integer) expect(*arm, Type::label, "this alternative");
        if (type == Type::invalid || arm->type == Type::invalid) return Type::invalid;
        const Type before = std::exchange(type, either_type(type, arm->type));
        if (type == Type::invalid || type == Type::string) {
            diagnostics_.error(arm->at,
                               type == Type::string
                                   ? "a string cannot be part of an expression"
                                   : "one alternative is " + describe(Kind::simple, before) +
                                         ", but this one is " + describe(Kind::simple, arm->type));
            return Type::invalid;
        }
    }
    return type;
}

}  // namespace a60tocpp
