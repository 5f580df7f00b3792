// The passes about labels: they count the gotos, shorten chains of them, and drop dead code and
// unused labels.
#include <unordered_map>

#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

/// A label at the end of braces means the same after them.
void lift_final_labels(Block& block) {
    for (auto position = block.begin(); position != block.end(); ++position) {
        if (!position->is<If, Scope, Try>()) continue;
        const auto after = std::next(position);
        for_each_block(*position, [&](Block& inner) {
            for (auto last = code_before(inner, inner.end());
                 last != inner.end() && last->is<Target>() && !last->as<Target>()->label->is_kept;
                 last = code_before(inner, inner.end())) {
                const bool has_remark = after != block.end() && after->is<Remark>() &&
                                        after->as<Remark>()->place != Remark::Place::above;
                block.splice(has_remark ? std::next(after) : after, inner, last);
            }
        });
    }
}

using Successors = std::unordered_map<const Label*, Label*>;

void find_successors(Block& block, Successors& successors) {
    for (auto position = block.begin(); position != block.end(); ++position) {
        if (!position->is<Target>() || !is_code(*position) ||
            position->as<Target>()->label->is_kept) {
            continue;
        }
        const auto next = code_from(block, std::next(position));
        if (next == block.end() || !next->is<Target, Goto>()) continue;
        successors[position->as<Target>()->label] =
            next->is<Goto>() ? next->as<Goto>()->label : next->as<Target>()->label;
    }
}

/// Follows a chain of labels and gotos to its end, and records that end to speed up later calls. In
/// a cycle of jumps, it stops at some label of the cycle.
Label* final_label(Label* label, Successors& successors) {
    std::vector<Label*> passed;
    for (auto next = successors.extract(label); next; next = successors.extract(label)) {
        passed.push_back(std::exchange(label, next.mapped()));
    }
    for (Label* earlier : passed) {
        if (earlier != label) successors[earlier] = label;
    }
    return label;
}

bool drop_dead_code_in(Block& block) {
    bool frees_label = false;
    bool is_reached = true;
    for (auto position = block.begin(); position != block.end();) {
        if (is_reached || !is_code(*position) || holds_label(*position)) {
            for_each_block(*position, [&](Block& inner) {
                frees_label = drop_dead_code_in(inner) || frees_label;
            });
            if (is_code(*position)) is_reached = falls_through(*position);
            ++position;
            continue;
        }
        for_each_statement(*position, [&](const Statement& s) {
            if (s.is<Goto>() && --s.as<Goto>()->label->jumps == 0) frees_label = true;
        });
        position = erase(block, position);
    }
    return frees_label;
}

void make_comment(Statement& statement) {
    const auto* const target = statement.as<Target>();
    if (target != nullptr && !is_code(statement) && !target->label->meaning.empty()) {
        statement.form = Remark{target->label->meaning};
    }
}

}  // namespace

void count_jumps(Block& body) {
    std::vector<Label*> destinations;
    for_each_statement(body, [&](const Statement& s) {
        if (const auto* target = s.as<Target>()) target->label->jumps = 0;
        if (const auto* jump = s.as<Goto>()) destinations.push_back(jump->label);
    });
    for (Label* label : destinations) ++label->jumps;
}

void thread_jumps(Block& body) {
    for_each_block_within(body, lift_final_labels);
    Successors successors;
    for_each_block_within(body, [&](Block& block) { find_successors(block, successors); });
    for_each_statement(body, [&](Statement& s) {
        if (auto* jump = s.as<Goto>()) jump->label = final_label(jump->label, successors);
    });
    count_jumps(body);
}

void drop_dead_code(Block& body) {
    // Another sweep is needed only for code that nothing but later dead code jumps to.
    constexpr int most_sweeps = 8;
    for (int sweep = 0; sweep < most_sweeps && drop_dead_code_in(body); ++sweep) {
    }
    const auto last = code_before(body, body.end());
    if (last != body.end() && last->is<Return>() && !last->as<Return>()->value) body.erase(last);
}

void drop_unused_labels(Block& body) {
    for_each_statement(body, [](Statement& s) {
        if (!s.is<Switch>()) return;
        for_each_block(s, [](Block& arm) {
            std::for_each(arm.begin(), code_from(arm, arm.begin()), make_comment);
        });
    });
    for_each_block_within(body, [](Block& block) {
        block.remove_if([](const Statement& s) { return s.is<Target>() && !is_code(s); });
    });
}

void comment_unused_labels(Block& body) { for_each_statement(body, make_comment); }

}  // namespace a60tocpp::tidy
