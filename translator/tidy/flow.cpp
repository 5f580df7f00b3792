#include "tidy/flow.hpp"

#include <algorithm>

namespace a60tocpp::tidy {
namespace {

using StepIds = std::vector<StepId>;

void append(StepIds& steps, const StepIds& more) {
    steps.insert(steps.end(), more.begin(), more.end());
}

/// Its functions take the steps that lead to something, and give those that fall out of it.
class GraphBuilder {
public:
    explicit GraphBuilder(std::vector<Step>& steps) : steps_(steps) {}

    void build(Block& body) {
        add(body, no_step, {});
        for (const auto& [from, label] : jumps_) {
            steps_[targets_.at(label)].predecessors.push_back(from);
        }
    }

private:
    StepId add_step(Block* block, Position position, StepId parent) {
        const StepId id = next_id();
        steps_.push_back({block, position, parent, id + 1, id + 1});
        return id;
    }

    [[nodiscard]] StepId next_id() const { return static_cast<StepId>(steps_.size()); }

    StepIds add(Block& block, StepId parent, StepIds from) {
        const StepId first = next_id();
        for (auto position = block.begin(); position != block.end(); ++position) {
            if (!is_code(*position)) continue;
            const StepId id = add_step(&block, position, parent);
            from = position->is<Loop>() ? add_loop(id, std::move(from))
                                        : add_other(id, std::move(from));
            steps_[id].end = next_id();
        }
        for (StepId id = first; id < next_id(); id = steps_[id].end) {
            steps_[id].block_end = next_id();
        }
        return from;
    }

    StepIds add_loop(StepId id, StepIds from) {
        const auto position = steps_[id].position;
        Loop& loop = *position->as<Loop>();
        StepIds breaks;
        StepIds continues;
        StepIds* const outer_breaks = std::exchange(breaks_, &breaks);
        StepIds* const outer_continues = std::exchange(continues_, &continues);
        from = add(loop.start, id, std::move(from));
        const bool tests_first = loop.kind != Loop::Kind::do_while;
        append(steps_[id].predecessors, tests_first ? from : StepIds());
        if (tests_first) from.clear();
        from.push_back(id);
        append(continues, add(loop.body, id, std::move(from)));
        const StepId advance = add_step(nullptr, position, id);
        steps_[advance].predecessors = std::move(continues);
        steps_[id].predecessors.push_back(advance);
        breaks_ = outer_breaks;
        continues_ = outer_continues;
        if (loop.test || loop.values) breaks.push_back(id);
        return breaks;
    }

    StepIds add_other(StepId id, StepIds from) {
        Statement& statement = *steps_[id].position;
        steps_[id].predecessors = std::move(from);
        if (const auto* target = statement.as<Target>()) targets_[target->label] = id;
        if (const auto* jump = statement.as<Goto>()) jumps_.emplace_back(id, jump->label);
        if (statement.is<Break>()) breaks_->push_back(id);
        if (statement.is<Continue>()) continues_->push_back(id);
        if (!statement.is<If, Scope, Switch, Try>()) {
            return falls_through(statement) ? StepIds{id} : StepIds();
        }

        StepIds out;
        StepIds* const outer_breaks = breaks_;
        if (statement.is<Switch>()) {
            out.push_back(id);
            breaks_ = &out;
        }
        for_each_block(statement, [&](Block& inner) {
            // A handler can be reached from anywhere in its try block.
            StepIds entries{id};
            for (StepId earlier = id + 1; statement.is<Try>() && earlier < next_id(); ++earlier) {
                entries.push_back(earlier);
            }
            append(out, add(inner, id, std::move(entries)));
        });
        breaks_ = outer_breaks;
        return out;
    }

    std::vector<Step>& steps_;
    std::unordered_map<const Label*, StepId> targets_;
    std::vector<std::pair<StepId, const Label*>> jumps_;
    StepIds* breaks_ = nullptr;
    StepIds* continues_ = nullptr;
};

bool is_local(const Statement& statement) {
    const auto* const declare = statement.as<Declare>();
    return declare != nullptr && declare->storage == Declare::Storage::automatic &&
           (declare->value ? lambda_in(*declare) != nullptr : declare->variable->type.is_scalar());
}

void find_mentions(Flow& flow) {
    std::unordered_map<const Variable*, std::size_t> indices;
    for (StepId id = 0; id < flow.steps.size(); ++id) {
        const Step& step = flow.steps[id];
        const Declare* const declare = step.position->as<Declare>();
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
            if (local.mentions.back().step != id) local.mentions.push_back({id});
            (access == Access::store ? local.mentions.back().stores : local.mentions.back().reads) =
                true;
        };
        for_each_evaluated(step, [&](Expression& e) { for_each_use(e, note); });

        const Loop* const loop =
            step.parent != no_step ? flow.steps[step.parent].position->as<Loop>() : nullptr;
        if (is_local(*step.position) && (loop == nullptr || step.block != &loop->start)) {
            indices[declare->variable] = flow.locals.size();
            flow.locals.push_back({declare->variable, {{id, false, true}}, {}, is_lambda});
        }
    }
}

/// Goes back from each read to the stores that can reach it.
class WebTracer {
public:
    explicit WebTracer(const std::vector<Step>& steps)
        : steps_(steps), marks_(steps.size()), budget_(200 * steps.size()) {}

    void trace(Local& local) {
        std::vector<Mention>& mentions = local.mentions;
        for (std::size_t i = 0; i < mentions.size(); ++i) {
            marks_[mentions[i].step] = {&local, i};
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
        std::size_t mention = 0;  // at this step, or whose trace has passed it
    };

    static std::size_t root(std::vector<Mention>& mentions, std::size_t i) {
        while (mentions[i].web != i) i = mentions[i].web = mentions[mentions[i].web].web;
        return i;
    }

    bool trace_read(Local& local, std::size_t read) {
        std::vector<Mention>& mentions = local.mentions;
        for (pending_ = {mentions[read].step}; !pending_.empty();) {
            const StepIds& predecessors = steps_[pending_.back()].predecessors;
            pending_.pop_back();
            if (budget_ < predecessors.size()) return false;
            budget_ -= predecessors.size();
            for (const StepId earlier : predecessors) {
                Mark& mark = marks_[earlier];
                if (mark.local != &local) {
                    mark = {&local, read};
                    pending_.push_back(earlier);
                    continue;
                }
                if (mentions[mark.mention].step == earlier) {
                    mentions[mark.mention].is_read_later = true;
                }
                const std::size_t a = root(mentions, read);
                const std::size_t b = root(mentions, mark.mention);
                mentions[std::max(a, b)].web = std::min(a, b);
            }
        }
        return true;
    }

    const std::vector<Step>& steps_;
    std::vector<Mark> marks_;
    std::vector<StepId> pending_;
    std::size_t budget_;  // which keeps this linear
};

}  // namespace

Flow flow_of(Function& function) {
    Flow flow;
    std::size_t statements = 0;
    bool has_locals = false;
    for_each_statement(function.body, [&](const Statement& s) {
        ++statements;
        has_locals = has_locals || is_local(s);
    });
    if (!has_locals) return flow;
    flow.steps.reserve(statements);
    GraphBuilder(flow.steps).build(function.body);
    find_mentions(flow);
    WebTracer tracer(flow.steps);
    for (Local& local : flow.locals) {
        if (!local.is_lambda && local.captors.empty()) tracer.trace(local);
    }
    return flow;
}

}  // namespace a60tocpp::tidy
