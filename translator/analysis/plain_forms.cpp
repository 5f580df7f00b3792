// Which name parameters of the plain interface are inputs, results and expressions. This only
// decides what hosts get: `choose_modes` then gives way to any call in the sources that needs more.
#include <algorithm>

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

/// What the calls in the sources pass for one formal.
struct FormalUsage {
    Set depends_on;
    const Expression* dependent = nullptr;
    const Expression* independent = nullptr;
};

class Routine {
public:
    Routine(const Facts& facts, const Procedure& procedure, const Procedure* copy, Choices& meant)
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
        for (const Sketch::Step& step : sketch_.steps) {
            if (calls_back_) advanced_for_callbacks_ |= step.updates;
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
    [[nodiscard]] Set surely_set_for(const Dependence& dependence) const {
        const Set set = dependence.set_for_it & ~dependence.computed_from_it;
        return (set & scalars_).any() && !dependence.is_only_tested ? set : Set();
    }

    [[nodiscard]] Choice as_data(const Quantity& formal, bool calls_back) const {
        if (facts_[formal].assigned) return {Passing::reference, {}, "it may be assigned to"};
        if (calls_back) {
            return {Passing::constant, {}, "it is only read, but a callback may change it"};
        }
        return {Passing::value, {}, "it is only read"};
    }

    [[nodiscard]] std::optional<Choice> as_expression(const Quantity& formal,
                                                      const Dependence& body) const {
        const FormalUsage usage = usage_of(formal, body.changing);
        const Set sure = surely_set_for(body);
        const auto make = [&](Passing passing, const Set& receives, const char* reason,
                              const Expression* evidence) {
            Choice choice{passing, {}, reason};
            for (std::size_t i = 0; i < dependences_.size(); ++i) {
                if (receives[i] || sure[i] || usage.depends_on[i]) {
                    choice.receives.push_back(sketch_.watched[i]);
                }
            }
            if (evidence != nullptr) choice.evidence = evidence->at;
            return choice;
        };
        if (usage.dependent != nullptr && usage.independent != nullptr) {
            return make(Passing::either, {},
                        "some calls pass an expression in that, and others do not",
                        usage.dependent);
        }
        if (usage.dependent != nullptr) {
            const bool is_sure = sure.any() || (usage.depends_on & scalars_).any();
            return make(is_sure ? Passing::function : Passing::either, {},
                        "a call passes an expression in that", usage.dependent);
        }
        if (sure.any()) {
            return usage.independent != nullptr
                       ? make(Passing::either, {},
                              "the routine sets that for it, but no call uses that",
                              usage.independent)
                       : make(Passing::function, {},
                              "the routine sets that for it, and does not read it itself", nullptr);
        }
        // Every call gives this tolerance or count plainly.
        if (body.is_only_tested && usage.independent != nullptr) return std::nullopt;
        // What a variable of Jensen's device is computed from is not an expression in it.
        Set free = scalars_ & ~(body.computed_from_it & jensen_variables_);
        const Set renewed = body.renewed & body.changing_in_loop & free;
        // Nor are the step and the end of t := t + h.
        free &= ~(body.only_updated & (body.is_only_tested ? ~Set() : body.computed_from_it));
        if (body.limits_loop) free &= body.controlled;
        // A count is meant for a callback, if there is one.
        if (const Set set = (body.set_for_it | (calls_back_ ? Set() : body.stepped_for_it)) & free;
            set.any()) {
            return make(Passing::either, set | renewed,
                        "the routine may be setting that for it, or as a result", nullptr);
        }
        if (const Set set =
                body.set_for_each & free & ~body.computed_from_it & ~advanced_for_callbacks_;
            set.any() && !body.is_only_tested &&
            (calls_back_ || (body.changing_in_loop & free).none())) {
            return make(Passing::either, set, "the routine sets that before each use of it",
                        nullptr);
        }
        // Beside a callback, it is by name so that the callback can change it.
        if (calls_back_) return std::nullopt;
        if (const Set set = body.changing_in_loop & free; set.any()) {
            return make(Passing::either, (renewed & set).any() ? renewed : set,
                        "it is evaluated in a loop that changes that", nullptr);
        }
        if (jensen_variables_.any() && !body.limits_loop &&
            (body.changing_in_loop & ~scalars_).any()) {
            return make(Passing::either, {},
                        "it may be an expression in an array that the routine changes", nullptr);
        }
        return std::nullopt;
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

    /// A name parameter of the caller may be anything, and shows nothing.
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
    Set jensen_variables_;
    Set advanced_for_callbacks_;  // as t is by t := t + h, beside a callback
};

/// The call that keeps a formal from having the mode that was wanted.
const Binding* obstructing(const Facts& facts, const Quantity& formal) {
    const bool is_lambda = facts.is_lambda(formal);
    for (const std::size_t index : facts[formal].bindings) {
        const Binding& binding = facts.bindings[index];
        if (!binding.as_value && !(is_lambda && binding.as_reference)) return &binding;
    }
    return nullptr;
}

}  // namespace

void choose_plain_forms(Facts& facts) {
    const auto& procedures = facts.program->procedures;
    if (std::none_of(procedures.begin(), procedures.end(), [](auto& p) { return p.plain; })) return;
    std::unordered_map<const Procedure*, const Procedure*> copies;
    for (const Procedure& procedure : procedures) copies[procedure.original] = &procedure;

    // What a private procedure is meant for is evidence about those that call it.
    Choices meant = facts.choices;
    const auto is_simple_by_name = [](const Quantity* q) {
        return q->by_name() && q->kind == Kind::simple;
    };
    for (const Procedure* procedure : facts.callees_first) {
        if (procedure->role == Procedure::Role::declared &&
            std::any_of(procedure->formals.begin(), procedure->formals.end(), is_simple_by_name)) {
            Routine(facts, *procedure, copies[procedure], meant).choose();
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
        choice.passing = known.mode == Mode::constant_reference ? Passing::constant
                         : known.mode == Mode::reference        ? Passing::reference
                         : known.assigned || is_of_callback     ? Passing::name
                                                                : Passing::either;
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
