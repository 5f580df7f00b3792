// Writes `real w = 0; if (c) { w = a; } else { w = b; }` as `real w = c ? a : b;`, where the arms
// are short. The variable can then often be const.
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

class FirstValue {
public:
    /// `may_call` says that the arms may call procedures.
    FirstValue(const Declare& declare, bool may_call) : declare_(declare), may_call_(may_call) {}

    /// Gives the value that the variable has after the `if`, provided that it does nothing else.
    std::optional<Expression> after(If& first) {
        Conditional value;
        Block* rest = nullptr;
        for (If* choice = &first; choice != nullptr;
             choice = rest->size() == 1 ? rest->front().as<If>() : nullptr) {
            const Expression* const arm = arm_in(choice->then);
            if (arm == nullptr || !fits(choice->condition)) return std::nullopt;
            value.conditions.push_back(choice->condition);
            value.values.push_back(*arm);
            rest = &choice->otherwise;
        }
        if (rest->empty()) {
            value.otherwise = declared_value();
        } else if (const Expression* last = arm_in(*rest)) {
            value.otherwise = *last;
        } else {
            return std::nullopt;
        }
        ValueType type = value.otherwise->type;
        for (const Expression& arm : value.values) {
            if (arm.type != ValueType::int_) type = arm.type;
        }
        return expression(std::move(value), type, first.condition.at);
    }

private:
    [[nodiscard]] Expression declared_value() const {
        if (declare_.value) return *declare_.value;
        return declare_.variable->type.form == Type::Form::boolean
                   ? expression(Literal{Literal::Kind::boolean, "false"}, ValueType::boolean)
                   : number(0);
    }

    bool fits(const Expression& e) {
        constexpr std::size_t most_parts = 32;  // in all the conditions and arms together
        bool is_simple = true;
        for_each_part(e, [&](const Expression& part) {
            ++parts_;
            is_simple = is_simple && !part.is<Lambda, Conditional, Assignment>() &&
                        variable_in(part) != declare_.variable;
        });
        return is_simple && parts_ <= most_parts;
    }

    const Expression* arm_in(Block& branch) {
        const Assignment* const store = sole_store(branch);
        if (store == nullptr || variable_in(*store->target) != declare_.variable) return nullptr;
        const Expression& arm = *store->value;
        const bool has_type =
            arm.type == value_type(declare_.variable->type) || arm.type == ValueType::int_;
        return has_type && fits(arm) && (may_call_ || only_computes(arm)) ? &arm : nullptr;
    }

    const Declare& declare_;
    bool may_call_;
    std::size_t parts_ = 0;
};

void choose_in(Block& block, bool may_call) {
    for (auto position = block.begin(); position != block.end(); ++position) {
        If* const choice = position->as<If>();
        const auto before = choice != nullptr ? code_before(block, position) : block.end();
        const auto* const declare = before != block.end() ? before->as<Declare>() : nullptr;
        if (declare == nullptr || !declare->variable->type.is_scalar() ||
            declare->storage != Declare::Storage::automatic ||
            (declare->value && !declare->value->is<Literal>())) {
            continue;
        }
        if (auto value = FirstValue(*declare, may_call).after(*choice)) {
            position->form = Declare{declare->variable, std::move(*value)};
            erase(block, before);
        }
    }
}

}  // namespace

void choose_initial_values(Block& body) {
    // A stack check can move into the one branch that calls, but not into a conditional expression.
    const auto first = code_from(body, body.begin());
    const bool may_call = first == body.end() || !is_stack_check(*first);
    for_each_block_within(body, [&](Block& block) { choose_in(block, may_call); });
}

}  // namespace a60tocpp::tidy
