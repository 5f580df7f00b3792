#include "analysis/sketch.hpp"

#include <algorithm>

#include "semantics/operators.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;
using Point = Sketch::Point;
using ChoiceFor = std::function<const Choice*(const Quantity&)>;

class Sketcher {
public:
    Sketcher(const Facts& facts, const Procedure& procedure, Sketch& sketch, Callbacks callbacks,
             const ChoiceFor& choice_for)
        : facts_(facts),
          sketched_(procedure),
          sketch_(sketch),
          callbacks_(callbacks),
          choice_for_(choice_for) {}

    void run() {
        here_ = fresh();
        walk(*sketched_.body);
        while (!pending_.empty()) {
            const Procedure& nested = *pending_.back();
            pending_.pop_back();
            here_ = entries_.at(&nested);
            walk(*nested.body);
            link(here_, return_point(entries_.at(&nested)));
        }
    }

private:
    static std::size_t return_point(std::size_t entry) { return entry + 1; }

    std::size_t fresh() {
        sketch_.points.emplace_back();
        return sketch_.points.size() - 1;
    }

    void link(std::size_t from, std::size_t to) { sketch_.points[from].next.push_back(to); }

    void go_on_at(std::size_t point) { link(std::exchange(here_, point), point); }

    std::size_t add(Point point) {
        sketch_.points.push_back(std::move(point));
        go_on_at(sketch_.points.size() - 1);
        return here_;
    }

    std::size_t point_of(const Quantity& label) {
        const auto [entry, is_new] = labels_.try_emplace(&label);
        return is_new ? entry->second = fresh() : entry->second;
    }

    void walk(const Statement& statement) {
        for (const Name& label : statement.labels) go_on_at(point_of(*label.quantity));
        switch (statement.form) {
        case Statement::Form::assignment: return add_assignment(statement, false);
        case Statement::Form::conditional: return walk_conditional(statement);
        case Statement::Form::loop: return walk_loop(statement);
        default: break;
        }
        for_each_expression(statement, [&](const Expression& e) { add_reads(e, false); });
        for (const Statement& inner : statement.body) walk(inner);
        if (statement.form == Statement::Form::go_to) here_ = fresh();
    }

    void walk_conditional(const Statement& conditional) {
        const std::size_t end = fresh();
        for (std::size_t arm = 0; arm < conditional.conditions().size(); ++arm) {
            add_reads(conditional.conditions()[arm], false);
            const std::size_t test = here_;
            walk(conditional.branches()[arm]);
            link(std::exchange(here_, test), end);
        }
        if (conditional.has_else()) walk(conditional.branches().back());
        go_on_at(end);
    }

    /// If the loop's variable is a name parameter, its limit and step are surely not expressions in
    /// that variable, so their reads are left out.
    void walk_loop(const Statement& loop) {
        const std::size_t head = add({});
        const std::size_t body = fresh();
        for (const ForElement& element : loop.elements) {
            here_ = head;
            add_assignment(element.start(), true);
            const bool is_while = element.form == ForElement::Form::while_;
            if (element.test && (is_while || !element.variable().quantity->by_name())) {
                add_reads(*element.test, !is_while);
                sketch_.points[here_].is_limit = !is_while;
            }
            link(here_, body);
        }
        here_ = body;
        walk(loop.loop_body());
        link(here_, head);
        Point end;
        end.releases = sketch_.set_of(loop.controlled_variable().quantity);
        add(std::move(end));
    }

    void add_assignment(const Statement& assignment, bool controls) {
        Point point;
        for (const Expression& left : assignment.left_parts()) {
            for (const Expression& subscript : left.operands) note(subscript, point, false);
            point.stores |= sketch_.set_of(left.quantity);
        }
        note(assignment.value(), point, false);
        if (controls) {
            point.controls = point.stores;
        } else {
            point.updates = point.stores & point.reads;
        }
        point.reads &= ~point.stores;
        add(std::move(point));
    }

    void add_reads(const Expression& e, bool is_test) {
        Point point;
        note(e, point, is_test);
        add(std::move(point));
    }

    void note(const Expression& e, Point& point, bool is_test) {
        if (e.form == Form::call) return note_call(e, point, is_test);
        if (e.quantity != nullptr) note_use(*e.quantity, point, is_test);
        const bool compares = e.form == Form::chain && is_relational(e.operands[1].joint);
        for (const Expression& operand : e.operands) note(operand, point, is_test || compares);
    }

    /// A label or a procedure that is mentioned may be reached from here.
    void note_use(const Quantity& used, Point& point, bool is_test) {
        const Sketch::Set set = sketch_.set_of(&used);
        point.tests = is_test ? point.tests | (set & ~point.reads) : point.tests & ~set;
        point.reads |= set;
        if (used.role == Quantity::Role::label) link(here_, point_of(used));
        if (used.is_formal() || used.procedure == nullptr || !is_nested(*used.procedure)) return;
        const auto [entry, is_new] = entries_.try_emplace(used.procedure, sketch_.points.size());
        if (is_new) {
            sketch_.points.resize(entry->second + 2);  // for its entry and its return
            pending_.push_back(used.procedure);
        }
        link(here_, entry->second);
        here_ = return_point(entry->second);
        add({});
    }

    [[nodiscard]] bool is_nested(const Procedure& procedure) const {
        const Procedure* around = procedure.parent;
        while (around != nullptr && around != &sketched_) around = around->parent;
        return around != nullptr && procedure.body != nullptr;
    }

    void note_call(const Expression& call, Point& point, bool is_test) {
        const Procedure* const callee = call.quantity->procedure;
        const bool is_callback = call.quantity->is_formal();
        Point given;
        for (std::size_t i = 0; i < call.operands.size(); ++i) {
            const Expression& actual = call.operands[i];
            const Quantity* const formal = callee != nullptr ? callee->formals[i] : nullptr;
            const Choice* const choice = formal != nullptr ? choice_for_(*formal) : nullptr;
            const bool is_stored =
                formal != nullptr && formal->by_name() &&
                (is_callback ? callbacks_ == Callbacks::store : facts_[*formal].assigned) &&
                (is_variable(actual) || kind_of(actual) == Kind::array);
            if (choice != nullptr && choice->is_expression()) {
                add_evaluations(call, actual, *choice);
            } else if (is_stored) {
                for (const Expression& subscript : actual.operands) note(subscript, given, false);
                given.stores |= sketch_.set_of(actual.quantity);
                if (!is_callback && facts_[*formal].read) {
                    given.reads |= sketch_.set_of(actual.quantity);
                }
            } else {
                const bool is_standard = callee != nullptr && callee->standard != nullptr;
                note(actual, is_standard ? point : given, is_test && is_standard);
            }
        }
        if (!is_callback) given.updates = given.stores;
        add(std::move(given));
        if (is_callback) sketch_.callbacks[&call] = here_;
        note_use(*call.quantity, point, is_test);
    }

    /// Sketches an actual that the callee evaluates repeatedly, as if the callee's loop stood here.
    /// If the callee's formal may also be just a value, the reads count only as tests.
    void add_evaluations(const Expression& call, const Expression& actual, const Choice& choice) {
        const auto& formals = call.quantity->procedure->formals;
        Point setting;
        for (std::size_t i = 0; i < formals.size(); ++i) {
            if (std::count(choice.receives.begin(), choice.receives.end(), formals[i]) != 0) {
                setting.stores |= sketch_.set_of(call.operands[i].quantity);
            }
        }
        setting.controls = setting.stores;
        const std::size_t top = add(std::move(setting));
        add_reads(actual, choice.passing == Passing::either);
        link(here_, top);
    }

    const Facts& facts_;
    const Procedure& sketched_;
    Sketch& sketch_;
    Callbacks callbacks_;
    const ChoiceFor& choice_for_;
    std::size_t here_ = 0;
    std::unordered_map<const Quantity*, std::size_t> labels_;
    std::unordered_map<const Procedure*, std::size_t> entries_;
    std::vector<const Procedure*> pending_;
};

}  // namespace

Sketch::Set Sketch::set_of(const Quantity* quantity) const {
    Set set;
    const auto found = std::find(watched.begin(), watched.end(), quantity);
    if (found != watched.end()) set.set(static_cast<std::size_t>(found - watched.begin()));
    return set;
}

std::vector<Sketch::Set> Sketch::live_after() const {
    std::vector<std::vector<std::size_t>> before(points.size());
    std::vector<std::size_t> pending;
    for (std::size_t i = 0; i < points.size(); ++i) {
        for (const std::size_t next : points[i].next) before[next].push_back(i);
        pending.push_back(i);
    }
    std::vector<Set> live(points.size());
    while (!pending.empty()) {
        const std::size_t i = pending.back();
        pending.pop_back();
        const Set needed = points[i].reads | (live[i] & ~(points[i].stores & ~points[i].updates));
        for (const std::size_t earlier : before[i]) {
            if ((needed & ~live[earlier]).none()) continue;
            live[earlier] |= needed;
            pending.push_back(earlier);
        }
    }
    return live;
}

Sketch sketch_of(const Facts& facts, const Procedure& procedure,
                 std::vector<const Quantity*> watched, Callbacks callbacks,
                 const ChoiceFor& choice_for) {
    watched.resize(std::min(watched.size(), Sketch::Set().size()));
    Sketch sketch{std::move(watched), {}, {}};
    Sketcher(facts, procedure, sketch, callbacks, choice_for).run();
    return sketch;
}

}  // namespace a60tocpp
