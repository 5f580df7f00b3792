#include "semantics/signatures.hpp"

#include <algorithm>
#include <deque>
#include <map>

#include "semantics/shapes.hpp"
#include "semantics/type_checker.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;

class Signatures {
public:
    Signatures(Program& program, Diagnostics& diagnostics)
        : program_(program), diagnostics_(diagnostics) {
        for (Quantity& quantity : program.quantities) {
            if (quantity.is_formal() && quantity.kind == Kind::procedure) {
                formals_[quantity.id].formal = &quantity;
            }
        }
    }

    void run() {
        for (Procedure& procedure : program_.procedures) collect_calls(procedure);
        for (const Call& call : calls_) note_call(*call.expression);
        for (const Expression* call : calls_with_procedures_) note_procedures_given(*call);
        settle();
        for (auto& [id, entry] : formals_) shape_uncalled_receivers(entry);
        settle();
        for (auto& [id, entry] : formals_) {
            if (entry.shape.state == Shape::State::uncalled) {
                widen(entry, {Shape::State::varies, {}});
            }
        }
        settle();
        give_up_unsafe_signatures();
        for (auto& [id, entry] : formals_) give_signature(*entry.formal, entry.shape);
        // The calls of adaptors join the list, and may need adaptors in turn.
        for (; !calls_.empty(); calls_.pop_front()) {
            adapt_actuals(*calls_.front().expression, *calls_.front().caller);
        }
    }

private:
    struct Formal {
        Quantity* formal = nullptr;
        Shape shape;
        std::vector<const Quantity*> actuals;
        bool has_unknown_actuals = false;  // its owner is called through a formal
        std::vector<Formal*> receivers;    // the formals that it is passed on to
    };

    struct Call {
        Expression* expression;
        Procedure* caller;
    };

    /// Collects the calls of formals, and the calls that pass what may be a procedure.
    void collect_calls(Procedure& procedure) {
        const auto may_be_procedure = [](const Expression& actual) {
            return kind_of(actual) == Kind::procedure || kind_of(actual) == Kind::any;
        };
        if (procedure.body == nullptr) return;
        for_each_part_within(*procedure.body, [&](Expression& part) {
            if (part.form != Form::call) return;
            if (part.quantity->is_formal() ||
                std::any_of(part.operands.begin(), part.operands.end(), may_be_procedure)) {
                calls_.push_back({&part, &procedure});
            }
        });
    }

    Formal* entry_of(const Quantity& quantity) {
        const auto found = formals_.find(quantity.id);
        return found == formals_.end() ? nullptr : &found->second;
    }

    void note_call(const Expression& call) {
        Formal* const called = entry_of(*call.quantity);
        const bool gives_procedures =
            called != nullptr && called->formal->owner->plain &&
            std::any_of(call.operands.begin(), call.operands.end(),
                        [](auto& actual) { return kind_of(actual) == Kind::procedure; });
        if (gives_procedures) {
            calls_with_procedures_.push_back(&call);
        } else if (called != nullptr) {
            widen(*called, shape_of(call, [](const Quantity&) { return Shape(); }));
        }
        const Procedure* callee = call.quantity->procedure;
        for (std::size_t i = 0; i < call.operands.size(); ++i) {
            const Kind kind = kind_of(call.operands[i]);
            if (kind != Kind::procedure && kind != Kind::any) continue;
            const Quantity& actual = *call.operands[i].quantity;
            note_passed(actual);
            if (Formal* receiver = callee != nullptr ? entry_of(*callee->formals[i]) : nullptr) {
                receiver->actuals.push_back(&actual);
                if (Formal* passed = entry_of(actual)) passed->receivers.push_back(receiver);
            } else if (Formal* passed = entry_of(actual); passed != nullptr && !gives_procedures) {
                widen(*passed, {Shape::State::varies, {}});
            }
        }
    }

    /// Handles f(g), where f is a formal of a routine with the plain interface and g is a
    /// procedure. If g is a formal too, it keeps its shape only if nothing but a host supplies f. A
    /// host has to call g as the routine does, but an ALGOL procedure may call it in any way.
    void note_procedures_given(const Expression& call) {
        Formal& called = *entry_of(*call.quantity);
        const bool only_host_supplies = called.actuals.empty() && !called.has_unknown_actuals;
        const auto gives_procedure = [](const Shape::Parameter& p) {
            return p.kind == Kind::procedure;
        };
        widen(called, shape_of(call, [&](const Quantity& actual) {
                  const Formal* const passed = entry_of(actual);
                  if (passed == nullptr) return shape_of_heading(*actual.procedure);
                  const auto& taken = passed->shape.parameters;
                  const bool is_flat = std::none_of(taken.begin(), taken.end(), gives_procedure);
                  return only_host_supplies && is_flat ? passed->shape : Shape();
              }));
        for (const Expression& actual : call.operands) {
            Formal* const passed =
                kind_of(actual) == Kind::procedure ? entry_of(*actual.quantity) : nullptr;
            if (passed != nullptr && !only_host_supplies) {
                widen(*passed, {Shape::State::varies, {}});
            }
        }
    }

    /// An actual procedure may receive a procedure that it never calls. Its formal then has no
    /// shape of its own, and takes that of what it is given.
    void shape_uncalled_receivers(const Formal& entry) {
        const auto& parameters = entry.shape.parameters;
        for (const Quantity* actual : entry.actuals) {
            const Procedure* const callback = actual->procedure;
            if (callback == nullptr || callback->formals.size() != parameters.size()) continue;
            for (std::size_t i = 0; i < parameters.size(); ++i) {
                Formal* const receiver = entry_of(*callback->formals[i]);
                if (receiver != nullptr && parameters[i].kind == Kind::procedure &&
                    receiver->shape.state == Shape::State::uncalled) {
                    widen(*receiver, {Shape::State::fixed, parameters[i].takes});
                }
            }
        }
    }

    void note_passed(const Quantity& actual) {
        if (actual.procedure == nullptr) return;
        for (const Quantity* formal : actual.procedure->formals) {
            if (Formal* entry = entry_of(*formal)) entry->has_unknown_actuals = true;
        }
    }

    void widen(Formal& entry, const Shape& shape) {
        if (entry.shape.merge(shape)) changed_.push_back(&entry);
    }

    /// A formal that is passed on is called in every way that its receiver is.
    void settle() {
        while (!changed_.empty()) {
            Formal& receiver = *changed_.back();
            changed_.pop_back();
            for (const Quantity* actual : receiver.actuals) {
                if (Formal* passed = entry_of(*actual)) {
                    if (passed != &receiver) widen(*passed, receiver.shape);
                } else if (!receiver.formal->owner->has_fixed_interface() &&
                           actual->procedure != nullptr &&
                           loses_integer(receiver.shape, actual->procedure, Literals::ignored)) {
                    widen(receiver, {Shape::State::varies, {}});
                }
            }
        }
    }

    /// Gives up each shape that would pass an integer by way of a real. This runs after `settle`,
    /// and spreads only to receivers, never back to what is passed to them, because the signatures
    /// of routines are promised and must not change.
    void give_up_unsafe_signatures() {
        const auto is_unsafe_for = [&](const Formal& receiver, const Quantity* actual) {
            const Formal* const passed = entry_of(*actual);
            const Procedure* const known =
                actual->procedure != nullptr && actual->procedure->is(Library::entier)
                    ? nullptr
                    : actual->procedure;
            return (passed == nullptr || passed->shape.state != Shape::State::fixed) &&
                   loses_integer(receiver.shape, known, Literals::count);
        };
        std::vector<Formal*> pending;
        for (auto& [id, entry] : formals_) pending.push_back(&entry);
        while (!pending.empty()) {
            Formal& entry = *pending.back();
            pending.pop_back();
            const bool is_unsafe =
                (entry.has_unknown_actuals &&
                 loses_integer(entry.shape, nullptr, Literals::count)) ||
                std::any_of(entry.actuals.begin(), entry.actuals.end(),
                            [&](const Quantity* actual) { return is_unsafe_for(entry, actual); });
            if (!is_unsafe || entry.formal->owner->has_fixed_interface()) continue;
            entry.shape = {Shape::State::varies, {}};
            pending.insert(pending.end(), entry.receivers.begin(), entry.receivers.end());
        }
    }

    Quantity& add_formal(Procedure& owner, Kind kind, Type type) {
        const std::string name = "x" + std::to_string(owner.formals.size() + 1);
        Quantity& formal = program_.add_quantity({name, owner.self->at}, kind, type, &owner);
        formal.role = Quantity::Role::formal;
        owner.formals.push_back(&formal);
        return formal;
    }

    void give_signature(Quantity& formal, const Shape& shape) {
        if (shape.state != Shape::State::fixed) {
            formal.kind = Kind::any;
            return;
        }
        Procedure& signature = program_.add_procedure(
            {formal.name, formal.at}, Procedure::Role::signature, formal.type, formal.owner);
        signature.exported = formal.owner->exported;
        signature.plain = formal.owner->plain;
        for (const Shape::Parameter& parameter : shape.parameters) {
            Quantity& taken = add_formal(signature, parameter.kind, parameter.type);
            if (taken.kind == Kind::procedure) {
                give_signature(taken, {shape.state, parameter.takes});
            }
        }
        formal.procedure = &signature;
    }

    void adapt_actuals(Expression& call, Procedure& caller) {
        const Procedure* callee = call.quantity->procedure;
        for (std::size_t i = 0; i < call.operands.size(); ++i) {
            Expression& actual = call.operands[i];
            const Procedure* signature =
                callee != nullptr ? callee->formals[i]->procedure : nullptr;
            if (signature != nullptr || kind_of(actual) == Kind::procedure) {
                adapt(actual, signature, caller);
            }
        }
    }

    void adapt(Expression& actual, const Procedure* signature, Procedure& caller) {
        Quantity& target = *actual.quantity;
        Procedure& adaptor =
            program_.add_procedure({target.name, actual.at}, Procedure::Role::adaptor,
                                   signature != nullptr ? signature->type : target.type, &caller);
        if (signature != nullptr) {
            adaptor.formals = signature->formals;
        } else {
            while (adaptor.formals.size() < target.procedure->formals.size()) {
                add_formal(adaptor, Kind::any, Type::none);
            }
        }
        program_.make_body(adaptor, call_of(target, adaptor.formals, actual.at));
        actual.quantity = adaptor.self;

        // A procedure that does not fit is an error only if it is called.
        Diagnostics misfit;
        check_types(program_, adaptor, misfit);
        if (!misfit.has_errors()) return collect_calls(adaptor);
        const std::string cause =
            quoted(target.name) + " does not fit the calls of the formal procedure " +
            quoted(signature != nullptr ? signature->self->name : target.name) + ": " +
            misfit.sorted().front().message;
        diagnostics_.warning(actual.at, cause);
        program_.make_body(adaptor, program_.undefined(cause, actual.at));
    }

    Program& program_;
    Diagnostics& diagnostics_;
    std::map<std::size_t, Formal> formals_;
    std::deque<Call> calls_;
    std::vector<Formal*> changed_;
    /// The calls that `note_procedures_given` handles.
    std::vector<const Expression*> calls_with_procedures_;
};

}  // namespace

void fit_formal_procedures(Program& program, Diagnostics& diagnostics) {
    const auto may_take_procedure = [](const Quantity& quantity) {
        return quantity.is_formal() &&
               (quantity.kind == Kind::procedure || quantity.kind == Kind::any);
    };
    if (std::any_of(program.quantities.begin(), program.quantities.end(), may_take_procedure)) {
        Signatures(program, diagnostics).run();
    }
}

}  // namespace a60tocpp
