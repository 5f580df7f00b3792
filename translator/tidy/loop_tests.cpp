// Writes `while (true) { if (c) break; A }` as `while (!c) { A }`, and makes a `do ... while` of a
// loop that ends in such a test.
#include <algorithm>
#include <unordered_set>

#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

If* if_without_else(Block& block, Position position) {
    If* const choice = position != block.end() ? position->as<If>() : nullptr;
    return choice != nullptr && !has_code(choice->otherwise) ? choice : nullptr;
}

bool ends_in_continue(If& choice) {
    const Statement* const last = last_code(choice.then);
    return last != nullptr && last->is<Continue>();
}

/// Puts the way out of the loop under the condition, and the rest of the round after it:
/// `if (c) { A; continue; } B; break;` becomes `if (!c) { B; break; } A;`.
bool turn_last_test(Block& body) {
    constexpr std::size_t short_way_out = 6;
    const auto exit = code_before(body, body.end());
    if (exit == body.end() || !exit->is<Break, Return, Goto>()) return false;
    auto test = code_before(body, exit);
    If* choice = if_without_else(body, test);
    const bool stays_last = choice != nullptr && !ends_in_continue(*choice) &&
                            count_continues(choice->then) != 0 && exit->is<Break>();
    std::size_t way_out = 1;
    for (; !stays_last && (choice == nullptr || !ends_in_continue(*choice));
         choice = if_without_else(body, test = code_before(body, test))) {
        if (test == body.end() || holds_label(*test)) return false;
        for_each_statement(*test, [&](const Statement&) { ++way_out; });
    }
    if (way_out > std::max(short_way_out, size_of(choice->then))) return false;

    Block again = std::exchange(choice->then, {});
    choice->condition = negated(std::move(choice->condition));
    choice->then.splice(choice->then.end(), body, std::next(test), body.end());
    if (!stays_last) {
        erase(again, code_before(again, again.end()));
    } else if (falls_through(again)) {
        again.push_back(statement(Break{}, test->at));
    }
    splice(body, body.end(), again);
    return true;
}

/// Turns an `if` that leaves the loop into the loop's own test. The statements under the `if` move
/// to after the loop, so this is not done if another `break` would then run them.
bool take_test(Block& block, Position position, Position test) {
    Loop& loop = *position->as<Loop>();
    If* const choice = if_without_else(loop.body, test);
    if (choice == nullptr || falls_through(choice->then) || holds_label(*test) ||
        count_continues(choice->then) != 0) {
        return false;
    }
    const auto last = code_before(choice->then, choice->then.end());
    const bool breaks = last->is<Break>();
    const bool only_breaks = breaks && only_code(choice->then) != nullptr;
    if (!only_breaks && count_breaks(loop.body) != (breaks ? 1 : 0)) return false;

    if (breaks) erase(choice->then, last);
    loop.test = negated(std::move(choice->condition));
    splice(block, std::next(position), choice->then);
    erase(loop.body, test);
    return true;
}

bool uses_what_is_declared_in(Block& body, Statement& statement) {
    std::unordered_set<const Variable*> declared;
    for (const Statement& s : body) {
        if (const auto* declare = s.as<Declare>()) declared.insert(declare->variable);
    }
    bool uses = false;
    for_each_use_within(statement, [&](const Use& use, Access) {
        uses = uses || declared.count(use.variable) != 0;
    });
    return uses;
}

void shape(Block& block, Position position) {
    constexpr int most_turns = 8;
    Loop& loop = *position->as<Loop>();
    if (loop.kind != Loop::Kind::while_ || loop.test) return;
    for (int turns = 0; turns < most_turns && turn_last_test(loop.body); ++turns) {
    }
    Block& body = loop.body;
    if (take_test(block, position, code_from(body, body.begin()))) return;
    const auto foot = code_before(body, body.end());
    if (foot != body.end() && count_continues(body) == 0 &&
        !uses_what_is_declared_in(body, *foot) && take_test(block, position, foot)) {
        loop.kind = Loop::Kind::do_while;
    }
}

/// Takes a test that only harmless declarations precede, if it has no use for them.
void take_first_test(Block& block, Position position) {
    Loop& loop = *position->as<Loop>();
    if (loop.kind != Loop::Kind::while_ || loop.test) return;
    const auto can_wait = [](const Statement& s) {
        const auto* const declare = s.as<Declare>();
        return declare != nullptr ? declare->variable->type.is_scalar() &&
                                        declare->storage == Declare::Storage::automatic &&
                                        (!declare->value || is_harmless(*declare->value))
                                  : !is_code(s);
    };
    Block& body = loop.body;
    const auto test = std::find_if_not(body.begin(), body.end(), can_wait);
    const If* const choice = if_without_else(body, test);
    if (choice != nullptr &&
        (test == code_from(body, body.begin()) ||
         (only_computes(choice->condition) && !uses_what_is_declared_in(body, *test)))) {
        take_test(block, position, test);
    }
}

}  // namespace

void take_first_tests(Block& body) {
    for_each_block_within(body, [](Block& block) {
        for (auto position = block.begin(); position != block.end(); ++position) {
            if (position->is<Loop>()) take_first_test(block, position);
        }
    });
}

void shape_loops(Block& body) {
    for_each_block_within(body, [](Block& block) {
        for (auto position = block.begin(); position != block.end(); ++position) {
            if (position->is<Loop>()) shape(block, position);
        }
    });
}

}  // namespace a60tocpp::tidy
