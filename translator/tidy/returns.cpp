// An ALGOL procedure sets its result by assigning to its own name, and then runs on to its end.
// These passes turn such an assignment into `return e;`, and drop needless returns.
#include <unordered_set>

#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

void return_value(Block& block, Position store, const Variable& result) {
    Expression value = std::move(store->as<Evaluate>()->expression);
    unlink(value, result);
    Variable* copy = nullptr;
    for_each_stored_variable(value, [&](Variable& variable) { copy = &variable; });
    if (copy == nullptr) {
        store->form = Return{std::move(value)};
        return;
    }
    store->form = Evaluate{std::move(value)};
    block.insert(std::next(store), statement(Return{use(*copy)}, store->at));
}

/// Control that reaches `end` goes straight to `return result;`, so a store to the result just
/// before `end` can become a `return`.
void return_before(Block& block, Position end, const Variable& result) {
    auto last = code_before(block, end);
    while (last != block.end() && last->is<Target>()) last = code_before(block, last);
    if (last == block.end()) return;
    if (stores(*last, result)) return return_value(block, last, result);
    if (last->is<If, Scope, Try>()) {
        for_each_block(*last, [&](Block& inner) { return_before(inner, inner.end(), result); });
    }
}

/// The function's own variables that have the type of its result.
std::unordered_set<const Variable*> returnable_locals(const Function& function) {
    std::unordered_set<const Variable*> locals;
    if (!function.result.is_scalar()) return locals;
    for_each_statement(function.body, [&](const Statement& s) {
        const auto* const declare = s.as<Declare>();
        if (declare != nullptr && declare->storage == Declare::Storage::automatic &&
            declare->variable->type == function.result) {
            locals.insert(declare->variable);
        }
    });
    return locals;
}

const Variable* variable_returned_by(const Statement& statement) {
    const auto* const exit = statement.as<Return>();
    return exit != nullptr && exit->value ? variable_in(*exit->value) : nullptr;
}

template <class Admits>
void return_before_each(Block& body, Admits admits) {
    for_each_block_within(body, [&](Block& block) {
        for (auto position = block.begin(); position != block.end(); ++position) {
            const Variable* const variable = variable_returned_by(*position);
            if (variable != nullptr && admits(variable)) return_before(block, position, *variable);
        }
    });
}

}  // namespace

void return_directly(Function& function) {
    if (function.result_variable == nullptr) return;
    return_before_each(function.body,
                       [&](const Variable* v) { return v == function.result_variable; });
    const auto locals = returnable_locals(function);
    return_before_each(function.body,
                       [&](const Variable* v) { return v->is_made_up && locals.count(v) != 0; });
}

void drop_last_returns(Block& body) {
    for (auto last = code_before(body, body.end()); last != body.end() && last->is<If, Scope>();
         last = code_before(body, erase(body, last))) {
        auto* const choice = last->as<If>();
        const Statement* const only = choice != nullptr ? only_code(choice->then) : nullptr;
        if (only == nullptr || !only->is<Return>() || only->as<Return>()->value ||
            has_code(choice->otherwise) || !is_harmless(choice->condition)) {
            return for_each_block(*last, drop_last_returns);
        }
    }
}

void return_last_stores(Function& function) {
    const auto locals = returnable_locals(function);
    if (locals.empty()) return;
    for_each_block_within(function.body, [&](Block& block) {
        for (auto position = block.begin(); position != block.end(); ++position) {
            const Variable* const local = variable_returned_by(*position);
            if (locals.count(local) == 0) continue;
            const auto store = code_before(block, position);
            if (store == block.end() || !stores(*store, *local)) continue;
            return_value(block, store, *local);
            position = std::prev(erase(block, position));
        }
    });
}

}  // namespace a60tocpp::tidy
