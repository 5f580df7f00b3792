//     if (c) { A; goto L; } B; L:
// becomes
//     if (c) { A; } else { B; }
// This also works for a goto in a nested `if`, as long as there is just one branch that B can move
// into.
#include "tidy/region.hpp"

namespace a60tocpp::tidy {
namespace {

/// Gives the inner block that the statements after this one could move into, or null if there is
/// none.
Block* only_way_on(Statement& statement) {
    if (auto* scope = statement.as<Scope>()) return &scope->body;
    auto* const choice = statement.as<If>();
    return choice != nullptr && !falls_through(choice->then) ? &choice->otherwise : nullptr;
}

/// Gives the a60::Exit if the statement asks whether a call has jumped to it, and otherwise null.
const Variable* exit_tested_by(const Statement& statement) {
    const Variable* exit = nullptr;
    if (const auto* choice = statement.as<If>()) {
        for_each_part(choice->condition, [&](const Expression& part) {
            const auto* const member = part.as<Member>();
            if (member != nullptr && member->name == "landed") exit = variable_in(*member->object);
        });
    }
    return exit;
}

using ExitTests = std::unordered_map<const Variable*, std::size_t>;

/// Counts the tests of each exit, other than those that belong to a `try`.
void count_exit_tests(ExitTests& tests, Block& block) {
    for (Statement& statement : block) {
        if (const Variable* exit = exit_tested_by(statement)) ++tests[exit];
        if (statement.is<Try>()) continue;
        for_each_block(statement, [&](Block& inner) { count_exit_tests(tests, inner); });
    }
}

class Skips {
public:
    Skips(Label& label, const ExitTests& tests, Budget& budget)
        : label_(label), tests_(tests), budget_(budget) {}

    /// Removes gotos to the label, working backward from `end`, where control falls through to the
    /// label. At most `jumps` such gotos stand before `end`. No more than `longest` statements are
    /// put under a condition.
    void remove(Block& block, Position end, std::size_t depth, std::size_t jumps,
                std::size_t longest) {
        Region rest(budget_);
        auto examined = end;
        while (rest.jumps_to(label_) < jumps && rest.size() <= longest && !budget_.is_spent()) {
            const auto position = code_before(block, examined);
            if (position == block.end()) return;
            if (rest.size() != 0 && rest.entries() == 0 && can_skip(*position, false) &&
                rest.fits_at(depth + 1)) {
                Block& inner = *only_way_on(*position);
                inner.splice(inner.end(), block, std::next(position), end);
                rest = Region(budget_);
            }
            const std::size_t jumps_before = label_.jumps;
            if (rest.size() == 0 && position->is<Goto>() &&
                position->as<Goto>()->label == &label_) {
                --label_.jumps;
                examined = erase(block, position);
            } else {
                if (rest.size() == 0) remove_within(*position, depth, longest);
                rest.add(*position);
                examined = position;
            }
            jumps -= jumps_before - label_.jumps;
        }
    }

private:
    void remove_within(Statement& statement, std::size_t depth, std::size_t longest) {
        if (!statement.is<If, Scope, Try>()) return;
        for_each_block(statement, [&](Block& inner) {
            remove(inner, inner.end(), depth + 1, label_.jumps, longest);
        });
        If* const choice = statement.as<If>();
        if (choice != nullptr && has_code(choice->otherwise) && !has_code(choice->then)) {
            choice->condition = negated(std::move(choice->condition));
            choice->otherwise.splice(choice->otherwise.begin(), choice->then);
            choice->then.swap(choice->otherwise);
        }
    }

    /// Whether the statement holds a goto to the label that can be removed. With `is_last`, the
    /// label comes directly after the statement. Otherwise the statements between them would first
    /// move into it.
    bool can_skip(Statement& statement, bool is_last) {
        budget_.spend(1);
        if (const auto* jump = statement.as<Goto>()) return is_last && jump->label == &label_;
        if (!statement.is<If, Scope>() || (!is_last && only_way_on(statement) == nullptr)) {
            return false;
        }
        // Where several calls may jump to one label, a guard after each reads better than a nest.
        const auto tested = tests_.find(exit_tested_by(statement));
        if (tested != tests_.end() && tested->second > 1) return false;
        bool found = false;
        for_each_block(statement, [&](Block& inner) {
            const bool takes_rest = !is_last && &inner == only_way_on(statement);
            const Statement* const last = takes_rest ? nullptr : last_code(inner);
            for (Statement& part : inner) found = found || can_skip(part, &part == last);
        });
        return found;
    }

    Label& label_;
    const ExitTests& tests_;
    Budget& budget_;
};

/// What the end of a block leads to: more statements, the end of a round of a loop, or the end of
/// the function.
enum class Ending : std::uint8_t { more, round, function };

/// Whether the jumps to the label can become `continue` or `return`, or end in that.
bool leads_to_exit(Block& block, Position target, Ending ending) {
    auto next = code_from(block, std::next(target));
    if (next == block.end()) return ending != Ending::more;
    const std::size_t jumps = target->as<Target>()->label->jumps;
    if (next->is<Evaluate>() && can_be_copied(next->as<Evaluate>()->expression) &&
        jumps == most_statements_copied) {
        next = code_from(block, std::next(next));
        if (next == block.end()) return ending == Ending::function;
    }
    const Return* const exit = next->as<Return>();
    return exit != nullptr && (!exit->value || can_be_copied(*exit->value));
}

void recover_in(Block& block, Ending ending, std::size_t depth, Budget& budget, bool& changed) {
    // A guard that leaves early reads better than a long conditional.
    constexpr std::size_t longest_instead_of_exit = 3;
    constexpr std::size_t longest = 400;
    const Statement* const last = last_code(block);
    for (Statement& statement : block) {
        Ending inherits = Ending::more;
        if (statement.is<Loop>()) {
            inherits = Ending::round;
        } else if (&statement == last && statement.is<If, Scope>()) {
            inherits = ending;
        }
        for_each_block(statement, [&](Block& inner) {
            recover_in(inner, inherits, depth + 1, budget, changed);
        });
    }
    if (std::none_of(block.begin(), block.end(),
                     [](const Statement& s) { return s.is<Target>(); })) {
        return;
    }

    ExitTests tests;
    count_exit_tests(tests, block);
    std::unordered_map<const Label*, std::size_t> earlier_jumps;
    for (auto position = block.begin(); position != block.end(); ++position) {
        for_each_statement(*position, [&](const Statement& s) {
            if (const auto* jump = s.as<Goto>()) ++earlier_jumps[jump->label];
        });
        Label* const label = position->is<Target>() ? position->as<Target>()->label : nullptr;
        if (earlier_jumps.count(label) == 0 || label->is_kept) continue;
        const bool is_exit = leads_to_exit(block, position, ending);
        const std::size_t jumps = label->jumps;
        Skips(*label, tests, budget)
            .remove(block, with_remarks_above(block, position), depth, earlier_jumps[label],
                    is_exit ? longest_instead_of_exit : longest);
        changed = changed || label->jumps != jumps;
    }
}

}  // namespace

bool recover_conditionals(Block& body, Budget& budget) {
    bool changed = false;
    recover_in(body, Ending::function, 0, budget, changed);
    return changed;
}

}  // namespace a60tocpp::tidy
