#include "semantics/inference.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "semantics/operators.hpp"
#include "semantics/type_checker.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;

struct Specifier {
    Kind kind = Kind::unspecified;
    Type type = Type::none;

    bool operator==(Specifier other) const { return kind == other.kind && type == other.type; }
};

struct Unspecified {
    Quantity* formal = nullptr;
    Specifier by_use;  // what its uses suggest
    bool has_actuals = false;
    /// It was specified from its own uses, or from those of a formal in one of its actuals.
    bool is_guessed = false;
    /// Every use of it wants a label.
    bool is_only_label = true;
    /// It is passed on to a formal that may take more than a value, such as a procedure.
    bool is_passed_whole = false;
    /// The ids of the unspecified formals that are passed to it.
    std::vector<std::size_t> passed_from;
    /// The indices in `bindings_` of the actuals that mention it.
    std::vector<std::size_t> mentioned_in;
};

bool may_be_label(const Expression& actual) {
    bool names_label = false;
    for_each_alternative(actual, [&](const Expression& e) {
        names_label = names_label || (e.form == Form::integer && e.quantity != nullptr);
    });
    return names_label;
}

class Inference {
public:
    explicit Inference(Program& program) : program_(program) {
        for (Quantity& quantity : program.quantities) {
            if (quantity.kind == Kind::unspecified) formals_[quantity.id].formal = &quantity;
        }
    }

    void run() {
        if (formals_.empty()) return;
        for (const Procedure& procedure : program_.procedures) {
            if (procedure.body == nullptr) continue;
            for_each_statement(*procedure.body,
                               [&](const Statement& s) { note_uses(s, procedure); });
        }
        pass_uses_back();
        for (auto& [id, entry] : formals_) {
            if (called_indirectly_.count(entry.formal->owner) != 0 &&
                !entry.formal->owner->exported) {
                widen(entry, {Kind::any, Type::none});
            } else if (!entry.has_actuals) {
                specify_by_use(entry);
            }
        }
        for (std::size_t i = 0; i < bindings_.size(); ++i) queue_.insert(i);
        follow_actuals();
        for (auto& [id, entry] : formals_) {
            if (entry.formal->kind == Kind::unspecified) specify_by_use(entry);
            follow_actuals();
        }
        while (take_back_wrong_guesses()) follow_actuals();
    }

private:
    Unspecified* entry_of(const Expression& use) {
        const auto found =
            use.quantity == nullptr ? formals_.end() : formals_.find(use.quantity->id);
        return found == formals_.end() ? nullptr : &found->second;
    }

    void note_uses(const Statement& statement, const Procedure& procedure) {
        using S = Statement::Form;
        Type context = Type::real;
        if (statement.form == S::call) context = Type::none;
        if (statement.form == S::conditional) context = Type::boolean;
        if (statement.form == S::go_to || procedure.role == Procedure::Role::switch_) {
            context = Type::label;
        }
        if (statement.form == S::assignment) {
            for (const Expression& part : statement.expressions) {
                if (type_of(part) == Type::boolean) context = Type::boolean;
            }
        }
        for_each_expression(statement, [&](const Expression& expression) {
            const bool is_condition =
                std::any_of(statement.elements.begin(), statement.elements.end(), [&](auto& e) {
                    return e.form == ForElement::Form::while_ && &e.parts[1] == &expression;
                });
            note_use(expression, is_condition ? Type::boolean : context);
        });
    }

    void note_use(const Expression& use, Type context) {
        if (Unspecified* entry = entry_of(use)) {
            entry->is_only_label = entry->is_only_label && context == Type::label;
            const bool is_call = use.form == Form::call || context == Type::none;
            const Kind subscripted = context == Type::label ? Kind::switch_ : Kind::array;
            const Kind uncalled = use.form == Form::name ? Kind::simple : subscripted;
            suggest(*entry, {is_call ? Kind::procedure : uncalled, context});
        }
        for (std::size_t i = 0; i < use.operands.size(); ++i) {
            if (use.form == Form::call) {
                note_actual(use, i);
            } else {
                note_use(use.operands[i], context_of(use, i, context));
            }
        }
    }

    static Type context_of(const Expression& whole, std::size_t index, Type context) {
        if (whole.form == Form::element) return Type::integer;
        if (whole.form == Form::conditional) {
            return whole.is_condition(whole.operands[index]) ? Type::boolean : context;
        }
        const Symbol sign = whole.form == Form::chain
                                ? whole.operands[std::max<std::size_t>(index, 1)].joint
                                : whole.sign;
        if (is_logical(sign)) return Type::boolean;
        return sign == Symbol::quotient || (context == Type::integer && sign != Symbol::divide)
                   ? Type::integer
                   : Type::real;
    }

    /// Keeps the use that says most, and tells whether that is the new one. A use as an array,
    /// switch or procedure says more than one as a value. Any other type says more than real, which
    /// is only the default in arithmetic.
    static bool suggest(Unspecified& entry, Specifier use) {
        const auto weight = [](Specifier s) {
            if (s.kind == Kind::unspecified) return 0;
            const int of_kind = s.kind == Kind::simple ? 1 : 4;
            if (s.type == Type::none) return of_kind;
            return of_kind + (s.type == Type::real ? 1 : 2);
        };
        if (weight(use) <= weight(entry.by_use)) return false;
        entry.by_use = use;
        return true;
    }

    void note_actual(const Expression& call, std::size_t index) {
        const Expression& actual = call.operands[index];
        const Procedure* callee = call.quantity->procedure;
        const Quantity* formal =
            callee != nullptr && index < callee->formals.size() ? callee->formals[index] : nullptr;
        const bool specified =
            formal != nullptr && formal->kind != Kind::unspecified && formal->kind != Kind::any;
        if (actual.form != Form::name) {
            note_use(actual, specified && formal->kind == Kind::simple ? formal->type : Type::real);
        } else if (actual.quantity->procedure != nullptr) {
            called_indirectly_.insert(actual.quantity->procedure);
        } else if (Unspecified* passed = entry_of(actual)) {
            if (specified) suggest(*passed, {formal->kind, formal->type});
            passed->is_only_label = passed->is_only_label && specified && formal->is_label();
            passed->is_passed_whole = passed->is_passed_whole || !specified;
        }
        if (formal == nullptr || formal->kind != Kind::unspecified) return;
        Unspecified& receiver = formals_.at(formal->id);
        receiver.has_actuals = true;
        if (actual.form == Form::name && entry_of(actual) != nullptr) {
            receiver.passed_from.push_back(actual.quantity->id);
        }
        for_each_part(actual, [&](const Expression& part) {
            if (Unspecified* entry = entry_of(part)) {
                entry->mentioned_in.push_back(bindings_.size());
            }
        });
        bindings_.emplace_back(&actual, &receiver);
    }

    void pass_uses_back() {
        std::vector<std::size_t> changed;
        for (const auto& entry : formals_) changed.push_back(entry.first);
        while (!changed.empty()) {
            const Unspecified& receiver = formals_.at(changed.back());
            changed.pop_back();
            for (const std::size_t id : receiver.passed_from) {
                if (suggest(formals_.at(id), receiver.by_use)) changed.push_back(id);
            }
        }
    }

    /// A use seldom proves a kind or a type. If a procedure fails the type check with the guesses,
    /// the guessed formals that it uses get the kind `any`, which is checked at run time. Tells
    /// whether there was such a procedure.
    bool take_back_wrong_guesses() {
        bool any_was_wrong = false;
        // The type check may add procedures, which an iterator would not survive.
        // NOLINTNEXTLINE(modernize-loop-convert)
        for (std::size_t i = 0; i < program_.procedures.size(); ++i) {
            Procedure& procedure = program_.procedures[i];
            if (procedure.body == nullptr) continue;
            std::vector<Unspecified*> guessed;
            for_each_part_within(*procedure.body, [&](const Expression& use) {
                Unspecified* const entry = entry_of(use);
                if (entry != nullptr && entry->is_guessed && entry->formal->kind != Kind::any) {
                    guessed.push_back(entry);
                }
            });
            if (guessed.empty() || would_pass_type_check(procedure)) continue;
            for (Unspecified* entry : guessed) widen(*entry, {Kind::any, Type::none});
            any_was_wrong = true;
        }
        return any_was_wrong;
    }

    bool would_pass_type_check(Procedure& procedure) {
        Statement trial = *procedure.body;
        Statement* const body = std::exchange(procedure.body, &trial);
        Diagnostics errors;
        check_types(program_, procedure, errors);
        procedure.body = body;
        return !errors.has_errors();
    }

    void specify_by_use(Unspecified& entry) {
        entry.is_guessed = true;
        widen(entry, entry.by_use.kind == Kind::unspecified ? Specifier{Kind::simple, Type::real}
                                                            : entry.by_use);
    }

    void widen(Unspecified& entry, Specifier actual) {
        const Specifier known{entry.formal->kind, entry.formal->type};
        if (actual.kind == Kind::unspecified || actual == known || known.kind == Kind::any) return;
        const bool agrees = known.kind == Kind::unspecified && actual.kind != Kind::any &&
                            actual.type != Type::dynamic;
        entry.formal->kind = agrees ? actual.kind : Kind::any;
        entry.formal->type = agrees ? actual.type : Type::none;
        queue_.insert(entry.mentioned_in.begin(), entry.mentioned_in.end());
    }

    void follow_actuals() {
        while (!queue_.empty()) {
            const auto [actual, receiver] = bindings_[queue_.extract(queue_.begin()).value()];
            for_each_part(*actual, [&, &guessed = receiver->is_guessed](const Expression& part) {
                const Unspecified* const entry = entry_of(part);
                guessed = guessed || (entry != nullptr && entry->is_guessed);
            });
            widen(*receiver, specifier_of(*actual, *receiver));
        }
    }

    [[nodiscard]] Specifier specifier_of(const Expression& actual,
                                         const Unspecified& receiver) const {
        const Specifier use = receiver.by_use;
        const Kind kind = kind_of(actual);
        if (kind == Kind::string) return {kind, Type::none};
        if (kind == Kind::simple) {
            const Type type = type_of(actual);
            const bool is_number = actual.form == Form::integer || may_be_label(actual);
            if (type == Type::integer && is_number && use.type == Type::label &&
                receiver.is_only_label) {
                return {kind, Type::label};
            }
            if (type != Type::label && may_be_label(actual)) return {Kind::any, Type::none};
            return type == Type::none || type == Type::invalid ? Specifier{}
                                                               : Specifier{kind, type};
        }
        const Quantity& quantity = *actual.quantity;
        const bool is_value = kind == Kind::procedure && quantity.type != Type::none &&
                              use.kind != Kind::procedure && !receiver.is_passed_whole &&
                              (quantity.procedure != nullptr ? quantity.procedure->formals.empty()
                                                             : use.kind == Kind::simple);
        return {is_value ? Kind::simple : kind, quantity.type};
    }

    /// Gives Type::none while the type depends on a formal that is still unspecified.
    [[nodiscard]] Type type_of(const Expression& e) const {
        switch (e.form) {
        case Form::integer: return Type::integer;
        case Form::real: return Type::real;
        case Form::logical: return Type::boolean;
        case Form::unary:
            return e.sign == Symbol::logical_not ? Type::boolean : type_of(e.operands[0]);
        case Form::name:
        case Form::element:
        case Form::call: return e.quantity->kind == Kind::any ? Type::dynamic : e.quantity->type;
        case Form::chain: return type_of_chain(e);
        case Form::conditional: return type_of_conditional(e);
        case Form::string:
        case Form::invalid: break;
        }
        return Type::invalid;
    }

    [[nodiscard]] Type type_of_chain(const Expression& chain) const {
        const Symbol joint = chain.operands[1].joint;
        if (is_relational(joint) || is_logical(joint)) return Type::boolean;
        Type type = type_of(chain.operands[0]);
        for (std::size_t i = 1; i < chain.operands.size() && type != Type::none; ++i) {
            const Type right = type_of(chain.operands[i]);
            type = right == Type::none ? right : chain_type(program_, chain, i, type, right);
        }
        return type;
    }

    [[nodiscard]] Type type_of_conditional(const Expression& conditional) const {
        Type type = type_of(conditional.operands.back());
        for (std::size_t i = 0; i < conditional.condition_count() && type != Type::none; ++i) {
            const Type arm = type_of(conditional.arm(i));
            if (arm == Type::none || arm == Type::label) {
                type = arm;
            } else if (type != Type::label) {
                type = either_type(type, arm);
            }
        }
        return type;
    }

    Program& program_;
    std::map<std::size_t, Unspecified> formals_;
    /// Each binding is an actual, with the unspecified formal that receives it.
    std::vector<std::pair<const Expression*, Unspecified*>> bindings_;
    std::set<const Procedure*> called_indirectly_;
    std::set<std::size_t> queue_;  // the bindings that are still to be followed
};

}  // namespace

void infer_unspecified_formals(Program& program) { Inference(program).run(); }

}  // namespace a60tocpp
