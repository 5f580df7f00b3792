// Gives a variable a first value that means something, where an `if` sets it straight after its
// declaration. After `real w = 0;`,
//     if (c) { w = a; } else { w = b; }       becomes   real w = c ? a : b;
//     if (c) { A; w = a; } else { w = b; }    becomes   real w = b; if (c) { A; w = a; }
//     if (c) { A; w = 0; B; }                 becomes   real w = 0; if (c) { A; B; }
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

// These bound the work at each `if`, and the length of a conditional expression.
constexpr std::size_t most_arms = 16;
constexpr std::size_t most_declarations = 16;

If* else_if_of(If& choice) {
    return choice.otherwise.size() == 1 ? choice.otherwise.front().as<If>() : nullptr;
}

/// Gives the `if` and each `else if` that follows it.
std::vector<If*> chain_from(If& first) {
    std::vector<If*> chain;
    for (If* choice = &first; choice != nullptr; choice = else_if_of(*choice)) {
        chain.push_back(choice);
    }
    return chain;
}

/// Gives the value if the branch does nothing but store it, and needs no conversion for that.
Expression* sole_value_for(const Variable& variable, Block& branch) {
    Assignment* const store = sole_store(branch);
    if (store == nullptr || variable_in(*store->target) != &variable) return nullptr;
    const ValueType type = store->value->type;
    return type == value_type(variable.type) || type == ValueType::int_ ? &*store->value : nullptr;
}

class FirstValue {
public:
    /// `may_call` says that the arms may call procedures.
    FirstValue(const Declare& declare, bool may_call) : declare_(declare), may_call_(may_call) {}

    /// Gives the value that the variable has after the `if`, provided that it does nothing else.
    [[nodiscard]] std::optional<Expression> after(const std::vector<If*>& chain) const {
        Conditional value;
        for (If* choice : chain) {
            const Expression* const arm = arm_in(choice->then);
            if (arm == nullptr || !fits(choice->condition)) return std::nullopt;
            value.conditions.push_back(choice->condition);
            value.values.push_back(*arm);
        }
        Block& rest = chain.back()->otherwise;
        if (rest.empty()) {
            value.otherwise = declared_value();
        } else if (const Expression* last = arm_in(rest)) {
            value.otherwise = *last;
        } else {
            return std::nullopt;
        }
        ValueType type = value.otherwise->type;
        for (const Expression& arm : value.values) {
            if (arm.type != ValueType::int_) type = arm.type;
        }
        return expression(std::move(value), type, chain.front()->condition.at);
    }

private:
    [[nodiscard]] Expression declared_value() const {
        if (declare_.value) return *declare_.value;
        return declare_.variable->type.form == Type::Form::boolean
                   ? expression(Literal{Literal::Kind::boolean, "false"}, ValueType::boolean)
                   : number(0);
    }

    [[nodiscard]] bool fits(const Expression& e) const {
        constexpr std::size_t most_parts = 32;  // about one line
        std::size_t parts = 0;
        bool is_simple = true;
        for_each_part(e, [&](const Expression& part) {
            ++parts;
            is_simple = is_simple && !part.is<Lambda, Conditional, Assignment>() &&
                        variable_in(part) != declare_.variable;
        });
        return is_simple && parts <= most_parts;
    }

    const Expression* arm_in(Block& branch) const {
        const Expression* const arm = sole_value_for(*declare_.variable, branch);
        return arm != nullptr && fits(*arm) && (may_call_ || only_computes(*arm)) ? arm : nullptr;
    }

    const Declare& declare_;
    bool may_call_;
};

bool is_read_in(Expression& e, const Variable& variable) {
    bool found = false;
    for_each_use(e, [&](const Use& use, Access access) {
        found = found || (use.variable == &variable && access != Access::store);
    });
    return found;
}

bool is_named_in(Expression& e, const Variable& variable) {
    bool found = false;
    for_each_use(e, [&](const Use& use, Access) { found = found || use.variable == &variable; });
    return found;
}

/// Gives the first statement that names the variable, or that may go to one which does.
Position first_to_concern(const Variable& variable, Block& block) {
    return std::find_if(block.begin(), block.end(), [&](Statement& statement) {
        bool found = false;
        for_each_statement(statement, [&](Statement& s) {
            found = found || s.is<Goto>();
            for_each_expression(s,
                                [&](Expression& e) { found = found || is_named_in(e, variable); });
        });
        return found;
    });
}

/// Whether the block surely sets the variable, and cannot see its earlier value.
bool overwrites(Block& block, const Variable& variable) {
    const auto first = first_to_concern(variable, block);
    if (first == block.end()) return false;
    if (If* const choice = first->as<If>()) {
        return !is_named_in(choice->condition, variable) && overwrites(choice->then, variable) &&
               overwrites(choice->otherwise, variable);
    }
    return stores(*first, variable) && !is_read_in(first->as<Evaluate>()->expression, variable);
}

bool is_first_value(const Expression& e, const Declare& declare) {
    if (declare.value) return same(e, *declare.value);
    const auto* const literal = e.as<Literal>();
    return literal != nullptr &&
           (literal->text == "false" || literal->text.find_first_not_of("0.") == std::string::npos);
}

/// Drops each branch's store of the value that the variable still has from its declaration.
void drop_repeated_stores(const Declare& declare, const std::vector<If*>& chain) {
    const Variable& variable = *declare.variable;
    const auto drop_in = [&](Block& branch) {
        const auto first = first_to_concern(variable, branch);
        const Assignment* const store = first != branch.end() ? store_in(*first) : nullptr;
        if (store != nullptr && variable_in(*store->target) == &variable &&
            is_first_value(*store->value, declare)) {
            erase(branch, first);
        }
    };
    for (If* choice : chain) {
        if (is_named_in(choice->condition, variable)) return;
        // An empty `then` would need the opposite condition, which may read worse.
        if (only_code(choice->then) == nullptr) drop_in(choice->then);
    }
    drop_in(chain.back()->otherwise);
}

/// Whether the value costs nothing, and is the same before the conditions as after them.
bool can_come_first(const Expression& value, const std::vector<If*>& chain) {
    const Expression& size = value.is<Unary>() ? *value.as<Unary>()->operand : value;
    if (size.is<Literal>()) return true;
    // A reference might be to a result that the caller has not initialised.
    const Variable* const source = variable_in(value);
    return source != nullptr && source->type.is_scalar() &&
           std::all_of(chain.begin(), chain.end(),
                       [](const If* choice) { return only_computes(choice->condition); });
}

/// Removes a branch that only gives the variable a simple value, if every other branch overwrites
/// the variable. Gives that value.
std::optional<Expression> take_default(const Variable& variable, const std::vector<If*>& chain) {
    If& last = *chain.back();
    const bool is_in_else = sole_value_for(variable, last.otherwise) != nullptr;
    Block& branch = is_in_else ? last.otherwise : last.then;
    Expression* const value = sole_value_for(variable, branch);
    const auto is_unaffected = [&](If* choice) {
        Block& other = &choice->then == &branch ? choice->otherwise : choice->then;
        return !is_named_in(choice->condition, variable) && overwrites(other, variable);
    };
    if (value == nullptr || is_named_in(*value, variable) || !can_come_first(*value, chain) ||
        (!is_in_else && last.condition.is<Binary>() && negations_added(last.condition) > 0) ||
        !std::all_of(chain.begin(), chain.end(), is_unaffected)) {
        return std::nullopt;
    }
    Expression taken = std::move(*value);
    branch.clear();
    return taken;
}

/// Gives the declarations that lead up to the position and have no value but a literal, the last
/// first.
std::vector<Position> declarations_before(Block& block, Position position) {
    std::vector<Position> found;
    while (found.size() < most_declarations) {
        position = code_before(block, position);
        const auto* const declare = position != block.end() ? position->as<Declare>() : nullptr;
        if (declare == nullptr || !declare->variable->type.is_scalar() ||
            declare->storage != Declare::Storage::automatic ||
            (declare->value && !declare->value->is<Literal>())) {
            break;
        }
        found.push_back(position);
    }
    return found;
}

void choose_at(Block& block, Position position, bool may_call) {
    const std::vector<Position> declarations = declarations_before(block, position);
    if (declarations.empty()) return;
    const std::vector<If*> chain = chain_from(*position->as<If>());
    if (chain.size() > most_arms || holds_label(*position)) return;
    for (const auto declaration : declarations) {
        const Declare& declare = *declaration->as<Declare>();
        if (auto value = FirstValue(declare, may_call).after(chain)) {
            position->form = Declare{declare.variable, std::move(*value)};
            erase(block, declaration);
            return;
        }
    }
    for (const auto declaration : declarations) {
        drop_repeated_stores(*declaration->as<Declare>(), chain);
    }
    for (const auto declaration : declarations) {
        Variable* const variable = declaration->as<Declare>()->variable;
        if (auto value = take_default(*variable, chain)) {
            block.insert(position, statement(Declare{variable, std::move(*value)}, position->at));
            erase(block, declaration);
            return;
        }
    }
}

}  // namespace

void choose_initial_values(Block& body) {
    // A stack check can move into the one branch that calls, but not into a conditional expression.
    const auto first = code_from(body, body.begin());
    const bool may_call = first == body.end() || !is_stack_check(*first);
    for_each_block_within(body, [&](Block& block) {
        for (auto position = block.begin(); position != block.end(); ++position) {
            if (position->is<If>()) choose_at(block, position, may_call);
        }
    });
}

}  // namespace a60tocpp::tidy
