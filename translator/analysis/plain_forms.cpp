// Guesses which name parameters of the plain interface are inputs, results and expressions (see
// jensen.hpp). This only decides what hosts get: `choose_modes` then gives way to any call in the
// sources that needs more.
#include <algorithm>
#include <boost/algorithm/string/predicate.hpp>

#include "analysis/jensen.hpp"
#include "analysis/passes.hpp"

namespace a60tocpp {
namespace {

using Set = Sketch::Set;
using Choices = std::unordered_map<const Quantity*, Choice>;

Mode mode_of(Passing passing) {
    switch (passing) {
    case Passing::value: return Mode::value;
    case Passing::constant: return Mode::constant_reference;
    case Passing::reference: return Mode::reference;
    case Passing::function:
    case Passing::either:
    case Passing::name: break;
    }
    return Mode::lambda;
}

bool is_called_tolerance(const Quantity& formal) {
    return boost::istarts_with(formal.name, "tol") || boost::istarts_with(formal.name, "eps");
}

/// What the calls in the sources pass for one formal. In `sum(i, 1, n, a[i])` the last actual is
/// dependent: it reads `i`, which is the actual of a formal that `sum` changes.
struct FormalUsage {
    Set depends_on;                           // the formals whose actuals it reads in some call
    const Expression* dependent = nullptr;    // the first dependent actual
    const Expression* independent = nullptr;  // the first actual that is known not to be
};

/// The finding of a rule, that a formal is meant to be an expression in other formals.
struct ExpressionGuess {
    Passing passing;
    Set receives;        // the formals that it depends on, beyond those that are certain
    const char* reason;  // for the user; "that" stands for the formals that it depends on
    const Expression* evidence = nullptr;
};

/// Guesses what each name parameter of one procedure is meant for, and adds that to `meant`.
class FormChooser {
public:
    FormChooser(const Facts& facts, const Procedure& procedure, const Procedure* copy,
                Choices& meant)
        : facts_(facts), procedure_(procedure), copy_(copy), meant_(meant) {
        std::vector<const Quantity*> watched;
        for (const Quantity* formal : procedure.formals) {
            if (!formal->by_name() || formal->is_label()) continue;
            if (formal->kind == Kind::simple || formal->kind == Kind::array) {
                watched.push_back(formal);
            }
            calls_back_ =
                calls_back_ || formal->kind == Kind::procedure || formal->kind == Kind::any;
        }
        sketch_ = sketch_of(facts, procedure, std::move(watched), Callbacks::read,
                            [&](const Quantity& formal) {
                                const auto found = meant.find(&formal);
                                return found != meant.end() ? &found->second : nullptr;
                            });
        dependences_ = dependences_in(sketch_);
        for (std::size_t i = 0; i < dependences_.size(); ++i) {
            scalars_[i] = sketch_.watched[i]->kind == Kind::simple;
        }
        for (const Dependence& dependence : dependences_) {
            jensen_variables_ |= surely_set_for(dependence);
        }
        for (const Sketch::Point& point : sketch_.points) {
            if (calls_back_) advanced_for_callbacks_ |= point.updates;
        }
    }

    void choose() {
        bool has_expression = false;
        for (std::size_t i = 0; i < dependences_.size(); ++i) {
            const Quantity& formal = *sketch_.watched[i];
            if (formal.kind != Kind::simple || facts_[formal].assigned) continue;
            if (auto choice = as_expression(formal, dependences_[i])) {
                meant_.emplace(&formal, std::move(*choice));
            }
            has_expression =
                has_expression || (meant_.count(&formal) != 0 && meant_[&formal].is_expression());
        }
        for (const Quantity* formal : procedure_.formals) {
            if (has_choice(*formal)) {
                meant_.emplace(formal, as_data(*formal, calls_back_ || has_expression));
            }
        }
    }

private:
    /// Gives the formals that the body evidently sets for the sake of the formal in question.
    [[nodiscard]] Set surely_set_for(const Dependence& dependence) const {
        const Set set = dependence.set_for_it & ~dependence.computed_from_it;
        return (set & scalars_).any() && !dependence.is_only_tested ? set : Set();
    }

    /// Names the scalar formals that the routine may set between two reads of this one.
    [[nodiscard]] std::vector<const Quantity*> set_between_reads_of(const Quantity& formal) const {
        const auto& watched = sketch_.watched;
        const auto position = static_cast<std::size_t>(
            std::find(watched.begin(), watched.end(), &formal) - watched.begin());
        std::vector<const Quantity*> others;
        for (std::size_t i = 0; i < watched.size() && position < watched.size(); ++i) {
            if (dependences_[position].changing[i] && scalars_[i]) others.push_back(watched[i]);
        }
        return others;
    }

    [[nodiscard]] Choice as_data(const Quantity& formal, bool calls_back) const {
        if (facts_[formal].assigned) return {Passing::reference, {}, "it may be assigned to"};
        if (calls_back) {
            if (const auto others = set_between_reads_of(formal); !others.empty()) {
                return {Passing::constant,
                        {},
                        "it is read again after the routine has set " + listed(others) +
                            ", so it may be meant as an expression",
                        {},
                        false,
                        true};
            }
            return {Passing::constant, {}, "it is only read, but a callback may change it"};
        }
        return {Passing::value, {}, "it is only read"};
    }

    /// Gives the choice for a formal that seems to be an expression in other formals.
    [[nodiscard]] std::optional<Choice> as_expression(const Quantity& formal,
                                                      const Dependence& body) const {
        const FormalUsage usage = usage_of(formal, body.changing);
        const std::optional<ExpressionGuess> guess = apply_rules(body, usage);
        if (!guess) return std::nullopt;
        const Set receives = guess->receives | surely_set_for(body) | usage.depends_on;
        Choice choice{guess->passing, {}, guess->reason};
        if (choice.passing == Passing::function && is_called_tolerance(formal)) {
            choice.passing = Passing::either;
            choice.reason += ", but a tolerance may also be a number";
        }
        for (std::size_t i = 0; i < dependences_.size(); ++i) {
            if (receives[i]) choice.receives.push_back(sketch_.watched[i]);
        }
        if (guess->evidence != nullptr) choice.evidence = guess->evidence->at;
        return choice;
    }

    /// Tries the rules from the strongest evidence to the weakest. In their examples, `fx` is the
    /// formal in question.
    [[nodiscard]] std::optional<ExpressionGuess> apply_rules(const Dependence& body,
                                                             const FormalUsage& usage) const {
        if (auto guess = a_call_passes_an_expression(body, usage)) return guess;
        if (auto guess = a_variable_is_surely_set_for_it(body, usage)) return guess;
        const bool is_tolerance_or_count = body.is_only_tested && usage.independent != nullptr;
        if (is_tolerance_or_count) return std::nullopt;
        if (auto guess = a_variable_may_be_set_for_it(body)) return guess;
        if (auto guess = a_variable_is_set_before_each_use(body)) return guess;
        // If there is a callback, the formal is probably by name so that the callback can change
        // it.
        if (calls_back_) return std::nullopt;
        if (auto guess = a_loop_changes_a_variable(body)) return guess;
        return a_loop_changes_an_array(body);
    }

    /// The sources have a call such as `sum(i, 1, n, a[i])`.
    [[nodiscard]] std::optional<ExpressionGuess> a_call_passes_an_expression(
        const Dependence& body, const FormalUsage& usage) const {
        if (usage.dependent == nullptr) return std::nullopt;
        if (usage.independent != nullptr) {
            return ExpressionGuess{Passing::either,
                                   {},
                                   "some calls pass an expression in that, and others do not",
                                   usage.dependent};
        }
        const bool is_sure = surely_set_for(body).any() || (usage.depends_on & scalars_).any();
        return ExpressionGuess{is_sure ? Passing::function : Passing::either,
                               {},
                               "a call passes an expression in that",
                               usage.dependent};
    }

    /// In `for i := 1 step 1 until n do s := s + fx`, only `fx` can have a use for `i`.
    [[nodiscard]] std::optional<ExpressionGuess> a_variable_is_surely_set_for_it(
        const Dependence& body, const FormalUsage& usage) const {
        if (surely_set_for(body).none()) return std::nullopt;
        if (usage.independent != nullptr) {
            return ExpressionGuess{Passing::either,
                                   {},
                                   "the routine sets that for it, but no call uses that",
                                   usage.independent};
        }
        return ExpressionGuess{
            Passing::function, {}, "the routine sets that for it, and does not read it itself"};
    }

    /// In a loop around `k := k + 1; s := s + fx`, `k` may be an argument of `fx` or just a result.
    [[nodiscard]] std::optional<ExpressionGuess> a_variable_may_be_set_for_it(
        const Dependence& body) const {
        // If there is a callback, a variable that only counts is probably meant for the callback.
        const Set counts = calls_back_ ? Set() : body.updated_for_it;
        const Set set = (body.set_for_it | counts) & possible_arguments(body);
        if (set.none()) return std::nullopt;
        return ExpressionGuess{Passing::either, set | renewed_in_loop(body),
                               "the routine may be setting that for it, or as a result"};
    }

    /// The body is like `x := a; s := fx; x := b; s := s + fx`.
    [[nodiscard]] std::optional<ExpressionGuess> a_variable_is_set_before_each_use(
        const Dependence& body) const {
        const Set possible = possible_arguments(body);
        const Set set =
            body.set_for_each & possible & ~body.computed_from_it & ~advanced_for_callbacks_;
        const bool is_left_to_loop_rule = !calls_back_ && (body.changing_in_loop & possible).any();
        if (set.none() || body.is_only_tested || is_left_to_loop_rule) return std::nullopt;
        return ExpressionGuess{Passing::either, set, "the routine sets that before each use of it"};
    }

    /// A loop evaluates `fx` and also assigns to a scalar formal.
    [[nodiscard]] std::optional<ExpressionGuess> a_loop_changes_a_variable(
        const Dependence& body) const {
        const Set changed = body.changing_in_loop & possible_arguments(body);
        if (changed.none()) return std::nullopt;
        const Set renewed = renewed_in_loop(body);
        return ExpressionGuess{Passing::either, (renewed & changed).any() ? renewed : changed,
                               "it is evaluated in a loop that changes that"};
    }

    /// A loop evaluates `fx` and also stores into a formal array. This counts only in a procedure
    /// that surely uses Jensen's device for some formal.
    [[nodiscard]] std::optional<ExpressionGuess> a_loop_changes_an_array(
        const Dependence& body) const {
        const Set arrays = body.changing_in_loop & ~scalars_;
        if (jensen_variables_.none() || body.limits_loop || arrays.none()) return std::nullopt;
        return ExpressionGuess{
            Passing::either, {}, "it may be an expression in an array that the routine changes"};
    }

    /// In `x := a; s := fx`, `a` only gives the variable of Jensen's device a value, and is no
    /// expression in it. This gives the scalars without such variables.
    [[nodiscard]] Set scalars_not_fed_by_it(const Dependence& body) const {
        return scalars_ & ~(body.computed_from_it & jensen_variables_);
    }

    /// Gives the scalars that the formal could sensibly be an expression in.
    [[nodiscard]] Set possible_arguments(const Dependence& body) const {
        // In a loop around `t := t + h; if t > last ...`, neither h nor last is an expression in t.
        const Set advanced =
            body.is_only_tested ? body.only_updated : body.only_updated & body.computed_from_it;
        const Set possible = scalars_not_fed_by_it(body) & ~advanced;
        // The limit of a loop is taken to depend only on the variables of for statements.
        return body.limits_loop ? possible & body.controlled : possible;
    }

    /// Gives the scalars that a loop usually sets again between two evaluations of the formal.
    [[nodiscard]] Set renewed_in_loop(const Dependence& body) const {
        return body.renewed & body.changing_in_loop & scalars_not_fed_by_it(body);
    }

    [[nodiscard]] std::size_t position_of(const Quantity& formal) const {
        const auto& formals = procedure_.formals;
        return static_cast<std::size_t>(std::find(formals.begin(), formals.end(), &formal) -
                                        formals.begin());
    }

    [[nodiscard]] FormalUsage usage_of(const Quantity& formal, const Set& changing) const {
        FormalUsage usage;
        for (const Procedure* called : {&procedure_, copy_}) {
            if (called == nullptr) continue;
            for (const std::size_t index : facts_[*called->formals[position_of(formal)]].bindings) {
                note(facts_.bindings[index], changing, usage);
            }
        }
        return usage;
    }

    /// Notes whether one actual is dependent. One that reads a name parameter of the caller may
    /// stand for anything, so it is no evidence of independence.
    void note(const Binding& binding, const Set& changing, FormalUsage& usage) const {
        const Expression& actual = *binding.actual;
        const QuantitySet reads = written_effects(facts_, actual).reads;
        if (reads.is_everything()) return;
        Set used;
        for (std::size_t i = 0; i < dependences_.size(); ++i) {
            const Expression& other = binding.call->operands[position_of(*sketch_.watched[i])];
            used[i] = changing[i] && other.form == Expression::Form::name &&
                      reads.contains(*other.quantity);
        }
        usage.depends_on |= used;
        const auto& quantities = facts_.program->quantities;
        const bool is_open = std::any_of(reads.begin(), reads.end(), [&](std::uint32_t id) {
            return id < quantities.size() && quantities[id].by_name() &&
                   quantities[id].kind != Kind::array;
        });
        const Expression*& example = used.any() ? usage.dependent : usage.independent;
        if (example == nullptr && (used.any() || !is_open)) example = &actual;
    }

    const Facts& facts_;
    const Procedure& procedure_;
    const Procedure* copy_;
    Choices& meant_;
    bool calls_back_ = false;
    Sketch sketch_;
    std::vector<Dependence> dependences_;
    Set scalars_;
    Set jensen_variables_;        // the formals that are surely set for some other formal
    Set advanced_for_callbacks_;  // updated, as by t := t + h, while there is a callback
};

/// Finds an actual that keeps a formal from having the mode that was wanted.
const Binding* obstructing(const Facts& facts, const Quantity& formal) {
    const bool is_lambda = facts.is_lambda(formal);
    for (const std::size_t index : facts[formal].bindings) {
        const Binding& binding = facts.bindings[index];
        if (!binding.as_value && !(is_lambda && binding.as_reference)) return &binding;
    }
    return nullptr;
}

Passing passing_forced_by_calls(const QuantityFacts& known, bool is_of_callback) {
    if (known.mode == Mode::constant_reference) return Passing::constant;
    if (known.mode == Mode::reference) return Passing::reference;
    return known.assigned || is_of_callback ? Passing::name : Passing::either;
}

}  // namespace

void choose_plain_forms(Facts& facts) {
    const auto& procedures = facts.program->procedures;
    if (std::none_of(procedures.begin(), procedures.end(), [](auto& p) { return p.plain; })) return;
    std::unordered_map<const Procedure*, const Procedure*> copies;
    for (const Procedure& procedure : procedures) copies[procedure.original] = &procedure;

    // Private procedures are examined too, because what their formals are meant for is evidence
    // about their callers.
    Choices meant = facts.choices;
    const auto is_simple_by_name = [](const Quantity* q) {
        return q->by_name() && q->kind == Kind::simple;
    };
    for (const Procedure* procedure : facts.callees_first) {
        if (procedure->role == Procedure::Role::declared &&
            std::any_of(procedure->formals.begin(), procedure->formals.end(), is_simple_by_name)) {
            FormChooser(facts, *procedure, copies[procedure], meant).choose();
        }
    }
    for (auto& [formal, choice] : meant) {
        if (!has_choice(*formal)) continue;
        facts[*formal].least_mode = mode_of(choice.passing);
        (*facts.choices)[formal] = std::move(choice);
    }
}

void settle_plain_forms(Facts& facts) {
    for (auto& [formal, choice] : *facts.choices) {
        const QuantityFacts& known = facts[*formal];
        if (known.mode == known.least_mode) continue;
        const bool is_of_callback = formal->owner->role == Procedure::Role::signature;
        choice.passing = passing_forced_by_calls(known, is_of_callback);
        choice.reason = "a procedure that is passed for the callback may assign to it";
        if (const Binding* binding =
                known.mode != Mode::reference ? obstructing(facts, *formal) : nullptr) {
            choice.reason =
                std::string("an actual ") +
                (binding->obstacle != nullptr ? binding->obstacle : "can change during the call");
            choice.evidence = binding->actual->at;
        }
    }
}

std::vector<Location> overruled_routines(const Facts& facts) {
    std::vector<Location> routines;
    for (const auto& [formal, choice] : *facts.choices) {
        if (!choice.is_forced || facts[*formal].mode == facts[*formal].least_mode) continue;
        const Procedure* routine = formal->owner;
        if (routine->role == Procedure::Role::signature) routine = routine->parent;
        routines.push_back(routine->self->at);
    }
    return routines;
}

}  // namespace a60tocpp
