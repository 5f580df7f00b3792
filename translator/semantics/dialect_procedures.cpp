#include "semantics/dialect_procedures.hpp"

#include <algorithm>

#include "semantics/headings.hpp"
#include "source/unicode.hpp"
#include "syntax/made.hpp"
#include "syntax/parser.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;

bool has_name(const std::vector<Name>& names, const std::string& text) {
    return std::any_of(names.begin(), names.end(), [&](const Name& n) { return n.text == text; });
}

bool has_name(const std::vector<Segment>& segments, const std::string& text) {
    return std::any_of(segments.begin(), segments.end(),
                       [&](const Segment& s) { return has_name(s.names, text); });
}

bool tests_type_of(const Declaration& procedure, const std::string& formal) {
    bool tests = false;
    for (const Statement& body : procedure.body) {
        for_each_part_within(body, [&](const Expression& e) {
            const auto& names = internal::type_tests;
            tests = tests || (e.operands.size() == 1 && e.operands[0].text == formal &&
                              std::count(names.begin(), names.end(), to_lower(e.text)) != 0);
        });
    }
    return tests;
}

/// Finds the calls in which a procedure calls itself, and whether they can ever end.
class SelfCalls {
public:
    explicit SelfCalls(Declaration& procedure) : procedure_(procedure) {
        for_each_statement(procedure.body.front(), [&](Statement& s) { note(s); });
    }

    std::vector<Expression*> calls;

    [[nodiscard]] bool are_endless() const {
        return (!has_jump_ && is_sure(procedure_.body.front())) ||
               (!changes_formal_ && std::any_of(calls.begin(), calls.end(), [&](auto* call) {
                   return passes_own_formals(*call);
               }));
    }

private:
    void note(Statement& statement) {
        using S = Statement::Form;
        has_jump_ = has_jump_ || statement.form == S::go_to;
        for_each_expression(statement, [&](Expression& whole) {
            const bool is_assigned =
                (statement.form == S::assignment && &whole != &statement.value()) ||
                (statement.form == S::loop && &whole == &statement.written_variable());
            if (is_assigned && whole.form == Form::name) {
                changes_formal_ = changes_formal_ || has_name(procedure_.formals, whole.text);
                return;
            }
            for_each_part(whole, [&](Expression& e) {
                if ((e.form == Form::name || e.form == Form::call) &&
                    e.text == procedure_.name().text &&
                    e.operands.size() == procedure_.formals.size()) {
                    calls.push_back(&e);
                }
            });
        });
    }

    [[nodiscard]] bool passes_own_formals(const Expression& call) const {
        return !call.operands.empty() &&
               std::equal(call.operands.begin(), call.operands.end(), procedure_.formals.begin(),
                          [](const Expression& actual, const Name& formal) {
                              return actual.form == Form::name && actual.text == formal.text;
                          });
    }

    /// These tell whether every path through the text makes one of the calls.
    [[nodiscard]] bool is_sure(const Expression& e) const {
        if (std::count(calls.begin(), calls.end(), &e) != 0) return true;
        if (e.form != Form::conditional) return is_any_sure(e.operands);
        bool in_each_arm = true;
        for (std::size_t i = 0; i < e.arm_count(); ++i) {
            in_each_arm = in_each_arm && is_sure(e.arm(i));
        }
        return in_each_arm || is_sure(e.condition(0));
    }

    [[nodiscard]] bool is_sure(const Statement& s) const {
        if (s.form == Statement::Form::loop) return false;
        if (s.form != Statement::Form::conditional) {
            return is_any_sure(s.expressions) || is_any_sure(s.body);
        }
        return is_sure(s.conditions().front()) ||
               (s.has_else() && std::all_of(s.branches().begin(), s.branches().end(),
                                            [&](const Statement& b) { return is_sure(b); }));
    }

    template <class Parts>
    [[nodiscard]] bool is_any_sure(const Parts& parts) const {
        return std::any_of(parts.begin(), parts.end(), [&](const auto& p) { return is_sure(p); });
    }

    const Declaration& procedure_;
    bool has_jump_ = false;
    bool changes_formal_ = false;
};

bool hides_own_name(const Declaration& procedure) {
    const std::string& name = procedure.name().text;
    bool hides = has_name(procedure.formals, name);
    for_each_statement(procedure.body.front(), [&](const Statement& s) {
        for (const Declaration& local : s.declarations) {
            hides = hides || has_name(local.segments, name);
        }
    });
    return hides;
}

/// Puts `inner` where `outer` stood in an expression.
void take_place(Expression& outer, Expression inner) {
    inner.joint = outer.joint;
    inner.joint_at = outer.joint_at;
    inner.parenthesised = outer.parenthesised;
    outer = std::move(inner);
}

bool refuse_too_many(const Expression& whole, Diagnostics& diagnostics) {
    constexpr std::size_t most = deepest_nesting / 10;
    if (whole.operands.size() <= most) return false;
    diagnostics.error(whole.at, "there are more than " + std::to_string(most) + " operands here");
    return true;
}

}  // namespace

Procedure& declare_dialect_procedure(Program& program, Declaration& declaration,
                                     Diagnostics& diagnostics) {
    std::vector<Name>& values = declaration.values;
    const auto has_type = [&](const Name& name) {
        return has_name(declaration.specifications, name.text) ||
               !has_name(declaration.formals, name.text);
    };
    const auto first_untyped = std::stable_partition(values.begin(), values.end(), has_type);
    const std::vector<Name> untyped_values(first_untyped, values.end());
    values.erase(first_untyped, values.end());

    Procedure& procedure = declare_procedure(program, declaration, nullptr, diagnostics);
    for (Quantity* formal : procedure.formals) {
        if (formal->kind != Kind::unspecified) continue;
        formal->by_value = has_name(untyped_values, formal->name);
        if (formal->by_value || tests_type_of(declaration, formal->name)) formal->kind = Kind::any;
    }
    return procedure;
}

void redirect_endless_recursion(const Program& program, Declaration& declaration,
                                Diagnostics& diagnostics) {
    if (declaration.damaged) return;
    const Name& name = declaration.name();
    const std::string inherited = std::string(internal::inherited) + name.text;
    const Environment::Entry* const hidden = program.environment.find(inherited, name.at);
    if (hidden == nullptr || !hidden->takes(declaration.formals.size()) ||
        hides_own_name(declaration)) {
        return;
    }
    const SelfCalls self(declaration);
    const bool are_endless = self.are_endless();
    for (Expression* call : self.calls) {
        if (are_endless) {
            call->text = inherited;
        } else {
            diagnostics.note(call->at,
                             "this is a recursive call; the procedure that is inherited is " +
                                 quoted(std::string(internal::inherited) + " " + name.text));
        }
    }
}

void repeat_call(const Program& program, Statement& call, const Environment::Entry& entry,
                 Quantity& callee) {
    const Expression whole = std::move(std::exchange(call.expressions, {}).front());
    const auto add_hook = [&](const std::string& start) {
        const std::string name = start + entry.declaration->name().text;
        if (program.environment.find(name, whole.at) == nullptr) return;
        call.body.push_back(
            made(Statement::Form::call, whole.at, made(Form::name, name, whole.at)));
    };
    const bool labels = entry.settings.labels_actuals;
    const auto first_item =
        whole.operands.begin() +
        static_cast<std::ptrdiff_t>(entry.declaration->formals.size() - (labels ? 2 : 1));
    add_hook("#begin");
    for (auto item = first_item; item != whole.operands.end(); ++item) {
        Expression one = call_of(callee, {}, whole.at);
        one.operands.assign(whole.operands.begin(), first_item);
        const bool is_identifier = item->form == Form::name && !item->parenthesised;
        if (labels) {
            one.operands.push_back(made(Form::string, is_identifier ? item->text : "", item->at));
        }
        one.operands.push_back(*item);
        call.body.push_back(made(Statement::Form::call, whole.at, std::move(one)));
    }
    add_hook("#end");
    call.form = Statement::Form::block;
    call.end = whole.at;
}

void fold_call(Expression& call, Diagnostics& diagnostics) {
    if (call.operands.size() <= 2 || refuse_too_many(call, diagnostics)) return;
    std::vector<Expression> actuals = std::exchange(call.operands, {});
    Expression folded = std::move(actuals[0]);
    for (std::size_t i = 1; i < actuals.size(); ++i) {
        folded = made(Form::call, call.text, call.at, std::move(folded), std::move(actuals[i]));
        folded.quantity = call.quantity;
    }
    take_place(call, std::move(folded));
}

void call_own_operators(const Program& program, Expression& chain, Diagnostics& diagnostics) {
    const bool is_power = chain.operands[1].joint == Symbol::power;
    const Symbol sign = is_power ? Symbol::power : Symbol::quotient;
    const char* const name = is_power ? internal::power : internal::quotient;
    const Environment& environment = program.environment;
    if (std::none_of(chain.operands.begin(), chain.operands.end(),
                     [&](const Expression& e) { return e.joint == sign; }) ||
        program.is_of_dialect(chain.at) || !program.dialect_at(chain.at).has_procedure(name) ||
        (is_power ? environment.power_at(chain.at) : environment.quotient_at(chain.at)) !=
            nullptr ||
        refuse_too_many(chain, diagnostics)) {
        return;
    }
    take_place(chain, with_calls_for(sign, name, std::exchange(chain.operands, {}), chain.at));
}

}  // namespace a60tocpp
