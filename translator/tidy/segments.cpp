// A segment runs from a label that nothing falls into, up to the next label. If only one goto leads
// to it, this pass puts the segment in place of that goto.
#include "tidy/region.hpp"

namespace a60tocpp::tidy {
namespace {

/// Where a goto stands.
struct Origin {
    Block* block;
    Position jump;
    std::size_t depth;
    Statement* loop;  // the outermost one around it
};

class Segments {
public:
    Segments(Block& block, std::size_t depth, Budget& budget)
        : block_(block), depth_(depth), budget_(budget) {}

    bool move_all() {
        bool changed = false;
        for (auto position = block_.begin(); position != block_.end() && !budget_.is_spent();) {
            if (const auto end = position->is<Target>() ? move(position) : std::nullopt) {
                position = *end;
                changed = true;
            } else {
                note({&block_, position++, depth_, nullptr});
            }
        }
        return changed;
    }

private:
    /// Notes where the gotos in a statement stand. Those in a try block are left out, as its
    /// handler would catch what a segment that moved there throws.
    void note(Origin place) {
        budget_.spend(1);
        Statement& statement = *place.jump;
        if (const auto* jump = statement.as<Goto>()) origins_.insert_or_assign(jump->label, place);
        if (statement.is<Try>()) return;
        Statement* const loop =
            place.loop == nullptr && statement.is<Loop>() ? &statement : place.loop;
        for_each_block(statement, [&](Block& inner) {
            for (auto part = inner.begin(); part != inner.end(); ++part) {
                note({&inner, part, place.depth + 1, loop});
            }
        });
    }

    /// Gives the position after the segment, if it was moved.
    std::optional<Position> move(Position target) {
        constexpr std::size_t longest = 60;
        Label& label = *target->as<Target>()->label;
        const auto found = origins_.find(&label);
        if (label.jumps != 1 || label.is_kept || found == origins_.end()) return std::nullopt;
        const Origin origin = found->second;
        const auto before = code_before(block_, target);
        if ((&*before != last_dead_end_ && falls_through(*before)) ||
            (origin.block == &block_ && origin.jump == before)) {
            return std::nullopt;
        }

        last_dead_end_ = &*before;
        Region segment(budget_);
        auto end = std::next(target);
        for (; end != block_.end() && !(end->is<Target>() && is_code(*end)) &&
               segment.size() <= longest;
             ++end) {
            segment.add(*end);
        }
        if (segment.size() == 0 || segment.size() > longest || segment.has_labels() ||
            !segment.fits_at(origin.depth)) {
            return std::nullopt;
        }
        const auto last = code_before(block_, end);
        Label* const next =
            end != block_.end() && falls_through(*last) ? end->as<Target>()->label : nullptr;
        if ((next == nullptr && falls_through(*last)) ||
            (origin.loop != nullptr && !suits_loop(*origin.loop, *before, segment, next, end))) {
            return std::nullopt;
        }

        end = with_remarks_above(block_, end);
        Block moved;
        moved.splice(moved.end(), block_, with_remarks_above(block_, target), end);
        if (next != nullptr) moved.push_back(go_to(*next, last->at));
        moved.remove_if([](const Statement& s) { return s.is<Blank>(); });
        const auto first = moved.begin();
        origin.block->splice(origin.jump, moved);
        for (auto part = first; part != origin.jump; ++part) {
            note({origin.block, part, origin.depth, origin.loop});
        }
        label.jumps = 0;
        erase(*origin.block, origin.jump);
        return end;
    }

    /// Whether the segment may move into the loop. It has to be short. A segment that directly
    /// follows the loop moves in only if the loop's other exits can then be `break` too, and could
    /// not be `return`.
    bool suits_loop(Statement& loop, const Statement& before, const Region& segment,
                    const Label* next, Position end) {
        constexpr std::size_t longest = 10;
        if (segment.size() > longest) return false;
        if (next == nullptr) return &loop != &before;
        const auto sequel = code_from(block_, std::next(end));
        const bool returns = sequel == block_.end() ? depth_ == 0 : sequel->is<Return>();
        if (&loop != &before) return returns;
        Region exits(budget_);
        exits.add(loop);
        return exits.jumps_to(*next) != 0 && !returns;
    }

    Block& block_;
    std::size_t depth_;
    Budget& budget_;
    std::unordered_map<const Label*, Origin> origins_;
    const Statement* last_dead_end_ = nullptr;  // known not to fall through; saves walking it again
};

}  // namespace

bool move_segments(Block& body, Budget& budget) {
    bool changed = false;
    for_each_labelled_block(body, 0, [&](Block& block, std::size_t depth) {
        changed = Segments(block, depth, budget).move_all() || changed;
    });
    return changed;
}

}  // namespace a60tocpp::tidy
