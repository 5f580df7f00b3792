// An ALGOL go to may leave its procedure. This pass decides how each such jump travels: the
// procedure takes an a60::Exit and returns to a caller that tests it, or it throws an exception.
#include <algorithm>

#include "analysis/passes.hpp"
#include "analysis/worklist.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;
using Role = Procedure::Role;

class Jumps {
public:
    explicit Jumps(Facts& facts) : facts_(facts), direct_(facts.procedures.size()) {}

    void run(Diagnostics& diagnostics) {
        const auto& quantities = facts_.program->quantities;
        if (std::none_of(quantities.begin(), quantities.end(),
                         [](const Quantity& q) { return q.type == Type::label; })) {
            return;
        }
        choose_exit_formals();
        choose_inline_switches();
        for (const Procedure* procedure : facts_.callees_first) {
            if (procedure->body == nullptr || !facts_[*procedure].translated) continue;
            for_each_statement(*procedure->body, [&](const Statement& s) { note(s, *procedure); });
        }
        find_returned_exits();
        if (throw_crowded_exits()) find_returned_exits();
        for_each_thrown_expression([&](const Expression& e) {
            for (const Quantity* exit : facts_.exits_within(e)) facts_[*exit].thrown = true;
        });
        if (facts_.program->mains.empty()) refuse_jumps_to_program(diagnostics);
    }

private:
    /// A formal is an a60::Exit& if every actual is one label. A signature has no body that could
    /// catch a jump, so its formal must also stay an a60::Exit& wherever it is passed.
    void choose_exit_formals() {
        std::vector<const Binding*> pending;
        std::unordered_map<const Quantity*, std::vector<const Binding*>> involving;
        for (const Quantity& formal : facts_.program->quantities) {
            if (!formal.is_formal() || !formal.is_label()) continue;
            const Procedure& owner = *formal.owner;
            if (owner.role == Role::declared ? !facts_.literal || owner.exported
                                             : owner.role == Role::signature && facts_.is_whole) {
                facts_[formal].takes_exit = true;
                facts_[formal].mode.draft() = Mode::reference;
            }
        }
        for (const Binding& binding : facts_.bindings) {
            if (binding.actual->type != Type::label &&
                (binding.formal == nullptr || !binding.formal->is_label())) {
                continue;
            }
            pending.push_back(&binding);
            involving[binding.actual->quantity].push_back(&binding);
            involving[binding.formal].push_back(&binding);
        }
        while (!pending.empty()) {
            const Binding& binding = *pending.back();
            pending.pop_back();
            const bool takes_exit = binding.formal != nullptr && facts_.is_exit(*binding.formal);
            if (takes_exit == is_one_label(*binding.actual)) continue;
            const Quantity* const demoted = takes_exit ? binding.formal : binding.actual->quantity;
            if (!takes_exit && demoted->owner->role != Role::signature) continue;
            facts_[*demoted].takes_exit = false;
            facts_[*demoted].mode.draft() = Mode::value;
            const auto& next = involving[demoted];
            pending.insert(pending.end(), next.begin(), next.end());
        }
    }

    [[nodiscard]] bool is_one_label(const Expression& e) const {
        return e.form == Form::name && facts_.is_exit(*e.quantity);
    }

    /// An ALGOL switch is a list of destinations, used as in `go to s[i]`. One that lists only
    /// labels is written out at each go to, unless that makes too much text. It is then needed as a
    /// function only if it has other uses.
    void choose_inline_switches() {
        constexpr std::size_t most_repeated_cases = 200;
        std::unordered_map<const Procedure*, std::vector<const Expression*>> designators;
        std::unordered_map<const Procedure*, std::size_t> uses;
        for (const Procedure* procedure : facts_.callees_first) {
            if (procedure->body == nullptr || facts_.literal) continue;
            for_each_part_within(*procedure->body, [&](const Expression& part) {
                if (part.quantity != nullptr && part.quantity->kind == Kind::switch_) {
                    ++uses[part.quantity->procedure];
                }
            });
            for_each_statement(*procedure->body, [&](const Statement& statement) {
                if (statement.form != Statement::Form::go_to) return;
                for_each_alternative(statement.destination(), [&](const Expression& e) {
                    if (e.form == Form::element && e.quantity->owner == procedure) {
                        designators[e.quantity->procedure].push_back(&e);
                    }
                });
            });
        }
        for (const Procedure* lookup : facts_.callees_first) {
            if (lookup->role != Role::switch_ || facts_.literal) continue;
            const auto& elements = lookup->body->switch_list();
            const auto& places = designators[lookup];
            if (!std::all_of(elements.begin(), elements.end(),
                             [&](auto& e) { return is_one_label(e); }) ||
                (places.size() > 1 &&
                 (places.size() - 1) * elements.size() > most_repeated_cases)) {
                continue;
            }
            facts_.inline_switches->insert(places.begin(), places.end());
            if (places.size() == uses[lookup]) facts_[*lookup].translated = false;
        }
    }

    void note(const Statement& statement, const Procedure& procedure) {
        if (statement.form != Statement::Form::go_to) {
            return for_each_expression(statement, [&](const Expression& e) { note_values(e); });
        }
        note_destination(statement.destination(), procedure);
    }

    void note_destination(const Expression& destination, const Procedure& procedure) {
        const auto& operands = destination.operands;
        if (is_one_label(destination)) {
            note_jump(*destination.quantity, procedure);
        } else if (destination.form == Form::conditional) {
            for (const Expression& operand : operands) {
                destination.is_condition(operand) ? note_values(operand)
                                                  : note_destination(operand, procedure);
            }
        } else if (facts_.inline_switches->count(&destination) != 0) {
            note_values(operands[0]);
            for (const Expression& label : destination.quantity->procedure->body->switch_list()) {
                note_jump(*label.quantity, procedure);
            }
        } else {
            note_values(destination);
        }
    }

    void note_jump(const Quantity& label, const Procedure& procedure) {
        if (label.owner == &procedure && !label.is_formal()) return;
        facts_[label].has_exit = true;
        if (facts_.literal) facts_[label].thrown = true;
        if (label.owner != &procedure && !facts_.literal) direct_[procedure.id].push_back(&label);
    }

    /// A label that becomes a value may be jumped to from anywhere, and so by exception.
    void note_values(const Expression& e) {
        if (e.quantity != nullptr && facts_.is_exit(*e.quantity) &&
            (e.form == Form::name || e.type == Type::dynamic)) {
            facts_[*e.quantity].has_exit = true;
            facts_[*e.quantity].thrown = true;
        }
        const Procedure* callee = e.form == Form::call ? e.quantity->procedure : nullptr;
        for (std::size_t i = 0; i < e.operands.size(); ++i) {
            const Expression& operand = e.operands[i];
            if (callee != nullptr && facts_.is_exit(*callee->formals[i])) {
                QuantityFacts& label = facts_[*operand.quantity];
                label.has_exit = true;
                // A routine returns its exit even with --literal, but an inner procedure throws it
                // on.
                if (facts_.literal && !operand.quantity->is_formal()) label.thrown = true;
                continue;
            }
            note_values(operand);
        }
    }

    /// Visits the expressions whose jumps must be thrown, because whatever evaluates them tests no
    /// exit. They are certain actuals, and the elements of switches.
    template <class Visit>
    void for_each_thrown_expression(Visit visit) const {
        for (const Binding& binding : facts_.bindings) {
            const Quantity* const formal = binding.formal;
            if (formal == nullptr || (formal->by_name() && !facts_[*formal].returns_exits)) {
                visit(*binding.actual);
            }
        }
        for (const Procedure* lookup : facts_.callees_first) {
            if (lookup->role != Role::switch_) continue;
            for (const Expression& element : lookup->body->switch_list()) visit(element);
        }
    }

    static bool can_return_exits(const Quantity& formal, const QuantityFacts& known) {
        if (!formal.by_name()) return false;
        const Role role = formal.owner->role;
        // A formal that is assigned to cannot: its lambda must give a variable, and after a jump it
        // has none to give.
        return (role == Role::declared || role == Role::signature) &&
               (formal.kind == Kind::procedure ||
                (formal.kind == Kind::simple && !formal.is_label() && !known.assigned));
    }

    /// A formal returns exits if an actual has any, and no use of it stands where they would have
    /// to be thrown: nothing there could tell which label is to catch them.
    void choose_returning_formals() {
        const auto& quantities = facts_.program->quantities;
        const auto has_exit = [](const QuantityFacts& known) { return known.has_exit; };
        if (std::none_of(facts_.quantities.begin(), facts_.quantities.end(), has_exit)) return;
        for (const Quantity& q : quantities) {
            facts_[q].returns_exits = can_return_exits(q, facts_[q]);
        }
        find_exits();

        std::vector<const Quantity*> throwing;
        std::vector<const Quantity*> jumping;
        std::vector<std::vector<const Quantity*>> sources(quantities.size());
        std::vector<std::vector<const Quantity*>> receivers(quantities.size());
        for_each_thrown_expression([&](const Expression& e) {
            for (const Quantity* exit : facts_.exits_within(e)) throwing.push_back(exit);
        });
        for (const Binding& binding : facts_.bindings) {
            if (binding.formal == nullptr || !facts_[*binding.formal].returns_exits) continue;
            for (const Quantity* exit : facts_.exits_within(*binding.actual)) {
                sources[binding.formal->id].push_back(exit);
                (exit->is_label() ? jumping : receivers[exit->id]).push_back(binding.formal);
            }
        }
        const std::vector<bool> throws = reached(std::move(throwing), sources);
        const std::vector<bool> jumps = reached(std::move(jumping), receivers);
        for (const Quantity& q : quantities) facts_[q].returns_exits = jumps[q.id] && !throws[q.id];
    }

    static std::vector<bool> reached(std::vector<const Quantity*> pending,
                                     const std::vector<std::vector<const Quantity*>>& next) {
        std::vector<bool> is_reached(next.size());
        while (!pending.empty()) {
            const std::size_t id = pending.back()->id;
            pending.pop_back();
            if (!is_reached[id]) pending.insert(pending.end(), next[id].begin(), next[id].end());
            is_reached[id] = true;
        }
        return is_reached;
    }

    void find_returned_exits() {
        if (facts_.is_whole) choose_returning_formals();
        find_exits();
    }

    /// Each call tests every exit that it may return with, so the tests grow as calls times labels.
    /// Where they would swamp the code, the jumps are thrown instead. Tells whether any are.
    bool throw_crowded_exits() {
        constexpr std::size_t few_exits = 8;
        constexpr std::size_t most_tests = 500;
        std::size_t tests = 0;
        std::unordered_set<const Quantity*> crowded;
        for (const Procedure* procedure : facts_.callees_first) {
            for (const Expression* call : facts_[*procedure].calls) {
                const std::vector<const Quantity*> exits = facts_.exits_of(*call);
                if (exits.size() <= few_exits) continue;
                tests += exits.size();
                crowded.insert(exits.begin(), exits.end());
            }
        }
        if (tests <= most_tests) return false;
        for (const Quantity* exit : crowded) {
            if (!exit->is_formal()) facts_[*exit].thrown = facts_[*exit].never_returned = true;
        }
        return true;
    }

    void find_exits() {
        for (ProcedureFacts& procedure : facts_.procedures) procedure.exits->clear();
        solve_callees_first(facts_,
                            [&](const Procedure& procedure) { return update_exits(procedure); });
    }

    bool update_exits(const Procedure& procedure) {
        if (procedure.role == Role::switch_) return false;
        std::vector<const Quantity*> exits = direct_[procedure.id];
        for_each_part_within(*procedure.body, [&](const Expression& part) {
            const Quantity* const used = part.quantity;
            if (part.form != Form::call && (used == nullptr || !facts_[*used].returns_exits)) {
                return;
            }
            const auto more = facts_.exits_of(part);
            exits.insert(exits.end(), more.begin(), more.end());
        });
        // The procedure's own labels and formals are left out; a caller accounts for the formals
        // through its actuals. An adaptor's formals belong to its signature.
        const Procedure* const holder =
            procedure.formals.empty() ? &procedure : procedure.formals.front()->owner;
        const auto is_internal = [&](const Quantity* exit) {
            return exit->owner == holder || facts_[*exit].never_returned;
        };
        exits.erase(std::remove_if(exits.begin(), exits.end(), is_internal), exits.end());
        std::sort(exits.begin(), exits.end(), [](auto* a, auto* b) { return a->id < b->id; });
        exits.erase(std::unique(exits.begin(), exits.end()), exits.end());
        return std::exchange(*facts_[procedure].exits, exits).size() != exits.size();
    }

    void refuse_jumps_to_program(Diagnostics& diagnostics) const {
        for (const Quantity& label : facts_.program->quantities) {
            if (label.role == Quantity::Role::label && label.outermost && facts_[label].has_exit) {
                diagnostics.error(
                    label.at,
                    "a procedure jumps to the label " + quoted(label.name) +
                        " of the program, so it cannot stand alone; leave it out with --export");
            }
        }
    }

    Facts& facts_;
    std::vector<std::vector<const Quantity*>> direct_;  // by procedure: the outer labels it names
};

}  // namespace

void find_jumps(Facts& facts, Diagnostics& diagnostics) { Jumps(facts).run(diagnostics); }

}  // namespace a60tocpp
