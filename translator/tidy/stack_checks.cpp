// Moves the stack check of a recursive function past its base cases. Half the calls of a recursion
// end at once, and compilers inline those if no check precedes them.
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

bool may_call(const Expression& part) {
    const Variable* const variable = variable_in(part);
    if (variable == nullptr) return part.is<Lambda>();
    const Type& type = variable->type;
    return !type.is_number_or_bool() && !type.is(Library::array, Library::view, Library::exit);
}

bool calls_nothing(const Expression& e) {
    bool calls = false;
    for_each_part(e, [&](const Expression& part) { calls = calls || may_call(part); });
    return !calls;
}

template <class Root>
bool calls_nothing_within(const Root& root) {
    bool calls = false;
    for_each_part_within(root, [&](const Expression& part) { calls = calls || may_call(part); });
    return !calls;
}

template <class... Forms>
bool holds(const Statement& statement) {
    bool found = false;
    for_each_statement(statement, [&](const Statement& s) { found = found || s.is<Forms...>(); });
    return found;
}

/// Writes `return c ? a : b;` as two returns, if only one arm calls anything.
bool split_return(Block& block, Position position) {
    auto* const exit = position->as<Return>();
    auto* const choice = exit != nullptr && exit->value ? exit->value->as<Conditional>() : nullptr;
    if (choice == nullptr || !calls_nothing(choice->conditions.front())) return false;
    if (!calls_nothing(choice->values.front())) {
        if (choice->values.size() > 1 || !calls_nothing(*choice->otherwise)) return false;
        choice->conditions.front() = negated(std::move(choice->conditions.front()));
        std::swap(choice->values.front(), *choice->otherwise);
    }
    Block then = block_of(statement(Return{std::move(choice->values.front())}, position->at));
    block.insert(position, statement(If{std::move(choice->conditions.front()), std::move(then)},
                                     position->at));
    choice->conditions.erase(choice->conditions.begin());
    choice->values.erase(choice->values.begin());
    if (choice->values.empty()) *exit->value = Expression(std::move(*choice->otherwise));
    return true;
}

/// Gives the branch of this `if` that holds all the calls which are still to come, or null.
Block* sole_calling_branch(Block& block, Position position) {
    auto* const choice = position->as<If>();
    const auto neither_calls_nor_jumps = [](const Statement& s) {
        return calls_nothing_within(s) && !holds<Goto, Target>(s);
    };
    if (choice == nullptr || !calls_nothing(choice->condition) || holds<Goto, Target>(*position) ||
        !std::all_of(std::next(position), block.end(), neither_calls_nor_jumps)) {
        return nullptr;
    }
    if (calls_nothing_within(choice->otherwise)) return &choice->then;
    return calls_nothing_within(choice->then) ? &choice->otherwise : nullptr;
}

void defer(Block& block, Position check, bool may_split) {
    for (auto position = std::next(check); position != block.end(); ++position) {
        if (may_split && !calls_nothing_within(*position) && split_return(block, position)) {
            --position;
        }
        if (Block* const branch = sole_calling_branch(block, position);
            branch != nullptr && !calls_nothing_within(*branch)) {
            branch->splice(branch->begin(), block, check);
            return defer(*branch, check, may_split);
        }
        if (!calls_nothing_within(*position) || holds<Goto, Target>(*position)) return;
        if (!position->is<If>() || !holds<Return>(*position)) continue;
        while (std::next(position) != block.end() && std::next(position)->is<Remark>() &&
               std::next(position)->as<Remark>()->place != Remark::Place::above) {
            ++position;
        }
        block.splice(std::next(position), block, check);
        position = check;
    }
}

}  // namespace

void defer_stack_check(Function& function) {
    const auto check = code_from(function.body, function.body.begin());
    if (check != function.body.end() && is_stack_check(*check)) {
        defer(function.body, check, function.states_result);
    }
}

}  // namespace a60tocpp::tidy
