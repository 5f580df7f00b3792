// ALGOL declares all variables at the top of a block. This moves each declaration down to where the
// variable is first needed, and if it can, joins it to the first assignment.
#include <algorithm>

#include "tidy/homes.hpp"
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

bool is_remark_beside(Block& block, Position position) {
    return position != block.end() && position->is<Remark>() &&
           position->as<Remark>()->place == Remark::Place::beside;
}

/// Gives the position before the checks and comments that lead up to the statement, but after any
/// blank line.
Position start_of_paragraph(const Point& point) {
    auto place = point.position;
    for (; place != point.block->begin(); --place) {
        const Statement& before = *std::prev(place);
        if (before.is<Remark>() ? before.as<Remark>()->place != Remark::Place::above
                                : !before.is<Check>()) {
            break;
        }
    }
    return place;
}

/// Turns `x = e;` into `T x = e;`, and `a = x = e;` into `T x = e; a = x;`. Gives the position of
/// the declaration.
Position declare_at_store(const Point& point, Variable& variable) {
    Expression& store = point.position->as<Evaluate>()->expression;
    unlink(store, variable);
    if (!store.is<Assignment>()) {
        point.position->form = Declare{&variable, Expression(std::move(store))};
        return point.position;
    }
    Expression& value = stored_value(store);
    Declare declare{&variable, value.is<Literal>() ? value : std::exchange(value, use(variable))};
    return point.block->insert(point.position, statement(std::move(declare), point.position->at));
}

class Placement {
public:
    Placement(Flow flow, Entities& entities)
        : flow_(std::move(flow)),
          homes_(flow_),
          entities_(entities),
          first_uses_(flow_.points.size(), no_point),
          waits_for_(flow_.points.size(), 0) {}

    void run() {
        find_first_uses();
        std::vector<std::pair<const Local*, std::vector<Home>>> moves;
        for (const Local& local : flow_.locals) {
            if (local.is_lambda || shares_comment(local)) continue;
            std::vector<Home> homes = local.has_webs ? homes_.of(local) : home_of_captured(local);
            if (!homes.empty()) moves.emplace_back(&local, std::move(homes));
        }
        for (const auto& [local, homes] : moves) move(*local, homes);
        // These come second, as a value may use what has just been declared before it.
        for (auto& [point, home, variable, comment] : first_stores_) {
            const auto declaration = declare_at_store(flow_.points[point], *variable);
            const Point& holder = flow_.points[home];
            if (home != point && !comment.empty()) {
                comment.front().as<Remark>()->place = Remark::Place::above;
            }
            holder.block->splice(home == point ? std::next(declaration) : holder.position, comment);
        }
        for (const Point* former : spent_) former->block->erase(former->position);
        move_lambdas();
    }

private:
    struct FirstStore {
        PointId point;
        PointId home;  // the same point, or the loop whose head it is in
        Variable* variable;
        Block comment;
    };

    /// A comment beside a list of variables keeps them together.
    [[nodiscard]] bool shares_comment(const Local& local) const {
        constexpr int longest_list = 20;
        const Point& point = flow_.points[local.declaration()];
        const auto is_listed = [&](Position other) {
            return other != point.block->end() && other->is<Declare>() &&
                   other->at == point.position->at;
        };
        auto end = std::next(point.position);
        for (int count = 0; count < longest_list && is_listed(end); ++count) ++end;
        const bool is_alone =
            end == std::next(point.position) &&
            (point.position == point.block->begin() || !is_listed(std::prev(point.position)));
        return !is_alone && is_remark_beside(*point.block, end);
    }

    /// Gives the first point that may call a lambda which uses the local.
    [[nodiscard]] PointId first_captured_use(const Local& local) const {
        PointId first = no_point;
        for (const PointId captor : local.captors) {
            const bool is_neighbour =
                flow_.points[captor].block == flow_.points[local.declaration()].block;
            first = std::min(first, is_neighbour ? first_uses_[captor] : captor);
        }
        return first;
    }

    void find_first_uses() {
        for (auto local = flow_.locals.rbegin(); local != flow_.locals.rend(); ++local) {
            if (!local->is_lambda) continue;
            const PointId direct = local->mentions.size() > 1 ? local->mentions[1].point : no_point;
            first_uses_[local->declaration()] = std::min(direct, first_captured_use(*local));
        }
    }

    /// Gives the new home of a variable that lambdas capture, or none if it has to stay where it
    /// is.
    std::vector<Home> home_of_captured(const Local& local) {
        if (local.mentions.size() == 1) return {};
        const Mention& first = local.mentions[1];
        const Point& point = flow_.points[first.point];
        if (!first.stores || first.reads ||
            point.block != flow_.points[local.declaration()].block ||
            first.point >= first_captured_use(local) || !homes_.can_declare_at(first.point)) {
            return {};
        }
        hold_back_captors(local, first.point);
        return {{first.point, point.block_end, first.point}};
    }

    /// Notes that the lambdas which capture the local have to move to after the point `until`.
    void hold_back_captors(const Local& local, PointId until) {
        for (const PointId captor : local.captors) {
            if (captor < until && flow_.points[captor].block == flow_.points[until].block) {
                waits_for_[captor] = std::max(waits_for_[captor], until);
            }
        }
    }

    void move(const Local& local, const std::vector<Home>& homes) {
        const Point& former = flow_.points[local.declaration()];
        Block comment;
        if (const auto next = std::next(former.position); is_remark_beside(*former.block, next)) {
            comment.splice(comment.end(), *former.block, next);
        }
        for (const Home& home : homes) {
            Variable& variable =
                &home == &homes.front() ? *local.variable : split_off(*local.variable, home);
            if (home.first_store != no_point) {
                first_stores_.push_back(
                    {home.first_store, home.point, &variable, std::exchange(comment, {})});
                continue;
            }
            const Point& point = flow_.points[home.point];
            const auto place = start_of_paragraph(point);
            point.block->insert(place, statement(Declare{&variable}, former.position->at));
            point.block->splice(place, comment);
        }
        spent_.push_back(&former);
    }

    Variable& split_off(const Variable& original, const Home& home) {
        Variable& copy = entities_.add_variable(original.name, original.type, original.is_made_up);
        for (const PointId mention : home.mentions) {
            for_each_evaluated(flow_.points[mention], [&](Expression& e) {
                for_each_use(e, [&](Use& use, Access) {
                    if (use.variable == &original) use.variable = &copy;
                });
            });
        }
        return copy;
    }

    /// Moves each lambda, with its comments, to after the last declaration that it waits for.
    void move_lambdas() {
        std::unordered_map<PointId, Position> places;
        for (const Local& local : flow_.locals) {
            const PointId until = waits_for_[local.declaration()];
            if (!local.is_lambda || until == 0) continue;
            hold_back_captors(local, until);
            const Point& lambda = flow_.points[local.declaration()];
            Block& block = *lambda.block;
            const auto [entry, is_first] =
                places.try_emplace(until, std::next(flow_.points[until].position));
            Position& place = entry->second;
            if (is_first) {
                if (is_remark_beside(block, place)) ++place;
                place = block.insert(place, statement(Blank{}, lambda.position->at));
            }
            block.insert(place, statement(Blank{}, lambda.position->at));
            block.splice(place, block, with_remarks_above(block, lambda.position),
                         std::next(lambda.position));
        }
    }

    Flow flow_;
    Homes homes_;
    Entities& entities_;
    // These two are indexed by the point that declares a lambda.
    std::vector<PointId> first_uses_;  // the first point that may call it
    std::vector<PointId> waits_for_;   // the point that it has to move past, or 0
    std::vector<FirstStore> first_stores_;
    std::vector<const Point*> spent_;  // old declarations, erased last as they serve as positions
};

}  // namespace

void place_declarations(Function& function, Entities& entities) {
    Flow flow = flow_of(function);
    if (!flow.locals.empty()) Placement(std::move(flow), entities).run();
}

}  // namespace a60tocpp::tidy
