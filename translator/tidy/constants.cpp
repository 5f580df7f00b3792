// Adds `const` to the scalar variables that never change. Compilers work out the value of a const
// integer, and then warn of a division by zero or an overflow even where it is never reached. So an
// integer that is large, or part of a divisor, is left without `const`.
#include <cmath>
#include <cstdlib>

#include "tidy/passes.hpp"
#include "tidy/usage.hpp"

namespace a60tocpp::tidy {
namespace {

class Constants {
public:
    explicit Constants(Function& outermost) : usage_(usage_in(outermost)) {
        for_each_function(outermost, [&](Function& function) {
            for_each_part_within(function.body, [&](const Expression& part) {
                if (const auto* division = part.as<Binary>();
                    division != nullptr && division->sign == Operator::divide) {
                    note_divisor(*division->right);
                }
            });
        });
    }

    void add_to(Function& function) {
        for_each_statement(function.body, [&](Statement& s) {
            if (!sizes_.empty()) {
                for_each_expression(s, [&](const Expression& e) { size_if_constant(e); });
            }
            auto* const declare = s.as<Declare>();
            if (declare == nullptr || !declare->variable->type.is_scalar() ||
                declare->storage != Declare::Storage::automatic ||
                usage_[declare->variable].is_changed) {
                return;
            }
            if (declare->variable->type.form != Type::Form::integer || is_safe(*declare)) {
                declare->variable->type.is_const = true;
            }
        });
        // Where `real` is a class, compilers warn that `for (const real x : ...)` should use a
        // reference.
        for_each_statement(function.body, [](Statement& s) {
            const auto* const loop = s.as<Loop>();
            if (loop == nullptr || loop->kind != Loop::Kind::range_for) return;
            Type& type = loop->start.front().as<Declare>()->variable->type;
            if (type.form == Type::Form::real) type.is_const = false;
        });
    }

private:
    enum class Role : std::uint8_t { divisor, part_of_divisor };

    void note_divisor(const Expression& divisor) {
        if (divisor.type == ValueType::real) return;
        if (const Variable* variable = variable_in(divisor)) {
            divisors_.try_emplace(variable, Role::divisor);
        } else if (!divisor.is<Call, Index>()) {
            for_each_part(divisor, [&](const Expression& part) {
                divisors_[variable_in(part)] = Role::part_of_divisor;
            });
        }
    }

    bool is_safe(const Declare& declare) {
        constexpr double largest = 1 << 20;
        const std::optional<double> size = declare.value ? size_if_constant(*declare.value) : 0;
        if (!size) return true;
        const auto use = divisors_.find(declare.variable);
        const bool is_nonzero = declare.value && declare.value->is<Literal>() && *size != 0;
        if (*size > largest ||
            (use != divisors_.end() && (use->second != Role::divisor || !is_nonzero))) {
            return false;
        }
        sizes_[declare.variable] = *size;
        return true;
    }

    /// Gives a bound on the expression's magnitude, if a compiler might work out its value. Where
    /// the bound could overflow an integer, the variables in the expression lose their `const`.
    std::optional<double> size_if_constant(const Expression& e) {
        if (const auto* literal = e.as<Literal>()) {
            return std::strtod(literal->text.c_str(), nullptr);
        }
        if (e.is<Use>()) {
            const auto found = sizes_.find(variable_in(e));
            return found != sizes_.end() ? std::optional(found->second) : std::nullopt;
        }
        const bool multiplies = e.is<Binary>() && e.as<Binary>()->sign == Operator::times;
        std::optional<double> size = multiplies ? 1 : 0;
        for_each_operand(e, [&](const Expression& operand) {
            const auto part = size_if_constant(operand);
            if (e.is<Conditional>() && (operand.type == ValueType::boolean || !part)) return;
            size = size && part ? std::optional(multiplies ? *size * *part : *size + *part)
                                : std::nullopt;
        });
        if (const auto* call = e.as<Call>()) {
            const bool is_limit = call->callee->is<LibraryFunction>() && call->arguments.empty();
            return is_limit ? std::optional(HUGE_VAL) : std::nullopt;
        }
        if (size && *size > 0x1p62 && e.is<Binary>() && e.type == ValueType::integer) {
            for_each_part(e, [&](const Expression& part) {
                Variable* const variable = variable_in(part);
                if (sizes_.erase(variable) != 0) variable->type.is_const = false;
            });
        }
        return size;
    }

    Usages usage_;
    std::unordered_map<const Variable*, Role> divisors_;
    std::unordered_map<const Variable*, double> sizes_;
};

}  // namespace

void add_const(Function& outermost) {
    Constants constants(outermost);
    for_each_function(outermost, [&](Function& function) { constants.add_to(function); });
}

}  // namespace a60tocpp::tidy
