// Puts `while (true)` around the statements that a goto jumps back over.
#include "tidy/region.hpp"

namespace a60tocpp::tidy {
namespace {

/// Whether the statement holds a goto to the label outside any inner loop. Such a goto can become
/// `continue`.
bool can_continue(Statement& statement, const Label& label) {
    if (const auto* jump = statement.as<Goto>()) return jump->label == &label;
    bool found = false;
    if (statement.is<Loop>()) return false;
    for_each_block(statement, [&](Block& inner) {
        for (Statement& part : inner) found = found || can_continue(part, label);
    });
    return found;
}

class Loops {
public:
    Loops(Function& function, Entities& entities, Budget& budget, std::size_t allowed_entries)
        : function_(function),
          entities_(entities),
          budget_(budget),
          allowed_entries_(allowed_entries) {}

    bool run() {
        for_each_labelled_block(function_.body, 0,
                                [&](Block& block, std::size_t depth) { recover(block, depth); });
        return changed_;
    }

private:
    /// Goes from the last label to the first, so that inner loops are made first.
    void recover(Block& block, std::size_t depth) {
        std::unordered_map<const Label*, std::size_t> later_jumps;
        std::vector<std::pair<Position, std::size_t>> heads;
        for (auto position = block.end(); position != block.begin();) {
            if (const auto* target = (--position)->as<Target>();
                target != nullptr && later_jumps.count(target->label) != 0) {
                heads.emplace_back(position, later_jumps[target->label]);
            }
            for_each_statement(*position, [&](const Statement& s) {
                budget_.spend(1);
                if (const auto* jump = s.as<Goto>()) ++later_jumps[jump->label];
            });
        }
        for (const auto& [head, jumps] : heads) recover(block, depth, head, jumps);
    }

    void recover(Block& block, std::size_t depth, Position head, std::size_t backward_jumps) {
        const Label& label = *head->as<Target>()->label;
        Region body(budget_);
        bool continues = false;
        auto end = std::next(head);
        for (; body.jumps_to(label) < backward_jumps; ++end) {
            if (budget_.is_spent()) return;
            body.add(*end);
            continues = continues || can_continue(*end, label);
        }
        if (body.entries() > allowed_entries_ || !body.fits_at(depth + 1) ||
            !(continues || can_break_to_head(block, head, end))) {
            return;
        }

        const Location foot = std::prev(end)->at;
        Loop loop{Loop::Kind::while_};
        if (end != block.end() && end->is<Remark>() &&
            end->as<Remark>()->place != Remark::Place::above) {
            ++end;
        }
        loop.body.splice(loop.body.end(), block, std::next(head), end);
        if (falls_through(loop.body)) {
            loop.body.push_back(go_to(label_at(block, end, entities_, label), foot));
        }
        block.insert(std::next(head), statement(std::move(loop), head->at));
        changed_ = true;
    }

    /// Suppose that the statements end in an endless loop with a goto to the head. That goto can
    /// become `break`, if the inner loop's ways out of both loops can become `return`.
    bool can_break_to_head(Block& block, Position head, Position end) const {
        const Label& label = *head->as<Target>()->label;
        Statement& foot = *std::prev(end);
        if (!foot.is<Loop>() || falls_through(foot) ||
            &*code_from(block, std::next(head)) == &foot) {
            return false;
        }
        auto next = code_from(block, end);
        while (next != block.end() && next->is<Target>()) next = code_from(block, std::next(next));
        Block& inner = foot.as<Loop>()->body;
        return (next != block.end() ? next->is<Return>() : &block == &function_.body) &&
               std::any_of(inner.begin(), inner.end(),
                           [&](Statement& s) { return can_continue(s, label); });
    }

    Function& function_;
    Entities& entities_;
    Budget& budget_;
    std::size_t allowed_entries_;
    bool changed_ = false;
};

}  // namespace

bool recover_loops(Function& function, Entities& entities, Budget& budget) {
    return Loops(function, entities, budget, 0).run();
}

bool recover_entered_loops(Function& function, Entities& entities, Budget& budget) {
    return Loops(function, entities, budget, 1).run();
}

}  // namespace a60tocpp::tidy
