// The passes. Each takes a tree that is right and leaves one. pass_table.cpp has their order.
//
// Until `open_scopes`, the declarations of a block come before its labels. A pass that gives
// a bool tells whether it changed anything.
#pragma once

#include "tidy/expressions.hpp"

namespace a60tocpp::tidy {

class Helpers;

/// Bounds the work of the passes that restructure jumps, so that they stay linear.
class Budget {
public:
    explicit Budget(std::size_t statements) : left_(100 * statements) {}

    void spend(std::size_t work) { left_ -= std::min(left_, work); }
    [[nodiscard]] bool is_spent() const { return left_ == 0; }

private:
    std::size_t left_;
};

// Jumps.

/// Sets `Label::jumps`. Every other pass relies on those counts, and has to keep them right.
void count_jumps(Block& body);

/// Sends each goto straight to where it ends up.
void thread_jumps(Block& body);

/// Drops what nothing reaches.
void drop_dead_code(Block& body);

/// Drops the labels that nothing jumps to. One that names a case of a switch becomes a comment.
void drop_unused_labels(Block& body);

/// Makes a comment of each label that nothing jumps to, if its name says something.
void comment_unused_labels(Block& body);

/// Leaves no `else` after a jump.
void make_guards(Block& body);

/// Joins neighbouring and nested conditions that lead to the same goto.
void join_conditions(Block& body);

/// Joins the cases of a switch that go to the same label. A default that only falls out to a label
/// counts as a goto to it.
void join_cases(Block& body);

/// Where a goto leads to the middle of a loop that nothing else enters, starts the loop there.
bool rotate_loops(Block& body, Entities& entities, Budget& budget);

/// Puts `while (true)` around what a goto jumps back over. Its exits are still gotos.
bool recover_loops(Function& function, Entities& entities, Budget& budget);

/// Works like `recover_loops`, but allows one goto from outside to lead into the loop.
bool recover_entered_loops(Function& function, Entities& entities, Budget& budget);

/// Moves statements that only one goto reaches to where that goto is.
bool move_segments(Block& body, Budget& budget);

/// Turns a goto that skips statements into `if` and `else`.
bool recover_conditionals(Block& body, Budget& budget);

/// A goto to a function's last few statements can be replaced by a copy of them. This limits the
/// statements copied for all the gotos to one label together, not counting the `return`.
inline constexpr std::size_t most_statements_copied = 3;

/// Writes a goto as `break`, `continue`, `return` or nothing. No loop may be added after this.
void spell_exits(Function& function);

/// Makes `while (c)` and `do ... while (c)` of loops whose test stands at an end.
void shape_loops(Block& body);

/// Makes `while (c)` of a loop whose test has come to its head since `shape_loops`.
void take_first_tests(Block& body);

/// Writes a `continue` that skips only a few statements as `else`.
void make_alternatives(Block& body);

/// Writes `result = e; return result;` as `return e;`, for the result variable and for temporaries.
void return_directly(Function& function);

/// Writes `x = e; return x;` as `return e;` for any local variable, where the two are neighbours.
void return_last_stores(Function& function);

/// Drops an `if (c) return;` after which nothing follows anyway.
void drop_last_returns(Block& body);

// Variables.

/// Drops the variables that nothing reads, and the stores into them. It goes into lambdas.
void drop_unused_variables(Function& outermost);

/// Gives a loop a counter of its own, where nothing reads the value that it leaves. It goes into
/// lambdas. Assignments must not be compound yet.
void declare_counters(Function& outermost, Entities& entities);

/// Gives a lambda the variables that only it uses, and that carry nothing from call to call.
void move_into_lambdas(Function& function);

/// Drops the assignments whose value nothing can read.
void drop_dead_stores(Function& function);

/// Writes `return 0;` for a result that can only be that literal there.
void return_literals(Function& function);

/// Declares each variable as late as possible, and each lambda after what it captures. A variable
/// that is reused for unrelated values may be declared anew for each. Assignments must not be
/// compound yet.
void place_declarations(Function& function, Entities& entities);

/// Marks as const what is never assigned to. It goes into lambdas.
void add_const(Function& outermost);

// Idioms.

/// Writes an exchange by way of a spare variable as `std::swap`. The spare must still be declared
/// without a value.
void use_swap(Function& function);

/// Joins a declaration and the `if` that gives its first value, as `T w = c ? a : b;` or as
/// `T w = b; if (c) ...`. That may leave a branch empty.
void choose_initial_values(Block& body);

/// Writes `std::min` and `std::max` where they give the same bits as a comparison and a choice.
void use_min_and_max(Block& body);

/// Writes a conditional expression that has `true` or `false` as an arm with && or ||.
void use_short_circuits(Block& body);

/// Writes a loop's test `i <= n - 1` as `i < n`, and `i >= k + 1` as `i > k`, for integers.
void use_strict_limits(Block& body);

/// Writes `!(!a && b)` as `a || !b`, where that leaves fewer negations.
void spread_negations(Block& body);

// Lambdas. These passes go into lambdas too.

/// Makes a function of each named lambda that captures little, and is only called. The later passes
/// do not see those functions.
void lift_lambdas(Function& outermost, Entities& entities, Helpers& helpers);

/// Drops a lambda's parameter if each call passes the outer variable of the same name.
void capture_echoed_parameters(Function& outermost);

// The rest.

/// Writes `s = s + x` as `s += x`.
void make_compound_assignments(Block& body);

/// Drops the subscript checks that an earlier one covers.
void drop_repeated_checks(Function& function);

/// Moves the stack check past the cases that call nothing. The declarations must already be in
/// place.
void defer_stack_check(Function& function);

/// Drops an `if` that does nothing, and negates one that has only an `else`.
void drop_empty_branches(Block& body);

/// Drops the braces that neither a name nor a goto needs.
void open_scopes(Function& function);

/// Leaves out the result type of each lambda for which C++ would deduce the same.
void deduce_results(Function& outermost);

}  // namespace a60tocpp::tidy
