//     goto T; L: A; T: B; if (c) goto L;
// becomes
//     goto T; T: B; if (c) goto L; goto X; L: A; goto T; X:
// in which the other passes see a loop with one entry.
#include <unordered_set>

#include "tidy/region.hpp"

namespace a60tocpp::tidy {
namespace {

using Backward = std::unordered_map<const Label*, Position>;

/// Gives, for each label, the last statement that holds a goto back to it.
Backward find_last_jumps(Block& block, Budget& budget) {
    std::unordered_set<const Label*> passed;
    Backward last;
    for (auto position = block.begin(); position != block.end(); ++position) {
        if (const auto* target = position->as<Target>()) passed.insert(target->label);
        for_each_statement(*position, [&](const Statement& s) {
            budget.spend(1);
            if (s.is<Goto>() && passed.count(s.as<Goto>()->label) != 0) {
                last[s.as<Goto>()->label] = position;
            }
        });
    }
    return last;
}

/// Gives the position after the loop, or nothing if the loop cannot be rotated.
std::optional<Position> rotate(Block& block, Position entry, Position top, Position foot,
                               Entities& entities, Budget& budget) {
    Label& middle = *entry->as<Goto>()->label;
    const auto end = std::next(foot);
    Region loop(budget);
    auto start = block.end();
    for (auto position = top; position != end && !budget.is_spent(); ++position) {
        if (position->is<Target>() && position->as<Target>()->label == &middle) start = position;
        loop.add(*position);
    }
    if (start == block.end() || budget.is_spent() ||
        loop.entries() != middle.jumps - loop.jumps_to(middle)) {
        return std::nullopt;
    }

    Block first_half;
    first_half.splice(first_half.end(), block, with_remarks_above(block, top),
                      with_remarks_above(block, start));
    if (falls_through(first_half)) first_half.push_back(go_to(middle, start->at));
    if (falls_through(*foot)) {
        first_half.push_front(go_to(label_at(block, end, entities, middle), foot->at));
    }
    block.splice(std::next(foot), first_half);
    --middle.jumps;
    erase(block, entry);
    return end;
}

}  // namespace

bool rotate_loops(Block& body, Entities& entities, Budget& budget) {
    bool changed = false;
    for_each_labelled_block(body, 0, [&](Block& block, std::size_t /*depth*/) {
        const Backward last_jumps = find_last_jumps(block, budget);
        for (auto position = block.begin(); position != block.end();) {
            const auto entry = position++;
            const auto top = entry->is<Goto>() ? code_from(block, position) : block.end();
            if (top == block.end() || !top->is<Target>() ||
                top->as<Target>()->label == entry->as<Goto>()->label) {
                continue;
            }
            const auto foot = last_jumps.find(top->as<Target>()->label);
            if (foot == last_jumps.end()) continue;
            if (const auto end = rotate(block, entry, top, foot->second, entities, budget)) {
                position = *end;
                changed = true;
            }
        }
    });
    return changed;
}

}  // namespace a60tocpp::tidy
