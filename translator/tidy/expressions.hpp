// Questions about expressions, and changes to them, that several passes share.
#pragma once

#include <optional>

#include "tidy/blocks.hpp"

namespace a60tocpp::tidy {

/// Whether leaving the expression out makes no difference.
bool is_harmless(const Expression& e);

/// Whether the expression is an element of an array, checked or not.
bool is_element(const Expression& e);

/// Whether the expression is arithmetic on variables and elements. It may fault, but has no other
/// effect, so evaluating it once is as good as twice.
bool only_computes(const Expression& e);

/// Whether compilers may warn of `first joint second`, as they do of `i < 3 || i >= 3`.
bool look_redundant(const Expression& first, Operator joint, const Expression& second);

/// Gives the assignment if the statement is `target = value;`, and otherwise null.
Assignment* store_in(Statement& statement);

/// Gives the assignment if the block holds nothing else, not even a comment, and otherwise null.
Assignment* sole_store(Block& block);

/// Whether the expression is short enough to be written twice, and holds no lambda.
bool can_be_copied(const Expression& e);

/// Gives how many more times `!` has to be written in the opposite condition, at the least. It is
/// at most 1, and may be negative.
int negations_added(const Expression& condition);

/// Gives the opposite condition, which is right even where an operand is a NaN.
Expression negated(Expression condition);

/// Calls `visit` on the variables that a chain of assignments sets as a whole. In `a = b[i] = c =
/// value` they are a and c.
template <class Visit>
void for_each_stored_variable(Expression& e, Visit&& visit) {
    for (auto* link = e.as<Assignment>(); link != nullptr && link->sign == Operator::none;
         link = link->value->as<Assignment>()) {
        if (Variable* variable = variable_in(*link->target)) visit(*variable);
    }
}

bool stores(Statement& statement, const Variable& variable);

/// Gives the value at the end of a chain of assignments.
Expression& stored_value(Expression& e);

/// Takes the variable out of a chain of assignments. That may leave just the value, but never
/// leaves `x = x`.
void unlink(Expression& e, const Variable& variable);

/// Gives what must still be evaluated, for its effects, of an assignment that has lost its last
/// variable. Gives nothing if it has no effects.
std::optional<Expression> remains_of(Expression e);

/// Takes the variable out of the assignment statement. Gives the position after it.
Position drop_store(Block& block, Position position, const Variable& variable);
void drop_store(Box<Expression>& advance, const Variable& variable);

enum class Access : std::uint8_t {
    read,
    store,   // x = e
    update,  // may both read and assign: x += e, or x passed by reference
};

/// Calls `visit(use, access)` for each variable in the expression, also within its lambdas.
template <class Visit>
void for_each_use(Expression& e, Visit&& visit) {
    if (auto* use = e.as<Use>()) {
        return visit(*use, use->may_be_assigned ? Access::update : Access::read);
    }
    if (auto* lambda = e.as<Lambda>()) {
        return for_each_statement(lambda->function->body, [&](Statement& s) {
            for_each_expression(s, [&](Expression& inner) { for_each_use(inner, visit); });
        });
    }
    auto* const assignment = e.as<Assignment>();
    for_each_operand(e, [&](Expression& operand) {
        if (assignment == nullptr || &operand != &*assignment->target || !operand.is<Use>()) {
            return for_each_use(operand, visit);
        }
        visit(*operand.as<Use>(),
              assignment->sign == Operator::none ? Access::store : Access::update);
    });
}

/// Calls `for_each_use` on every expression within a statement or a block.
template <class Root, class Visit>
void for_each_use_within(Root& root, Visit&& visit) {
    for_each_statement(root, [&](Statement& s) {
        for_each_expression(s, [&](Expression& e) { for_each_use(e, visit); });
    });
}

}  // namespace a60tocpp::tidy
