#include "tidy/flow.hpp"

#include <algorithm>

namespace a60tocpp::tidy {
namespace {

using PointIds = std::vector<PointId>;

void append(PointIds& points, const PointIds& more) {
    points.insert(points.end(), more.begin(), more.end());
}

/// Builds the flow graph. `add`, `add_loop` and `add_other` take the points that lead into a block
/// or a statement, and give the points from which control falls out of it.
class GraphBuilder {
public:
    explicit GraphBuilder(std::vector<Point>& points) : points_(points) {}

    void build(Block& body) {
        add(body, no_point, {});
        for (const auto& [from, label] : jumps_) {
            points_[targets_.at(label)].predecessors.push_back(from);
        }
    }

private:
    PointId add_point(Block* block, Position position, PointId parent) {
        const PointId id = next_id();
        points_.push_back({block, position, parent, id + 1, id + 1});
        return id;
    }

    [[nodiscard]] PointId next_id() const { return static_cast<PointId>(points_.size()); }

    PointIds add(Block& block, PointId parent, PointIds from) {
        const PointId first = next_id();
        for (auto position = block.begin(); position != block.end(); ++position) {
            if (!is_code(*position)) continue;
            const PointId id = add_point(&block, position, parent);
            from = position->is<Loop>() ? add_loop(id, std::move(from))
                                        : add_other(id, std::move(from));
            points_[id].end = next_id();
        }
        for (PointId id = first; id < next_id(); id = points_[id].end) {
            points_[id].block_end = next_id();
        }
        return from;
    }

    PointIds add_loop(PointId id, PointIds from) {
        const auto position = points_[id].position;
        Loop& loop = *position->as<Loop>();
        PointIds breaks;
        PointIds continues;
        PointIds* const outer_breaks = std::exchange(breaks_, &breaks);
        PointIds* const outer_continues = std::exchange(continues_, &continues);
        from = add(loop.start, id, std::move(from));
        const bool tests_first = loop.kind != Loop::Kind::do_while;
        append(points_[id].predecessors, tests_first ? from : PointIds());
        if (tests_first) from.clear();
        from.push_back(id);
        append(continues, add(loop.body, id, std::move(from)));
        const PointId advance = add_point(nullptr, position, id);
        points_[advance].predecessors = std::move(continues);
        points_[id].predecessors.push_back(advance);
        breaks_ = outer_breaks;
        continues_ = outer_continues;
        if (loop.test || loop.values) breaks.push_back(id);
        return breaks;
    }

    PointIds add_other(PointId id, PointIds from) {
        Statement& statement = *points_[id].position;
        points_[id].predecessors = std::move(from);
        if (const auto* target = statement.as<Target>()) targets_[target->label] = id;
        if (const auto* jump = statement.as<Goto>()) jumps_.emplace_back(id, jump->label);
        if (statement.is<Break>()) breaks_->push_back(id);
        if (statement.is<Continue>()) continues_->push_back(id);
        if (!statement.is<If, Scope, Switch, Try>()) {
            return falls_through(statement) ? PointIds{id} : PointIds();
        }

        PointIds out;
        PointIds* const outer_breaks = breaks_;
        if (statement.is<Switch>()) {
            out.push_back(id);
            breaks_ = &out;
        }
        for_each_block(statement, [&](Block& inner) {
            // A handler can be reached from anywhere in its try block.
            PointIds entries{id};
            for (PointId earlier = id + 1; statement.is<Try>() && earlier < next_id(); ++earlier) {
                entries.push_back(earlier);
            }
            append(out, add(inner, id, std::move(entries)));
        });
        breaks_ = outer_breaks;
        return out;
    }

    std::vector<Point>& points_;
    std::unordered_map<const Label*, PointId> targets_;
    std::vector<std::pair<PointId, const Label*>> jumps_;
    PointIds* breaks_ = nullptr;
    PointIds* continues_ = nullptr;
};

bool is_local(const Statement& statement) {
    const auto* const declare = statement.as<Declare>();
    return declare != nullptr && declare->storage == Declare::Storage::automatic &&
           (declare->value ? lambda_in(*declare) != nullptr : declare->variable->type.is_scalar());
}

void find_mentions(Flow& flow) {
    std::unordered_map<const Variable*, std::size_t> indices;
    for (PointId id = 0; id < flow.points.size(); ++id) {
        const Point& point = flow.points[id];
        const Declare* const declare = point.position->as<Declare>();
        const bool is_lambda = declare != nullptr && lambda_in(*declare) != nullptr;
        const auto note = [&](const Use& use, Access access) {
            const auto found = indices.find(use.variable);
            if (found == indices.end()) return;
            Local& local = flow.locals[found->second];
            if (is_lambda) {
                if (local.captors.empty() || local.captors.back() != id) {
                    local.captors.push_back(id);
                }
                return;
            }
            if (local.mentions.back().point != id) local.mentions.push_back({id});
            Mention& mention = local.mentions.back();
            if (access == Access::store) {
                mention.stores = true;
            } else {
                mention.reads = true;
            }
        };
        for_each_evaluated(point, [&](Expression& e) { for_each_use(e, note); });

        const Loop* const loop =
            point.parent != no_point ? flow.points[point.parent].position->as<Loop>() : nullptr;
        if (is_local(*point.position) && (loop == nullptr || point.block != &loop->start)) {
            indices[declare->variable] = flow.locals.size();
            flow.locals.push_back({declare->variable, {{id, false, true}}, {}, is_lambda});
        }
    }
}

/// Finds the webs of a variable, by going back from each read to the stores that can reach it.
class WebTracer {
public:
    explicit WebTracer(const std::vector<Point>& points)
        : points_(points), marks_(points.size()), budget_(200 * points.size()) {}

    void trace(Local& local) {
        std::vector<Mention>& mentions = local.mentions;
        for (std::size_t i = 0; i < mentions.size(); ++i) {
            marks_[mentions[i].point] = {&local, i};
            mentions[i].web = i;
        }
        for (std::size_t i = 0; i < mentions.size(); ++i) {
            if (mentions[i].reads && !trace_read(local, i)) return;
        }
        for (std::size_t i = 0; i < mentions.size(); ++i) mentions[i].web = root(mentions, i);
        local.has_webs = true;
    }

private:
    struct Mark {
        const Local* local = nullptr;
        std::size_t mention = 0;  // the mention at this point, or the read whose trace passed it
    };

    static std::size_t root(std::vector<Mention>& mentions, std::size_t i) {
        while (mentions[i].web != i) i = mentions[i].web = mentions[mentions[i].web].web;
        return i;
    }

    bool trace_read(Local& local, std::size_t read) {
        std::vector<Mention>& mentions = local.mentions;
        for (pending_ = {mentions[read].point}; !pending_.empty();) {
            const PointIds& predecessors = points_[pending_.back()].predecessors;
            pending_.pop_back();
            if (budget_ < predecessors.size()) return false;
            budget_ -= predecessors.size();
            for (const PointId earlier : predecessors) {
                Mark& mark = marks_[earlier];
                if (mark.local != &local) {
                    mark = {&local, read};
                    pending_.push_back(earlier);
                    continue;
                }
                if (mentions[mark.mention].point == earlier) {
                    mentions[mark.mention].is_read_later = true;
                }
                const std::size_t a = root(mentions, read);
                const std::size_t b = root(mentions, mark.mention);
                mentions[std::max(a, b)].web = std::min(a, b);
            }
        }
        return true;
    }

    const std::vector<Point>& points_;
    std::vector<Mark> marks_;
    std::vector<PointId> pending_;
    std::size_t budget_;  // the edges that may still be followed, which keeps this linear
};

}  // namespace

std::vector<Point> points_of(Function& function) {
    std::vector<Point> points;
    GraphBuilder(points).build(function.body);
    return points;
}

Flow flow_of(Function& function) {
    Flow flow;
    std::size_t statements = 0;
    bool has_locals = false;
    for_each_statement(function.body, [&](const Statement& s) {
        ++statements;
        has_locals = has_locals || is_local(s);
    });
    if (!has_locals) return flow;
    flow.points.reserve(statements);
    GraphBuilder(flow.points).build(function.body);
    find_mentions(flow);
    WebTracer tracer(flow.points);
    for (Local& local : flow.locals) {
        if (!local.is_lambda && local.captors.empty()) tracer.trace(local);
    }
    return flow;
}

}  // namespace a60tocpp::tidy
