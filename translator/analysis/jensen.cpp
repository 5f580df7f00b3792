#include "analysis/jensen.hpp"

#include <algorithm>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>
#include <optional>
#include <set>

namespace a60tocpp {
namespace {

using Set = Sketch::Set;

/// What is known on reaching a point, with regard to the evaluations of one formal. The sets hold
/// the other watched quantities.
struct State {
    bool was_evaluated = false;  // some path has evaluated the formal
    Set changed;                 // stored into since the last evaluation, on some path
    Set renewed = ~Set();  // stored into since the last evaluation, on every path that has one
    Set unread;            // on every path, the last store is a for statement's or is never read
    Set repeated;  // on every path, the last store is such a one and can follow an evaluation
    Set stored;    // stored into on every path
    Set updated;   // on some path, the last store uses the former value
    Set released;  // on some path, the last store is that of a for statement which has ended

    bool merge(const State& other) {
        const State before = *this;
        was_evaluated = was_evaluated || other.was_evaluated;
        changed |= other.changed;
        renewed &= other.renewed;
        unread &= other.unread;
        repeated &= other.repeated;
        stored &= other.stored;
        updated |= other.updated;
        released |= other.released;
        return was_evaluated != before.was_evaluated || changed != before.changed ||
               renewed != before.renewed || unread != before.unread ||
               repeated != before.repeated || stored != before.stored ||
               updated != before.updated || released != before.released;
    }
};

std::vector<bool> reached_from_evaluations(const Sketch& sketch, std::size_t formal) {
    std::vector<bool> is_reached(sketch.points.size());
    std::vector<std::size_t> pending;
    for (std::size_t i = 0; i < sketch.points.size(); ++i) {
        if (sketch.points[i].reads[formal]) pending.push_back(i);
    }
    while (!pending.empty()) {
        const std::size_t i = pending.back();
        pending.pop_back();
        if (is_reached[i]) continue;
        is_reached[i] = true;
        pending.insert(pending.end(), sketch.points[i].next.begin(), sketch.points[i].next.end());
    }
    return is_reached;
}

State after(State state, const Sketch::Point& point, bool evaluates, const Set& live,
            bool repeats) {
    if (evaluates) {
        state.was_evaluated = true;
        state.changed = state.renewed = {};
    }
    if (state.was_evaluated) state.changed |= point.stores;
    state.renewed = (state.renewed | point.stores) & ~point.releases;
    state.stored |= point.stores;
    state.released = (state.released & ~point.stores) | point.releases;
    const Set unread = (point.stores & ~live) | point.controls;
    state.unread = (state.unread & ~point.stores & ~point.releases) | unread;
    state.repeated = (state.repeated & ~point.stores) | (repeats ? unread : Set());
    state.updated = (state.updated & ~point.stores) | point.updates;
    return state;
}

std::vector<std::optional<State>> states_for(const Sketch& sketch, const std::vector<Set>& live,
                                             std::size_t formal) {
    const std::vector<bool> repeats = reached_from_evaluations(sketch, formal);
    std::vector<std::optional<State>> states(sketch.points.size());
    states[0].emplace();
    for (std::set<std::size_t> pending{0}; !pending.empty();) {
        const std::size_t i = pending.extract(pending.begin()).value();
        const Sketch::Point& point = sketch.points[i];
        const State state = after(*states[i], point, point.reads[formal], live[i], repeats[i]);
        for (const std::size_t next : point.next) {
            const bool is_new = !states[next];
            if (is_new) states[next] = state;
            if (is_new || states[next]->merge(state)) pending.insert(next);
        }
    }
    return states;
}

/// Gives, for each point, the quantities that the loops around it store into.
std::vector<Set> stores_around(const Sketch& sketch) {
    const std::size_t count = sketch.points.size();
    std::vector<std::pair<std::size_t, std::size_t>> edges;
    for (std::size_t i = 0; i < count; ++i) {
        for (const std::size_t next : sketch.points[i].next) edges.emplace_back(i, next);
    }
    const boost::compressed_sparse_row_graph<> graph(boost::edges_are_sorted, edges.begin(),
                                                     edges.end(), count);
    std::vector<std::size_t> loop_of(count);
    std::vector<Set> by_loop(boost::strong_components(
        graph,
        boost::make_iterator_property_map(loop_of.begin(), get(boost::vertex_index, graph))));
    for (std::size_t i = 0; i < count; ++i) by_loop[loop_of[i]] |= sketch.points[i].stores;
    std::vector<Set> stores(count);
    for (const auto& [from, to] : edges) {
        if (loop_of[from] == loop_of[to]) stores[from] = by_loop[loop_of[from]];
    }
    return stores;
}

/// Gives the members of more than half of the sets. With `ties`, exactly half is enough.
Set majority_of(const std::vector<Set>& sets, bool ties = false) {
    Set majority;
    for (std::size_t v = 0; v < majority.size() && !sets.empty(); ++v) {
        const auto count =
            std::count_if(sets.begin(), sets.end(), [&](const Set& s) { return s[v]; });
        majority[v] = 2 * static_cast<std::size_t>(count) + (ties ? 1 : 0) > sets.size();
    }
    return majority;
}

/// A variable counts if it is set for most of the places that evaluate the formal.
Dependence dependence_of(const Sketch& sketch, const std::vector<Set>& live,
                         const std::vector<Set>& around, std::size_t formal) {
    const auto states = states_for(sketch, live, formal);
    Dependence found;
    std::vector<Set> set_for;
    std::vector<Set> renewed;
    Set set_afresh;
    Set always_stored = ~Set();
    for (const Sketch::Point& point : sketch.points) found.controlled |= point.controls;
    for (std::size_t i = 0; i < states.size(); ++i) {
        const Sketch::Point& point = sketch.points[i];
        if (!states[i] || !point.reads[formal]) continue;
        const State& state = *states[i];
        always_stored &= state.stored;
        found.changing |= state.changed;
        found.changing_in_loop |= around[i] & ~state.released;
        found.computed_from_it |= point.stores;
        found.limits_loop = found.limits_loop || point.is_limit;
        found.is_only_tested = found.is_only_tested && point.tests[formal];
        if (state.was_evaluated) renewed.push_back(state.renewed);
        set_for.push_back(state.unread &
                          (state.repeated | (state.was_evaluated ? state.renewed : Set())));
        set_afresh |= set_for.back() & ~state.updated;
    }
    // A tie is enough for a formal that is only tested, because the guess about it stays doubtful
    // anyway.
    const Set mostly_set = majority_of(set_for, found.is_only_tested) |
                           (majority_of(set_for, true) & found.controlled);
    found.set_for_it = mostly_set & set_afresh;
    found.updated_for_it = mostly_set & ~set_afresh;
    found.renewed = majority_of(renewed);
    found.set_for_each = found.renewed & always_stored;
    found.only_updated = found.changing;
    for (std::size_t i = 0; i < states.size(); ++i) {
        const Sketch::Point& point = sketch.points[i];
        if (states[i] && states[i]->was_evaluated) {
            found.only_updated &= ~point.stores | point.updates;
        }
    }
    return found;
}

}  // namespace

std::vector<Dependence> dependences_in(const Sketch& sketch) {
    const std::vector<Set> live = sketch.live_after();
    const std::vector<Set> around = stores_around(sketch);
    Set assigned;
    for (const Sketch::Point& point : sketch.points) assigned |= point.stores;
    std::vector<Dependence> all(sketch.watched.size());
    for (std::size_t formal = 0; formal < all.size() && assigned.any(); ++formal) {
        if (!assigned[formal] && sketch.watched[formal]->kind == Kind::simple) {
            all[formal] = dependence_of(sketch, live, around, formal);
        }
    }
    return all;
}

}  // namespace a60tocpp
