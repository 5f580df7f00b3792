// Writes a goto as `break`, `continue`, `return` or nothing, where that leads to the same place.
// Two positions in a function are the same place if nothing is executed between them.
#include <unordered_map>

#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

struct Place {
    enum class Kind : std::uint8_t { before, after_round, end_of_function, nowhere };

    Kind kind = Kind::nowhere;
    Statement* statement = nullptr;

    bool operator==(Place other) const {
        return kind == other.kind && statement == other.statement && kind != Kind::nowhere;
    }
};

/// Where each way of going on from a statement leads.
struct Ways {
    Place onward;
    Place by_break = {};
    Place by_continue = {};
    bool is_in_try = false;
};

class Exits {
public:
    void spell(Function& function) {
        // Only a function without a result reaches its end: any other has a `return` before it.
        locate(function.body, {{Place::Kind::end_of_function}});
        std::vector<std::optional<Block>> spellings;
        spellings.reserve(jumps_.size());
        for (Jump& jump : jumps_) spellings.push_back(spelling_of(jump));
        for (std::size_t i = 0; i < jumps_.size(); ++i) {
            if (spellings[i]) replace(jumps_[i], *spellings[i]);
        }
    }

private:
    struct Jump {
        Block* block;
        Position position;
        Ways ways;
    };

    void locate(Block& block, Ways ways) {
        for (auto position = block.end(); position != block.begin();) {
            Statement& statement = *--position;
            if (const auto* target = statement.as<Target>()) labels_[target->label] = ways.onward;
            if (statement.is<Target, Remark, Blank>()) continue;
            if (statement.is<Goto>()) jumps_.push_back({&block, position, ways});
            if (statement.is<Evaluate>()) sequels_[&statement] = ways.onward;
            for_each_block(statement,
                           [&](Block& inner) { locate(inner, ways_within(statement, ways)); });
            ways.onward = place_of(statement, ways);
        }
    }

    /// Gives the place that control has reached when it comes to the statement.
    static Place place_of(Statement& statement, const Ways& ways) {
        if (statement.is<Break>()) return ways.by_break;
        if (statement.is<Continue>()) return ways.by_continue;
        if (statement.is<Return>() && !statement.as<Return>()->value) {
            return {Place::Kind::end_of_function};
        }
        return {Place::Kind::before, &statement};
    }

    static Ways ways_within(Statement& statement, Ways ways) {
        if (statement.is<Loop, Switch>()) ways.by_break = ways.onward;
        if (statement.is<Switch>()) ways.onward = {};
        if (const auto* loop = statement.as<Loop>()) {
            const bool starts_over = loop->kind == Loop::Kind::while_;
            ways.onward = ways.by_continue = {
                starts_over ? Place::Kind::before : Place::Kind::after_round, &statement};
        }
        ways.is_in_try = ways.is_in_try || statement.is<Try>();
        return ways;
    }

    /// Follows the gotos that stand at the place, to where they lead.
    [[nodiscard]] Place resolved(Place place) const {
        constexpr int most_jumps = 8;  // gotos may form a cycle
        for (int jumps = 0; place.kind == Place::Kind::before && place.statement->is<Goto>();
             ++jumps) {
            place = jumps < most_jumps ? labels_.at(place.statement->as<Goto>()->label) : Place{};
        }
        return place;
    }

    /// Gives a copy of the statements from the place to the end of the function, if they are very
    /// few.
    [[nodiscard]] std::optional<Block> ending_at(Place place, const Jump& jump) const {
        const std::size_t jumps = jump.position->as<Goto>()->label->jumps;
        const auto can_copy = [&](const Expression& e) {
            return can_be_copied(e) && (!jump.ways.is_in_try || is_harmless(e));
        };
        Block ending;
        for (; place.kind == Place::Kind::before; place = resolved(sequels_.at(place.statement))) {
            const Statement& next = *place.statement;
            if (next.is<Return>() && can_copy(*next.as<Return>()->value)) {
                ending.push_back(next);
                return ending;
            }
            if (!next.is<Evaluate>() || !can_copy(next.as<Evaluate>()->expression) ||
                (ending.size() + 1) * jumps > most_statements_copied) {
                return std::nullopt;
            }
            if (ending.emplace_back(next).as<Evaluate>()->never_returns) return ending;
        }
        if (place.kind != Place::Kind::end_of_function) return std::nullopt;
        ending.push_back(statement(Return{}, jump.position->at));
        return ending;
    }

    /// `result = e; goto done;` is best written `return e;`.
    static bool returns_what_was_set(Place destination, Jump& jump) {
        const Return* const exit =
            destination.kind == Place::Kind::before ? destination.statement->as<Return>() : nullptr;
        const Variable* const result = exit != nullptr ? variable_in(*exit->value) : nullptr;
        const auto before = code_before(*jump.block, jump.position);
        return result != nullptr && before != jump.block->end() && stores(*before, *result);
    }

    std::optional<Block> spelling_of(Jump& jump) const {
        Label& label = *jump.position->as<Goto>()->label;
        const Place destination = resolved(labels_.at(&label));
        const Location at = jump.position->at;
        if (destination == resolved(jump.ways.onward)) return Block();
        if (destination == resolved(jump.ways.by_continue)) {
            return block_of(statement(Continue{}, at));
        }
        if (destination == resolved(jump.ways.by_break) &&
            !returns_what_was_set(destination, jump)) {
            return block_of(statement(Break{}, at));
        }
        return ending_at(destination, jump);
    }

    static void replace(const Jump& jump, Block& spelling) {
        --jump.position->as<Goto>()->label->jumps;
        if (spelling.empty()) {
            erase(*jump.block, jump.position);
        } else {
            jump.block->splice(jump.block->erase(jump.position), spelling);
        }
    }

    std::unordered_map<const Label*, Place> labels_;
    std::unordered_map<const Statement*, Place> sequels_;
    std::vector<Jump> jumps_;
};

}  // namespace

void spell_exits(Function& function) { Exits().spell(function); }

}  // namespace a60tocpp::tidy
