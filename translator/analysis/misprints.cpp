// Finds text that is valid ALGOL but is unlikely to be what its author wrote. Each rule prefers
// silence to a false alarm.
#include <algorithm>
#include <unordered_set>

#include "analysis/passes.hpp"
#include "analysis/same_text.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;

/// Looks at the statements and expressions of one procedure, each by itself.
class MisprintFinder {
public:
    MisprintFinder(const Facts& facts, Diagnostics& notes) : facts_(facts), notes_(notes) {}

    void walk(const Statement& statement) {
        for_each_expression(statement, [&](const Expression& whole) {
            for_each_part(whole, [&](const Expression& e) { look_at(e); });
        });
        if (statement.form == Statement::Form::assignment) look_at_assignment(statement);
        if (statement.form == Statement::Form::conditional) look_at_conditional(statement);
        if (statement.form == Statement::Form::block) find_unreachable(statement);
        if (statement.form == Statement::Form::loop) return walk_loop(statement);
        for (const Statement& inner : statement.body) walk(inner);
    }

private:
    /// Two evaluations of it give the same, unlike those of `random`.
    [[nodiscard]] bool is_repeatable(const Expression& e) const {
        return written_effects(facts_, e).is_pure();
    }

    void look_at(const Expression& e) {
        const bool compares =
            e.form == Form::chain && e.operands.size() == 2 && is_relational(e.operands[1].joint);
        if (compares && same_text(e.operands[0], e.operands[1]) && is_repeatable(e)) {
            notes_.note(e.at, "this compares something with itself");
        }
        if (e.form == Form::conditional &&
            same_text(e.arm(e.arm_count() - 2), e.arm(e.arm_count() - 1))) {
            notes_.note(e.at, "this has the same value after 'then' as after 'else'");
        }
    }

    void look_at_assignment(const Statement& assignment) {
        const Expression& value = assignment.value();
        if (assignment.left_parts().size() == 1 &&
            same_text(assignment.left_parts().front(), value) && is_repeatable(value)) {
            notes_.note(assignment.expressions.front().at,
                        quoted(value.quantity->name) + " is assigned to itself");
        }
    }

    void look_at_conditional(const Statement& conditional) {
        const auto& branches = conditional.branches();
        if (conditional.has_else() && branches.back().form != Statement::Form::dummy &&
            same_text(branches.back(), branches[branches.size() - 2])) {
            notes_.note(conditional.conditions().back().at,
                        "the same is done after 'then' as after 'else'");
        }
        const auto& conditions = conditional.conditions();
        for (std::size_t i = 1; i < conditions.size(); ++i) {
            if (same_text(conditions[i - 1], conditions[i]) && is_repeatable(conditions[i])) {
                notes_.note(
                    conditions[i].at,
                    "this condition repeats the one before it, so its statement cannot be reached");
            }
        }
    }

    [[nodiscard]] bool is_jumped_into(const Statement& statement) const {
        bool found = false;
        for_each_statement(statement, [&](const Statement& inner) {
            for (const Name& label : inner.labels) found = found || facts_[*label.quantity].read;
        });
        return found;
    }

    [[nodiscard]] bool always_leaves(const Statement& statement) const {
        const auto leaves = [&](const Statement& inner) { return always_leaves(inner); };
        // A jump to an element that its switch does not have does nothing.
        if (statement.form == Statement::Form::go_to) {
            return statement.destination().form == Form::name;
        }
        if (statement.form == Statement::Form::block) return leaves(statement.body.back());
        return statement.form == Statement::Form::conditional && statement.has_else() &&
               std::all_of(statement.body.begin(), statement.body.end(), leaves);
    }

    void find_unreachable(const Statement& block) {
        for (std::size_t i = 1; i < block.body.size(); ++i) {
            const Statement& statement = block.body[i];
            const bool does_work = statement.form != Statement::Form::dummy &&
                                   statement.form != Statement::Form::go_to;
            if (does_work && always_leaves(block.body[i - 1]) && !is_jumped_into(statement)) {
                notes_.note(statement.at, "this statement cannot be reached");
            }
        }
    }

    void walk_loop(const Statement& loop) {
        const Expression& variable = loop.controlled_variable();
        // `for i := i + 1 step ...` goes on from the outer loop's value on purpose.
        const bool goes_on = written_effects(facts_, loop.elements.front().first_value())
                                 .reads.contains(*variable.quantity);
        const bool is_counter = variable.form == Form::name;
        if (is_counter && !goes_on && counters_.count(variable.quantity) != 0) {
            notes_.note(variable.at, "this loop takes over " + quoted(variable.quantity->name) +
                                         " from the loop around it");
        }
        // The variable of `for i := 0 while c` is a mere formality.
        const bool is_new = is_counter &&
                            loop.elements.back().form == ForElement::Form::step_until &&
                            counters_.insert(variable.quantity).second;
        walk(loop.loop_body());
        if (is_new) counters_.erase(variable.quantity);
    }

    const Facts& facts_;
    Diagnostics& notes_;
    std::unordered_set<const Quantity*> counters_;  // of the loops around the statement at hand
};

}  // namespace

void find_misprints(Facts& facts, const AnalysisOptions& options) {
    if (!options.finds_misprints) return;
    Diagnostics notes;
    for (const Procedure* procedure : facts.callees_first) {
        if (procedure->body == nullptr || procedure->role == Procedure::Role::adaptor) continue;
        MisprintFinder(facts, notes).walk(*procedure->body);
        note_stray_subscripts(facts, *procedure, notes);
    }
    note_idle_variables(facts, notes);
    for (Diagnostic& note : notes.sorted()) {
        if (!facts.program->is_of_dialect(note.at)) facts.misprints->push_back(std::move(note));
    }
}

}  // namespace a60tocpp
