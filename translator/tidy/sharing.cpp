#include "tidy/sharing.hpp"

#include <numeric>

namespace a60tocpp::tidy {
namespace {

/// A loop's own point is its test, which comes after its start.
PointId entry_of(const std::vector<Point>& points, PointId id) {
    Loop* const loop = points[id].position->as<Loop>();
    return loop != nullptr && has_code(loop->start) ? id + 1 : id;
}

}  // namespace

bool Sharing::Ways::add(Ways more) {
    const bool grows = (more.directly && !directly) || (more.by_parameter && !by_parameter);
    directly = directly || more.directly;
    by_parameter = by_parameter || more.by_parameter;
    return grows;
}

Sharing::Sharing(const Variable& variable, Function& owner) : variable_(variable) {
    add_body(owner, true, false);
    for (auto index = callees_first_.rbegin(); index != callees_first_.rend(); ++index) {
        Body& body = bodies_[*index];
        for (const Start start : body.starts) {
            body.is_read_afterwards = body.is_read_afterwards || is_read_after(start);
        }
    }
}

bool Sharing::may_stand_for_variable(const Type& type) const {
    if (type.is_number_or_bool()) return type.is_reference && type.form == variable_.type.form;
    return !type.is_array() && !type.is(Library::exit, Library::label, Library::string,
                                        Library::stack_check, Library::recursion_guard);
}

std::size_t Sharing::add_body(Function& function, bool is_owner, bool is_within_open) {
    const std::size_t index = bodies_.size();
    Body& body = bodies_.emplace_back(Body{points_of(function), is_within_open});
    for (const Parameter& parameter : function.parameters) {
        // The owner's arguments were made before the variable was.
        if (is_owner || !may_stand_for_variable(parameter.variable->type)) continue;
        stand_ins_[parameter.variable].by_parameter = body.has_open_parameters = true;
    }
    work_ += body.points.size() + 1;
    body.steps.resize(body.points.size());
    for (PointId id = 0; id < body.points.size(); ++id) add_step(index, id);
    find_later_reads(body);
    callees_first_.push_back(index);
    return index;
}

void Sharing::add_step(std::size_t body, PointId id) {
    Body& holder = bodies_[body];
    const Point& point = holder.points[id];
    auto* const declare = point.position->as<Declare>();
    if (Lambda* lambda = declare != nullptr ? lambda_in(*declare) : nullptr) {
        const std::size_t index = add_body(*lambda->function, false, holder.has_open_parameters);
        lambdas_[declare->variable] = index;
        // An a60::recursive lambda may return into itself.
        bodies_[index].is_read_afterwards = !declare->value->is<Lambda>();
        return;
    }
    for_each_evaluated(point, [&](Expression& e) { note(e, {body, id, false}, true); });

    Step& step = holder.steps[id];
    if (declare != nullptr && declare->variable == &variable_) step.stores = true;
    if (declare != nullptr && may_stand_for_variable(declare->variable->type)) {
        stand_ins_[declare->variable].directly = step.loses_track = true;
    }
    if (const Loop* loop = point.position->as<Loop>(); loop != nullptr && point.block != nullptr) {
        loops_[loop] = {body, id};
    }
    if (!holder.has_open_parameters) {
        step.reads.by_parameter = step.uses_unseen.by_parameter = false;
    }
    holder.uses_unseen.add(step.uses_unseen);
}

void Sharing::note(Expression& e, Start at, bool counts_reads) {
    if (const Variable* used = variable_in(e)) return note_use(*used, at, counts_reads);
    Body& body = bodies_[at.body];
    if (auto* lambda = e.as<Lambda>()) {
        const std::size_t index = add_body(*lambda->function, false, body.has_open_parameters);
        body.names_variable = body.names_variable || bodies_[index].names_variable;
        return note_lambda(index, at, counts_reads);
    }
    if (auto* store = e.as<Assignment>()) {
        const Variable* const target = variable_in(*store->target);
        Step& step = body.steps[at.point];
        if (target != nullptr && !target->type.is_number_or_bool()) step.loses_track = true;
        if (target == &variable_ && store->sign == Operator::none) {
            step.stores = body.names_variable = true;
            return note(*store->value, at, true);
        }
    }
    auto* const call = e.as<Call>();
    const auto callee = lambdas_.find(call != nullptr ? variable_in(*call->callee) : nullptr);
    if (call == nullptr || callee == lambdas_.end()) {
        return for_each_operand(e, [&](Expression& operand) { note(operand, at, true); });
    }
    note_use(*callee->first, {at.body, at.point, true}, true);
    const Body& called = bodies_[callee->second];
    if (called.names_variable || called.uses_unseen.directly) {
        body.steps[at.point].loses_track = true;
    }
    // In Jensen's device the callee sets the variable before it calls the lambda that reads it.
    const bool may_call_first = called.reads_first.by_parameter;
    for (Expression& argument : call->arguments) {
        note(argument, at, may_call_first || !argument.is<Lambda>());
    }
}

void Sharing::note_use(const Variable& used, Start at, bool counts_reads) {
    Step& step = bodies_[at.body].steps[at.point];
    if (&used == &variable_) {
        step.reads.directly = bodies_[at.body].names_variable = true;
    } else if (const auto lambda = lambdas_.find(&used); lambda != lambdas_.end()) {
        step.uses_unseen.add({bodies_[lambda->second].names_variable});
        note_lambda(lambda->second, at, counts_reads);
    } else if (const auto stand_in = stand_ins_.find(&used); stand_in != stand_ins_.end()) {
        step.reads.add(stand_in->second);
        step.uses_unseen.add(stand_in->second);
    }
}

void Sharing::note_lambda(std::size_t lambda, Start at, bool counts_reads) {
    Step& step = bodies_[at.body].steps[at.point];
    if (counts_reads) step.reads.add(bodies_[lambda].reads_first);
    step.uses_unseen.add(bodies_[lambda].uses_unseen);
    bodies_[lambda].starts.push_back(at);
}

void Sharing::find_later_reads(Body& body) {
    const auto read_from = [&](PointId id) {
        Ways ways = body.steps[id].reads;
        if (!body.steps[id].stores) ways.add(body.steps[id].read_later);
        return ways;
    };
    std::vector<PointId> pending(body.points.size());
    std::iota(pending.begin(), pending.end(), 0);
    while (!pending.empty()) {
        const PointId id = pending.back();
        pending.pop_back();
        for (const PointId earlier : body.points[id].predecessors) {
            if (body.steps[earlier].read_later.add(read_from(id))) pending.push_back(earlier);
        }
    }
    if (!body.points.empty()) body.reads_first = read_from(entry_of(body.points, 0));
}

bool Sharing::is_read_after(Start start) const {
    const Body& caller = bodies_[start.body];
    const Step& step = caller.steps[start.point];
    return caller.is_read_afterwards || step.reads.any() || step.read_later.any() ||
           (!start.is_call && step.loses_track);
}

bool Sharing::is_self_contained(const Loop& loop) const {
    const auto [index, first] = loops_.at(&loop);
    const Body& body = bodies_[index];
    if (body.is_read_afterwards) return false;
    const PointId end = body.points[first].end;
    const auto is_inside = [&, first = first](PointId id) { return id >= first && id < end; };
    for (PointId id = 0; id < body.points.size(); ++id) {
        const Step& step = body.steps[id];
        const std::vector<PointId>& from = body.points[id].predecessors;
        if (is_inside(id)) {
            const bool is_entered = !std::all_of(from.begin(), from.end(), is_inside);
            if (step.uses_unseen.any() || (is_entered && id != entry_of(body.points, first))) {
                return false;
            }
        } else if ((step.reads.any() || (!step.stores && step.read_later.any())) &&
                   std::any_of(from.begin(), from.end(), is_inside)) {
            return false;
        }
    }
    return true;
}

}  // namespace a60tocpp::tidy
