#include "semantics/type_checker.hpp"

#include <algorithm>

#include "semantics/expansion.hpp"
#include "semantics/expression_checker.hpp"
#include "semantics/operators.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;

class TypeChecker {
public:
    TypeChecker(Program& program, const Procedure& procedure, Diagnostics& diagnostics)
        : program_(program),
          procedure_(procedure),
          diagnostics_(diagnostics),
          checker_(program, diagnostics) {}

    void check(Statement& statement) {
        switch (statement.form) {
        case Statement::Form::assignment: check_assignment(statement); break;
        case Statement::Form::call: check_call(statement.call()); break;
        case Statement::Form::go_to: check_go_to(statement.destination()); break;
        case Statement::Form::loop: return check_loop(statement);
        case Statement::Form::conditional:
            for (Expression& condition : statement.expressions) checker_.condition(condition);
            break;
        case Statement::Form::block: expect_all(statement, Type::integer, "a bound"); break;
        // The body of a switch is a dummy statement that holds the list of labels.
        case Statement::Form::dummy:
            expect_all(statement, Type::label, "an element of a switch");
            break;
        }
        for (Statement& inner : statement.body) check(inner);
    }

private:
    void expect_all(Statement& statement, Type type, const char* role) {
        for_each_expression(statement, [&](Expression& e) { checker_.expect(e, type, role); });
    }

    void check_call(Expression& call) {
        if (call.form == Form::invalid) {
            checker_.value(call);
        } else {
            checker_.call(call);
        }
    }

    Type left_part(Expression& left) {
        if (left.form == Form::name && left.quantity->kind == Kind::any &&
            left.quantity->by_value) {
            diagnostics_.error(
                left.at,
                quoted(left.text) + " is a value without a type, so it cannot be assigned to");
            return Type::invalid;
        }
        if (left.form == Form::invalid || is_variable(left) || left.form == Form::element) {
            const Type type = checker_.value(left);
            return type == Type::label ? checker_.misuse(left, ", so it cannot be assigned to")
                                       : type;
        }
        if (left.quantity == nullptr || left.parenthesised || left.form == Form::integer) {
            diagnostics_.error(left.at, "only a variable can be read");
            return Type::invalid;
        }
        if (left.quantity->kind == Kind::array) {
            return checker_.misuse(left, ", so it needs a subscript here");
        }
        const bool is_function =
            left.quantity->kind == Kind::procedure && left.quantity->type != Type::none;
        return checker_.misuse(left,
                               is_function && !left.quantity->is_formal() && left.form == Form::name
                                   ? ", whose value only an assignment in its own body can set"
                                   : ", so it cannot be assigned to");
    }

    void check_assignment(Statement& assignment) {
        Type type = Type::dynamic;
        for (Expression& left : assignment.left_parts()) {
            const Type found = left_part(left);
            if (type == Type::dynamic || found == Type::invalid) {
                type = found;
            } else if (found != type && found != Type::dynamic && type != Type::invalid) {
                diagnostics_.error(left.at, "the left parts must have one type, but this takes " +
                                                describe(Kind::simple, found) + " and the first " +
                                                describe(Kind::simple, type));
                type = Type::invalid;
            }
        }
        Expression& right = assignment.value();
        if (type != Type::dynamic) {
            checker_.expect(right, type, "the value assigned");
        } else if (checker_.value(right) == Type::label || right.type == Type::string) {
            diagnostics_.error(right.at,
                               describe(kind_of(right), right.type) + " cannot be assigned");
        }
    }

    void check_go_to(Expression& destination) {
        checker_.expect(destination, Type::label, "the destination of 'go to'");
        if (destination.form != Form::name || destination.type != Type::label) return;
        const Quantity& label = *destination.quantity;
        if (label.loop != nullptr && label.owner == &procedure_ &&
            std::find(loops_.begin(), loops_.end(), label.loop->at) == loops_.end()) {
            diagnostics_.error(destination.at, "a jump into a for statement is undefined")
                .note(label.at, "the label is here");
        }
    }

    void check_loop(Statement& loop) {
        Expression& variable = loop.written_variable();
        if (left_part(variable) == Type::boolean) {
            checker_.misuse(variable, ", so it cannot control a for statement");
        }
        for (ForElement& element : loop.elements) {
            for (std::size_t i = 0; i < element.parts.size(); ++i) {
                const bool is_condition = element.form == ForElement::Form::while_ && i == 1;
                checker_.expect(element.parts[i], is_condition ? Type::boolean : Type::real,
                                is_condition ? "a condition" : "an element of a for list");
            }
            expand(program_, element, variable);
        }
        loop.expressions.clear();
        loops_.push_back(loop.at);
        check(loop.loop_body());
        loops_.pop_back();
    }

    Program& program_;
    const Procedure& procedure_;
    Diagnostics& diagnostics_;
    ExpressionChecker checker_;
    /// The loops around the current statement. They are kept by position, not by address, so that a
    /// copy of the body can be checked.
    std::vector<Location> loops_;
};

}  // namespace

void check_types(Program& program, Procedure& procedure, Diagnostics& diagnostics) {
    if (procedure.body != nullptr) {
        TypeChecker(program, procedure, diagnostics).check(*procedure.body);
    }
}

}  // namespace a60tocpp
