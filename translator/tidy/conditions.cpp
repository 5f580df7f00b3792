// Joins the conditions of gotos:
//     if (c) goto L; if (d) goto L;       becomes   if (c || d) goto L;
//     if (c) { if (d) goto L; }           becomes   if (c && d) goto L;
//     if (c) goto L; if (d) goto M; L:    becomes   if (!c && d) goto M; L:
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

/// Gives the label if the statement is `if (c) goto label;` and the goto may be changed, and
/// otherwise null.
Label* label_of(Statement& statement) {
    If* const choice = statement.as<If>();
    if (choice == nullptr || !choice->otherwise.empty() || choice->then.size() != 1) return nullptr;
    const Goto* const jump = choice->then.front().as<Goto>();
    return jump != nullptr && !jump->label->is_kept ? jump->label : nullptr;
}

bool can_join(const Expression& first, Operator sign, const Expression& second) {
    constexpr std::size_t most_parts = 24;
    std::size_t parts = 0;
    for (const Expression* e : {&first, &second}) {
        for_each_part(*e, [&](const Expression&) { ++parts; });
    }
    return parts <= most_parts && !look_redundant(first, sign, second);
}

bool join(If& first, Operator sign, If& second) {
    if (!can_join(first.condition, sign, second.condition)) return false;
    first.condition =
        binary(std::move(first.condition), sign, std::move(second.condition), ValueType::boolean);
    return true;
}

void join_nested(Statement& statement) {
    If* const outer = statement.as<If>();
    if (outer == nullptr || !outer->otherwise.empty() || outer->then.size() != 1 ||
        label_of(outer->then.front()) == nullptr) {
        return;
    }
    If& inner = *outer->then.front().as<If>();
    if (join(*outer, Operator::logical_and, inner)) outer->then = std::exchange(inner.then, {});
}

void join_skipped(Block& block, Position first) {
    Label* const label = label_of(*first);
    const auto second = std::next(first);
    if (label == nullptr || second == block.end() || label_of(*second) == nullptr) return;
    const auto next = code_from(block, std::next(second));
    if (next == block.end() || !next->is<Target>() || next->as<Target>()->label != label) return;
    If& skip = *first->as<If>();
    if (!can_be_copied(skip.condition)) return;
    If joined{negated(skip.condition), second->as<If>()->then};
    if (!join(joined, Operator::logical_and, *second->as<If>())) return;
    --label->jumps;
    skip = std::move(joined);
    block.erase(second);
}

}  // namespace

void join_conditions(Block& body) {
    for_each_block_within(body, [](Block& block) {
        for (Statement& statement : block) join_nested(statement);
        for (auto position = block.begin(); position != block.end(); ++position) {
            Label* const label = label_of(*position);
            auto next = std::next(position);
            while (label != nullptr && next != block.end() && label_of(*next) == label &&
                   join(*position->as<If>(), Operator::logical_or, *next->as<If>())) {
                --label->jumps;
                next = block.erase(next);
            }
        }
        for (auto position = block.begin(); position != block.end(); ++position) {
            join_skipped(block, position);
        }
    });
}

}  // namespace a60tocpp::tidy
