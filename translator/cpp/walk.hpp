// Functions that walk the tree. Most take a const or a mutable node.
#pragma once

#include <type_traits>

#include "cpp/tree.hpp"

namespace a60tocpp::cpp {

/// Calls `visit` on the direct operands. A lambda has none.
template <class E, class Visit>
void for_each_operand(E& e, Visit&& visit) {
    const auto visit_all = [&](auto& list) {
        for (auto& item : list) visit(item);
    };
    if (e.template is<Use, Literal>()) return;
    if (auto* call = e.template as<Call>()) {
        visit(*call->callee);
        visit_all(call->arguments);
    } else if (auto* binary = e.template as<Binary>()) {
        visit(*binary->left);
        visit(*binary->right);
    } else if (auto* assignment = e.template as<Assignment>()) {
        if (assignment->value) visit(*assignment->value);
        visit(*assignment->target);
    } else if (auto* index = e.template as<Index>()) {
        visit(*index->array);
        visit(*index->subscript);
    } else if (auto* unary = e.template as<Unary>()) {
        visit(*unary->operand);
    } else if (auto* member = e.template as<Member>()) {
        visit(*member->object);
    } else if (auto* conditional = e.template as<Conditional>()) {
        visit_all(conditional->conditions);
        visit_all(conditional->values);
        visit(*conditional->otherwise);
    } else if (auto* braces = e.template as<Braces>()) {
        visit_all(braces->items);
    } else if (auto* conversion = e.template as<Conversion>()) {
        visit_all(conversion->arguments);
    }
}

/// Calls `visit` on every subexpression and then on the expression itself. It does not enter
/// lambdas.
template <class E, class Visit>
void for_each_part(E& e, Visit&& visit) {
    for_each_operand(e, [&](E& operand) { cpp::for_each_part(operand, visit); });
    visit(e);
}

/// Calls `visit` on the whole expressions that belong to the statement itself.
template <class S, class Visit>
void for_each_expression(S& s, Visit&& visit) {
    if (auto* evaluate = s.template as<Evaluate>()) {
        visit(evaluate->expression);
    } else if (auto* declare = s.template as<Declare>()) {
        if (declare->value) visit(*declare->value);
        for (auto& argument : declare->arguments) visit(argument);
    } else if (auto* choice = s.template as<If>()) {
        visit(choice->condition);
    } else if (auto* loop = s.template as<Loop>()) {
        for (auto* part : {&loop->test, &loop->advance, &loop->values}) {
            if (*part) visit(**part);
        }
    } else if (auto* exit = s.template as<Return>()) {
        if (exit->value) visit(*exit->value);
    } else if (auto* check = s.template as<Check>()) {
        for (auto& range : check->ranges) visit(range);
        for (auto& array : check->arrays) visit(array);
    } else if (auto* dispatch = s.template as<Switch>()) {
        visit(dispatch->subject);
    }
}

/// Calls `visit` on the blocks that the statement holds, other than the bodies of functions.
template <class S, class Visit>
void for_each_block(S& s, Visit&& visit) {
    if (auto* choice = s.template as<If>()) {
        visit(choice->then);
        visit(choice->otherwise);
    } else if (auto* loop = s.template as<Loop>()) {
        visit(loop->start);
        visit(loop->body);
    } else if (auto* scope = s.template as<Scope>()) {
        visit(scope->body);
    } else if (auto* dispatch = s.template as<Switch>()) {
        for (auto& alternative : dispatch->cases) visit(alternative.body);
    } else if (auto* region = s.template as<Try>()) {
        visit(region->body);
        visit(region->handler);
    }
}

/// Calls `visit` on a statement, or those of a block, and then on all within, but not in lambdas.
template <class Root, class Visit>
void for_each_statement(Root& root, Visit&& visit) {
    if constexpr (std::is_same_v<std::remove_const_t<Root>, Block>) {
        for (auto& statement : root) cpp::for_each_statement(statement, visit);
    } else {
        visit(root);
        for_each_block(root, [&](auto& block) { cpp::for_each_statement(block, visit); });
    }
}

/// Calls `visit` on a block and on all within it, innermost first, but not in lambdas.
template <class Visit>
void for_each_block_within(Block& block, Visit&& visit) {
    for (Statement& statement : block) {
        for_each_block(statement, [&](Block& inner) { for_each_block_within(inner, visit); });
    }
    visit(block);
}

/// Calls `visit` on every part of the expressions in a statement or a block, but not in lambdas.
template <class Root, class Visit>
void for_each_part_within(Root& root, Visit&& visit) {
    cpp::for_each_statement(root, [&](auto& statement) {
        cpp::for_each_expression(statement, [&](auto& e) { cpp::for_each_part(e, visit); });
    });
}

/// Calls `visit` on the function of each lambda in a statement or a block, but not on lambdas
/// within those lambdas.
template <class Root, class Visit>
void for_each_lambda(Root& root, Visit&& visit) {
    cpp::for_each_part_within(root, [&](auto& part) {
        if (auto* lambda = part.template as<Lambda>()) visit(*lambda->function);
    });
}

/// Calls `visit` on each function that the file defines at namespace scope.
template <class F, class Visit>
void for_each_definition(F& file, Visit&& visit) {
    for (auto& member : file.members) {
        auto* const define = member.template as<Define>();
        if (define != nullptr && !define->is_prototype) visit(*define);
    }
}

/// Calls `visit` on a function, and then on every lambda within it. The lambdas are looked for
/// after the visit, so `visit` may change the body.
template <class Visit>
void for_each_function(Function& function, Visit&& visit) {
    visit(function);
    for_each_lambda(function.body, [&](Function& lambda) { for_each_function(lambda, visit); });
}

}  // namespace a60tocpp::cpp
