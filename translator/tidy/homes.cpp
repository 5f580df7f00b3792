#include "tidy/homes.hpp"

#include <algorithm>
#include <map>

namespace a60tocpp::tidy {
namespace {

/// The earliest and the latest goto that leads to some points.
struct Sources {
    PointId first = no_point;
    PointId last = 0;

    void add(Sources more) {
        first = std::min(first, more.first);
        last = std::max(last, more.last);
    }
};

}  // namespace

Homes::Homes(const Flow& flow)
    : points_(flow.points),
      latest_safe_(points_.size()),
      next_label_(points_.size() + 1, no_point) {
    // Each entry has the gotos that lead into its point, or into a later one of the same block.
    std::vector<Sources> sources(points_.size());
    for (auto id = static_cast<PointId>(points_.size()); id-- > 0;) {
        const Point& point = points_[id];
        const bool is_label = point.position->is<Target>();
        next_label_[id] = is_label ? id : next_label_[id + 1];
        for (const PointId from : point.predecessors) {
            if (is_label && points_[from].position->is<Goto>()) sources[id].add({from, from});
        }
        if (point.end < point.block_end) sources[id].add(sources[point.end]);
        if (point.parent != no_point) sources[point.parent].add(sources[id]);
    }

    std::vector<PointId> previous(points_.size(), no_point);
    for (PointId id = 0; id < points_.size(); ++id) {
        const Point& point = points_[id];
        if (point.end < point.block_end) previous[point.end] = id;
        const bool is_entered = sources[id].first < id || sources[id].last >= point.block_end;
        latest_safe_[id] =
            is_entered ? latest_safe_[previous[id] != no_point ? previous[id] : point.parent] : id;
    }
}

/// Finds the innermost block that holds both points, and gives its statement that holds `first`.
PointId Homes::around(PointId first, PointId last) const {
    const auto is_in_head = [&](const Point& point) {
        const Loop* const loop =
            point.parent != no_point ? points_[point.parent].position->as<Loop>() : nullptr;
        return loop != nullptr && point.block != &loop->body;
    };
    while (last >= points_[first].block_end || is_in_head(points_[first])) {
        first = points_[first].parent;
    }
    return first;
}

/// Gives the latest point, up to `point`, that cannot be reached twice without passing the
/// declaration.
PointId Homes::executed_once(PointId point, PointId declaration) const {
    point = std::min(point, next_label_[declaration]);
    PointId chosen = point;
    for (; points_[point].block != points_[declaration].block; point = points_[point].parent) {
        const PointId parent = points_[point].parent;
        if (points_[parent].position->is<Loop, Try>() || next_label_[declaration] != no_point) {
            chosen = parent;
        }
    }
    return chosen;
}

Home Homes::home_of_web(const Local& local, const std::vector<const Mention*>& web) const {
    // Web 0 is that of the declaration, so it may read the variable's initial zero.
    const bool needs_zero = web.front()->web == 0;
    PointId point = around(web.front()->point, web.back()->point);
    if (needs_zero) point = executed_once(point, local.declaration());

    Home home{latest_safe_[point], points_[latest_safe_[point]].block_end};
    for (const Mention* mention : web) home.mentions.push_back(mention->point);
    const Loop* const loop = points_[point].position->as<Loop>();
    const PointId start = loop != nullptr && !loop->start.empty() ? point + 1 : point;
    const auto store = std::find_if(web.begin(), web.end(),
                                    [&](auto* mention) { return mention->point == start; });
    if (needs_zero || store == web.end() || !(*store)->stores || (*store)->reads) return home;
    if (start != point && web.back()->point < points_[point].end) {
        return {point, points_[point].end, start, std::move(home.mentions)};
    }
    if (start == home.point) home.first_store = start;
    return home;
}

std::vector<Home> Homes::of(const Local& local) const {
    std::map<std::size_t, std::vector<const Mention*>> webs;
    for (std::size_t i = 1; i < local.mentions.size(); ++i) {
        webs[local.mentions[i].web].push_back(&local.mentions[i]);
    }
    std::vector<Home> separate;
    separate.reserve(webs.size());
    for (const auto& entry : webs) separate.push_back(home_of_web(local, entry.second));
    std::sort(separate.begin(), separate.end(), [](const Home& a, const Home& b) {
        return std::tie(a.point, b.end, b.first_store) < std::tie(b.point, a.end, a.first_store);
    });

    // A home within the scope of another shares that declaration, as its own would hide it.
    std::vector<Home> homes;
    for (Home& home : separate) {
        if (homes.empty() || home.point >= homes.back().end) {
            homes.push_back(std::move(home));
        } else {
            homes.back().mentions.insert(homes.back().mentions.end(), home.mentions.begin(),
                                         home.mentions.end());
        }
    }
    return homes;
}

}  // namespace a60tocpp::tidy
