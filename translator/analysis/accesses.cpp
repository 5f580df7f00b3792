#include "analysis/accesses.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "analysis/facts.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;
using Access = Accesses::Access;

class AccessFinder {
public:
    AccessFinder(const Facts& facts, const Procedure& procedure, const TreatmentsByProcedure& known)
        : facts_(facts), procedure_(procedure), known_(known) {}

    Accesses run() {
        here_ = fresh();
        walk(*procedure_.body);
        found_.end = here_;
        return std::move(found_);
    }

private:
    /// How the expression at hand is evaluated.
    struct Manner {
        Certainty happens = Certainty::surely;
        bool may_be_put_off = false;
        bool is_conditional = false;
        bool is_up_to_callee = false;
        std::vector<std::size_t> set_by_callee = {};
    };

    /// A callee's parameters, and what a call gives it for them. Where a procedure is only
    /// passed on, there are no actuals.
    struct Call {
        const Procedure& callee;
        const std::vector<Expression>& actuals;
        Location at;
    };

    std::size_t fresh() {
        found_.points.emplace_back();
        return found_.points.size() - 1;
    }

    void link(std::size_t from, std::size_t to, bool goes_back = false) {
        found_.points[from].next.push_back({to, goes_back});
    }

    std::size_t go_on_at(std::size_t point) {
        link(std::exchange(here_, point), point);
        return point;
    }

    std::size_t point_of(const Quantity& label) {
        const auto [entry, is_new] = labels_.try_emplace(&label);
        return is_new ? entry->second = fresh() : entry->second;
    }

    void may_jump_to(const Quantity& label) {
        if (label.owner != &procedure_) return found_.outer_labels.push_back(&label);
        const std::size_t target = point_of(label);
        link(here_, target, passed_labels_.count(&label) != 0);
        go_on_at(fresh());
    }

    std::size_t index_of(const Cell& cell) {
        const auto [entry, is_new] = indices_.try_emplace(cell, found_.cells.size());
        if (is_new) found_.cells.push_back(cell);
        return entry->second;
    }

    /// An element also counts for its array, which is never set as a whole.
    void add(Access::Kind kind, const Cell& cell, Location at, Certainty certainty,
             bool is_for_expression = false, const Quantity* receiver = nullptr) {
        if (cell.quantity->own && !cell.quantity->is_public) return;
        if (cell.element) add(kind, {cell.quantity}, at, certainty);
        if (kind == Access::Kind::store) {
            const bool is_whole_array = cell.quantity->kind == Kind::array && !cell.element;
            certainty = std::min(certainty, is_whole_array ? Certainty::perhaps : manner_.happens);
        }
        Access access{kind, index_of(cell), at, certainty};
        access.may_be_put_off = manner_.may_be_put_off || !passed_labels_.empty();
        access.is_conditional = manner_.is_conditional || !labels_.empty();
        access.is_up_to_callee = manner_.is_up_to_callee;
        access.is_for_expression = is_for_expression;
        access.receiver = receiver;
        access.set_by_callee = manner_.set_by_callee;
        found_.points[here_].accesses.push_back(std::move(access));
    }

    static Cell cell_in(const Expression& variable) {
        const bool is_vector = variable.form == Form::element && variable.operands.size() == 1;
        return {variable.quantity,
                is_vector ? integer_constant(variable.operands[0]) : std::nullopt};
    }

    /// Reads the subscripts, and gives the cell that they choose.
    Cell locate(const Expression& variable) {
        for (const Expression& subscript : variable.operands) read(subscript);
        const Cell cell = cell_in(variable);
        if (cell.quantity->kind == Kind::array && !cell.element) {
            found_.with_other_subscripts.push_back(cell.quantity);
        }
        return cell;
    }

    template <class Action>
    void conditionally(Certainty happens, Action action) {
        const Manner outer = manner_;
        manner_.happens = std::min(manner_.happens, happens);
        manner_.may_be_put_off = manner_.may_be_put_off || loops_ != 0;
        manner_.is_conditional = true;
        action();
        manner_ = outer;
    }

    void walk(const Statement& statement) {
        for (const Name& label : statement.labels) {
            go_on_at(point_of(*label.quantity));
            passed_labels_.insert(label.quantity);
        }
        if (statement.form == Statement::Form::assignment) return assign(statement, false);
        if (statement.form == Statement::Form::conditional) return walk_conditional(statement);
        if (statement.form == Statement::Form::loop) return walk_loop(statement);
        for_each_expression(statement, [&](const Expression& e) { read(e); });
        for (const Statement& inner : statement.body) walk(inner);
        if (statement.form == Statement::Form::go_to) here_ = fresh();
    }

    void assign(const Statement& assignment, bool is_by_loop) {
        std::vector<Cell> cells;
        for (const Expression& left : assignment.left_parts()) cells.push_back(locate(left));
        read(assignment.value());
        for (const Cell& cell : cells) {
            add(Access::Kind::store, cell, assignment.at, Certainty::surely, is_by_loop);
        }
    }

    void walk_conditional(const Statement& conditional) {
        const std::size_t end = fresh();
        for (std::size_t arm = 0; arm < conditional.branches().size(); ++arm) {
            if (arm == 0) read(conditional.conditions().front());
            conditionally(Certainty::surely, [&] {
                if (arm != 0 && arm < conditional.conditions().size()) {
                    read(conditional.conditions()[arm]);
                }
                const std::size_t test = here_;
                go_on_at(fresh());
                walk(conditional.branches()[arm]);
                link(here_, end);
                here_ = test;
                go_on_at(fresh());
            });
        }
        if (!conditional.has_else()) link(here_, end);
        here_ = end;
    }

    void walk_loop(const Statement& loop) {
        const std::size_t body = fresh();
        const std::size_t after_body = fresh();
        ++loops_;
        for (const ForElement& element : loop.elements) {
            const bool starts_anew = element.form == ForElement::Form::while_;
            if (!starts_anew) assign(element.start(), true);
            const std::size_t head = go_on_at(fresh());
            if (starts_anew) assign(element.start(), true);
            if (element.test) read(*element.test);
            link(here_, body, &element != &loop.elements.front());
            const std::size_t done = fresh();
            link(after_body, done);
            if (element.test) {
                link(here_, done);
                here_ = after_body;
                go_on_at(fresh());
                if (!starts_anew) assign(element.advance(), true);
                link(here_, head, true);
            }
            here_ = done;
        }
        const std::size_t end = std::exchange(here_, body);
        walk(loop.loop_body());
        link(std::exchange(here_, end), after_body);
        --loops_;
    }

    void read(const Expression& e) {
        if (e.form == Form::conditional) {
            read(e.condition(0));
            return conditionally(Certainty::perhaps, [&] {
                std::for_each(e.operands.begin() + 1, e.operands.end(),
                              [&](const Expression& part) { read(part); });
            });
        }
        if (e.quantity == nullptr) {
            for (const Expression& operand : e.operands) read(operand);
        } else if (e.quantity->role == Quantity::Role::label) {
            may_jump_to(*e.quantity);
        } else if (e.quantity->procedure == nullptr && e.form != Form::call) {
            add(Access::Kind::read, locate(e), e.at, Certainty::surely);
        } else {
            use_procedure(e);
        }
    }

    void use_procedure(const Expression& e) {
        const Procedure* const callee = e.quantity->procedure;
        if (e.quantity->is_formal()) add(Access::Kind::read, {e.quantity}, e.at, Certainty::surely);
        const bool has_body = !e.quantity->is_formal() && callee->body != nullptr;
        if (e.form != Form::call) {
            for (const Expression& subscript : e.operands) read(subscript);
            const std::vector<Expression> none;
            if (has_body) conditionally(Certainty::perhaps, [&] { enter({*callee, none, e.at}); });
        } else if (has_body) {
            enter({*callee, e.operands, e.at});
        } else {
            call_out(e);
        }
    }

    /// This is for a callback or a procedure without ALGOL text, of which only the heading is
    /// known.
    void call_out(const Expression& call) {
        for (std::size_t i = 0; i < call.operands.size(); ++i) {
            const Expression& actual = call.operands[i];
            const Quantity* const formal = facts_.binding(call, i).formal;
            const bool may_set =
                formal == nullptr || (formal->by_name() && facts_[*formal].assigned);
            if (!may_set || (!is_variable(actual) && kind_of(actual) != Kind::array)) {
                read(actual);
            } else if (formal != nullptr && formal->owner->standard != nullptr &&
                       formal->kind != Kind::any) {
                add(Access::Kind::store, locate(actual), actual.at, Certainty::surely);
            } else {
                add(Access::Kind::pass_out, locate(actual), actual.at, Certainty::perhaps, false,
                    formal);
            }
        }
    }

    /// Gives the caller's cell for one of the callee's. There is none where the actual is an
    /// expression or a procedure.
    static std::optional<Cell> seen_by_caller(const Call& call, const Cell& cell) {
        const auto& formals = call.callee.formals;
        const auto position = static_cast<std::size_t>(
            std::find(formals.begin(), formals.end(), cell.quantity) - formals.begin());
        if (position == formals.size()) return cell;
        if (position >= call.actuals.size() || !stands_for_cell(call, position)) {
            return std::nullopt;
        }
        const Expression& actual = call.actuals[position];
        const bool is_array = kind_of(actual) == Kind::array;
        return is_array ? Cell{actual.quantity, cell.element} : cell_in(actual);
    }

    static bool stands_for_cell(const Call& call, std::size_t position) {
        const Expression& actual = call.actuals[position];
        return call.callee.formals[position]->by_name() &&
               (is_variable(actual) || kind_of(actual) == Kind::array);
    }

    /// Runs `action` knowing what the callee has set whenever it uses the cell.
    template <class Action>
    void during_use(const Call& call, const Treatment& treatment, Action action) {
        const std::size_t outer = manner_.set_by_callee.size();
        for (const Cell& cell : treatment.set_before_use.value_or(std::vector<Cell>())) {
            if (const auto own = seen_by_caller(call, cell)) {
                manner_.set_by_callee.push_back(index_of(*own));
            }
        }
        action();
        manner_.set_by_callee.resize(outer);
    }

    /// The order within the callee is lost, so this takes the cautious one: what it reads of the
    /// given values, all that it may set, its evaluations of actuals, its jumps, and at last what
    /// it surely sets.
    void enter(const Call& call) {
        static const Treatments nothing{true, false, {}, {}, {}, {}};
        const auto found = known_.find(&call.callee);
        const Treatments& callee = found != known_.end() ? found->second : nothing;
        found_.is_complete = found_.is_complete && callee.is_complete;
        const auto for_each_cell = [&](auto visit) {
            for (const auto& [cell, treatment] : callee.cells) {
                if (const auto own = seen_by_caller(call, cell)) visit(*own, treatment);
            }
        };
        for (std::size_t i = 0; i < call.actuals.size(); ++i) {
            const Quantity& formal = *call.callee.formals[i];
            if (formal.by_value && !formal.is_label()) read(call.actuals[i]);
        }
        for_each_cell([&](const Cell& cell, const Treatment& treatment) {
            if (treatment.has_other_subscripts) {
                found_.with_other_subscripts.push_back(cell.quantity);
            }
            if (!treatment.is_read) return;
            const auto read_cell = [&] {
                during_use(call, treatment,
                           [&] { add(Access::Kind::read, cell, call.at, treatment.reads_given); });
            };
            if (treatment.reads_given_always) return read_cell();
            conditionally(Certainty::surely, [&] {
                manner_.is_up_to_callee = true;
                read_cell();
            });
        });
        for_each_cell([&](const Cell& cell, const Treatment& treatment) {
            if (treatment.is_passed_out) {
                add(Access::Kind::pass_out, cell, call.at, treatment.reads_given);
            }
            if (treatment.sets != Certainty::never) {
                add(Access::Kind::store, cell, call.at, Certainty::perhaps, true);
            }
        });
        for (std::size_t i = 0; i < call.actuals.size(); ++i) evaluate_actual(call, callee, i);
        for (const Quantity* label : callee.labels) may_jump_to(*label);
        for_each_cell([&](const Cell& cell, const Treatment& treatment) {
            if (treatment.sets != Certainty::never) {
                add(Access::Kind::store, cell, call.at, treatment.sets,
                    !treatment.is_left_for_caller);
            }
        });
        if (!callee.returns && manner_.happens == Certainty::surely) here_ = fresh();
    }

    void evaluate_actual(const Call& call, const Treatments& callee, std::size_t position) {
        const Quantity& formal = *call.callee.formals[position];
        const Expression& actual = call.actuals[position];
        if (formal.by_value && !formal.is_label()) return;
        if (kind_of(actual) == Kind::array) return;
        const Certainty outer = std::exchange(manner_.happens, Certainty::perhaps);
        during_use(call, callee.of({&formal}), [&] {
            if (stands_for_cell(call, position)) {
                locate(actual);
            } else {
                read(actual);
            }
        });
        manner_.happens = outer;
    }

    const Facts& facts_;
    const Procedure& procedure_;
    const TreatmentsByProcedure& known_;
    Accesses found_;
    std::size_t here_ = 0;
    int loops_ = 0;
    Manner manner_;
    std::map<Cell, std::size_t> indices_;
    std::unordered_map<const Quantity*, std::size_t> labels_;
    std::unordered_set<const Quantity*> passed_labels_;
};

}  // namespace

Accesses accesses_of(const Facts& facts, const Procedure& procedure,
                     const TreatmentsByProcedure& known) {
    return AccessFinder(facts, procedure, known).run();
}

}  // namespace a60tocpp
