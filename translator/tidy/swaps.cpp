// Writes `t = p; p = q; q = t;` as `std::swap(p, q);`, where nothing else reads that value of t.
#include <map>

#include "tidy/flow.hpp"
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

/// Whether a store to the place may change the value of this variable or element.
bool may_change(const Expression& place, const Expression& read) {
    const Variable* const stored = variable_in(place);
    const Variable* const variable = variable_in(read);
    if (variable != nullptr ? value_type(variable->type) != place.type
                            : read.type != place.type || !is_element(read)) {
        return false;
    }
    const auto is_reference = [](const Variable* v) {
        return v != nullptr && v->type.is_reference;
    };
    return stored == variable || is_reference(stored) || is_reference(variable);
}

/// Whether a store to the first place may change which element the second one is.
bool may_move(const Expression& place, const Expression& element) {
    bool moves = false;
    for_each_part(element, [&](const Expression& part) {
        moves = moves || (&part != &element && may_change(place, part));
    });
    return moves;
}

bool mentions(const Expression& e, const Variable& variable) {
    bool found = false;
    for_each_part(e,
                  [&](const Expression& part) { found = found || variable_in(part) == &variable; });
    return found;
}

Expression by_reference(Expression place) {
    if (auto* use = place.as<Use>()) use->may_be_assigned = true;
    return place;
}

/// The three points follow one another. Tells whether they were an exchange by way of `spare`.
bool make_swap(const Point& first, const Point& second, const Point& third, const Variable& spare) {
    if (first.block == nullptr || second.block != first.block || third.block != first.block) {
        return false;
    }
    Block& block = *first.block;
    const Assignment* const save = store_in(*first.position);
    const Assignment* const move = store_in(*second.position);
    const Assignment* const restore = store_in(*third.position);
    if (save == nullptr || move == nullptr || restore == nullptr) return false;
    const Expression& p = *move->target;
    const Expression& q = *restore->target;
    const auto suits = [&](const Expression& place) {
        return place.type == value_type(spare.type) && only_computes(place) &&
               !mentions(place, spare);
    };
    if (variable_in(*save->target) != &spare || variable_in(*restore->value) != &spare ||
        !same(*save->value, p) || !same(*move->value, q) || !suits(p) || !suits(q) ||
        may_move(p, q)) {
        return false;
    }
    first.position->form =
        Evaluate{standard_call({"swap", "utility"}, list_of(by_reference(p), by_reference(q)))};
    erase(block, second.position);
    erase(block, third.position);
    return true;
}

/// Whether two statements start as `t = p; p = q;`. Most functions have none, and need no flow
/// graph.
bool may_have_swap(Function& function) {
    bool found = false;
    for_each_block_within(function.body, [&](Block& block) {
        const Assignment* save = nullptr;
        for (Statement& statement : block) {
            const Assignment* const move = store_in(statement);
            found =
                found || (save != nullptr && move != nullptr && same(*save->value, *move->target));
            save = move;
        }
    });
    return found;
}

}  // namespace

void use_swap(Function& function) {
    if (!may_have_swap(function)) return;
    const Flow flow = flow_of(function);
    std::map<PointId, const Variable*> spares;  // each is stored there, and read two points later
    for (const Local& local : flow.locals) {
        if (!local.has_webs) continue;
        const std::vector<Mention>& all = local.mentions;
        std::vector<std::size_t> web_sizes(all.size());
        for (const Mention& mention : all) ++web_sizes[mention.web];
        for (std::size_t i = 1; i + 1 < all.size(); ++i) {
            if (all[i + 1].web == i && web_sizes[i] == 2 && all[i + 1].point == all[i].point + 2) {
                spares.emplace(all[i].point, local.variable);
            }
        }
    }
    PointId untouched = 0;  // the points before this one may have been erased
    for (const auto& [id, spare] : spares) {
        if (id >= untouched &&
            make_swap(flow.points[id], flow.points[id + 1], flow.points[id + 2], *spare)) {
            untouched = id + 3;
        }
    }
}

}  // namespace a60tocpp::tidy
