// A nested procedure often has a formal `n` that only ever stands for the `n` around it. As a
// lambda's parameter that would hide the variable, and need another name. It can capture instead.
#include "tidy/closures.hpp"
#include "tidy/passes.hpp"
#include "tidy/usage.hpp"

namespace a60tocpp::tidy {
namespace {

/// Whether a parameter of this type is the variable that is passed, rather than a copy of it.
bool refers_to(const Type& parameter, const Type& passed) {
    if (parameter.is_number_or_bool()) {
        return parameter.is_reference && parameter.form == passed.form;
    }
    const bool is_alias =
        parameter.is(Library::view) || (parameter.is(Library::array) && parameter.is_reference);
    return is_alias && passed.is(Library::view, Library::array) &&
           parameter.arguments[0].form == passed.arguments[0].form &&
           parameter.arguments[1].rank == passed.arguments[1].rank;
}

class Echoes {
public:
    explicit Echoes(Function& outermost) : closures_(outermost), usage_(usage_in(outermost)) {}

    /// Goes through the function in the order of its text, and into its lambdas.
    void find(Function& function) {
        for (const Parameter& parameter : function.parameters) declared_.insert(parameter.variable);
        for_each_statement(function.body, [&](Statement& s) {
            if (const auto* declare = s.as<Declare>()) {
                declared_.insert(declare->variable);
                if (Function* lambda = closures_.only_called(s)) {
                    shorten(*declare->variable, *lambda);
                }
            }
            for_each_expression(s, [&](Expression& e) {
                for_each_part(e, [&](Expression& part) {
                    if (auto* lambda = part.as<Lambda>()) find(*lambda->function);
                });
            });
        });
    }

    void rewrite(Expression& part) const {
        if (auto* use = part.as<Use>()) use->variable = original_of(use->variable);
        auto* const call = part.as<Call>();
        const auto found = dropped_.find(call != nullptr ? variable_in(*call->callee) : nullptr);
        if (call == nullptr || found == dropped_.end()) return;
        for (const std::ptrdiff_t index : found->second) {
            call->arguments.erase(call->arguments.begin() + index);
        }
    }

private:
    [[nodiscard]] Variable* original_of(Variable* variable) const {
        const auto found = originals_.find(variable);
        return found != originals_.end() ? found->second : variable;
    }

    void shorten(const Variable& name, Function& lambda) {
        for (std::size_t i = lambda.parameters.size(); i-- > 0;) {
            Variable* const original = echoed(lambda.parameters[i], i, closures_.calls_of(name));
            if (original == nullptr) continue;
            originals_[lambda.parameters[i].variable] = original;
            dropped_[&name].push_back(static_cast<std::ptrdiff_t>(i));
            lambda.parameters.erase(lambda.parameters.begin() + dropped_[&name].back());
        }
    }

    /// Gives the variable that the lambda could use in place of the parameter, or null.
    Variable* echoed(const Parameter& parameter, std::size_t index,
                     const std::vector<const Call*>& calls) {
        const auto passed_in = [&](const Call* call) {
            return original_of(variable_in(call->arguments[index]));
        };
        Variable* const passed = passed_in(calls.front());
        const Variable& own = *parameter.variable;
        if (declared_.count(passed) == 0 || passed->name != own.name ||
            parameter.comment != nullptr || !usage_[&own].is_needed ||
            !std::all_of(calls.begin(), calls.end(), [&](const Call* call) {
                return passed_in(call) == passed && call->arguments[index].comment == nullptr;
            })) {
            return nullptr;
        }
        const bool stays_equal = own.type.is_scalar() && own.type.form == passed->type.form &&
                                 !usage_[&own].is_changed && closures_.is_steady(*passed);
        return stays_equal || refers_to(own.type, passed->type) ? passed : nullptr;
    }

    Closures closures_;
    Usages usage_;
    std::unordered_set<const Variable*> declared_;
    std::unordered_map<const Variable*, Variable*> originals_;
    std::unordered_map<const Variable*, std::vector<std::ptrdiff_t>> dropped_;  // the last first
};

}  // namespace

void capture_echoed_parameters(Function& outermost) {
    if (!has_named_lambda(outermost)) return;
    Echoes echoes(outermost);
    echoes.find(outermost);
    for_each_function(outermost, [&](Function& function) {
        for_each_part_within(function.body, [&](Expression& part) { echoes.rewrite(part); });
    });
}

}  // namespace a60tocpp::tidy
