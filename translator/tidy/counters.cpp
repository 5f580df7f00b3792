// ALGOL has no counter that belongs to a loop, so programs share one among procedures, or count in
// a parameter. This declares a counter in the head of each loop whose last value nothing reads.
#include <map>

#include "tidy/passes.hpp"
#include "tidy/sharing.hpp"

namespace a60tocpp::tidy {
namespace {

/// Gives the assignment if the statement is `counter = e;` and sets nothing else.
Assignment* plain_store(Statement& statement, const Variable& counter) {
    auto* const evaluate = statement.as<Evaluate>();
    auto* const store = evaluate != nullptr ? evaluate->expression.as<Assignment>() : nullptr;
    const bool is_plain = store != nullptr && store->sign == Operator::none &&
                          variable_in(*store->target) == &counter &&
                          !store->value->is<Assignment>();
    return is_plain ? store : nullptr;
}

/// Gives the integer that the loop advances, if its head could declare that. Otherwise gives null.
Variable* counter_of(Statement& statement) {
    auto* const loop = statement.as<Loop>();
    auto* const step = loop != nullptr && loop->advance ? loop->advance->as<Assignment>() : nullptr;
    Variable* const counter = step != nullptr ? variable_in(*step->target) : nullptr;
    if (counter == nullptr || !(counter->type == Type{Type::Form::integer})) return nullptr;
    const bool can_declare =
        loop->start.empty() ||
        (loop->start.size() == 1 && plain_store(loop->start.front(), *counter) != nullptr);
    return can_declare ? counter : nullptr;
}

struct CountedLoop {
    Block* block;
    Position position;
};

/// `place_declarations` sees to a counter that is declared just before its loop, and at less cost.
bool follows_declaration(CountedLoop loop, const Variable& counter) {
    auto before = code_before(*loop.block, loop.position);
    while (before != loop.block->end() && before->is<Check>()) {
        before = code_before(*loop.block, before);
    }
    return before != loop.block->end() && before->is<Declare>() &&
           before->as<Declare>()->variable == &counter;
}

struct Counter {
    const Variable* variable = nullptr;
    Function* owner = nullptr;
    std::vector<CountedLoop> loops;
};

/// Gives the parameters and automatic variables, by their id, with the loops that they count.
std::map<std::size_t, Counter> find_counters(Function& outermost) {
    std::map<std::size_t, Counter> counters;
    for_each_function(outermost, [&](Function& function) {
        const auto own = [&](const Variable& variable) {
            counters[variable.id].variable = &variable;
            counters[variable.id].owner = &function;
        };
        for (const Parameter& parameter : function.parameters) own(*parameter.variable);
        for_each_block_within(function.body, [&](Block& block) {
            for (auto position = block.begin(); position != block.end(); ++position) {
                const auto* const declare = position->as<Declare>();
                if (declare != nullptr && declare->storage == Declare::Storage::automatic) {
                    own(*declare->variable);
                }
                const Variable* const counter = counter_of(*position);
                if (counter != nullptr && !follows_declaration({&block, position}, *counter)) {
                    counters[counter->id].loops.push_back({&block, position});
                }
            }
        });
    });
    return counters;
}

void declare_counter(CountedLoop counted, Entities& entities) {
    Loop& loop = *counted.position->as<Loop>();
    Variable& shared = *counter_of(*counted.position);
    Variable& own = entities.add_variable(shared.name, shared.type, shared.is_made_up);
    const auto rename = [&](Use& use, Access) {
        if (use.variable == &shared) use.variable = &own;
    };
    for_each_expression(*counted.position, [&](Expression& e) { for_each_use(e, rename); });
    for_each_use_within(loop.body, rename);

    if (loop.start.empty() && counted.position != counted.block->begin()) {
        // `k = e; for (; ...)` becomes `for (integer k = e; ...)`.
        const auto before = std::prev(counted.position);
        if (plain_store(*before, shared) != nullptr) {
            loop.start.splice(loop.start.end(), *counted.block, before);
        }
    }
    Expression first = loop.start.empty()
                           ? use(shared)
                           : std::move(*plain_store(loop.start.front(), shared)->value);
    loop.start = block_of(statement(Declare{&own, std::move(first)}, counted.position->at));
}

}  // namespace

void declare_counters(Function& outermost, Entities& entities) {
    std::size_t statements = 0;
    for_each_function(outermost, [&](Function& function) { statements += size_of(function.body); });
    Budget budget(2 * statements);
    std::vector<CountedLoop> chosen;
    for (const auto& [id, counter] : find_counters(outermost)) {
        if (counter.owner == nullptr || counter.loops.empty() || budget.is_spent()) continue;
        const Sharing sharing(*counter.variable, *counter.owner);
        for (const CountedLoop loop : counter.loops) {
            if (budget.is_spent()) break;
            budget.spend(sharing.work());
            if (sharing.is_self_contained(*loop.position->as<Loop>())) chosen.push_back(loop);
        }
    }
    for (const CountedLoop loop : chosen) declare_counter(loop, entities);
}

}  // namespace a60tocpp::tidy
