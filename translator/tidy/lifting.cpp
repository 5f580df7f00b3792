// A nested procedure that uses little of what surrounds it becomes a function of its own. What it
// captured as a lambda becomes its last parameters.
#include "tidy/closures.hpp"
#include "tidy/helpers.hpp"
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

using VariableList = std::vector<Variable*>;

/// Whether the array may be changed through the expression. With `is_read`, only the value of the
/// whole expression is used. A lambda has no operands, and is not entered.
bool may_write(const Expression& e, const Variable& array, bool is_read) {
    if (e.is<Use>()) return variable_in(e) == &array && !is_read;
    const auto* const call = e.as<Call>();
    const auto* const index = e.as<Index>();
    const auto* const store = e.as<Assignment>();
    const Variable* const callee = call != nullptr ? variable_in(*call->callee) : nullptr;
    const auto* const known = call != nullptr ? call->callee->as<LibraryFunction>() : nullptr;
    const bool is_element = index != nullptr || (callee != nullptr && callee->type.is_array());
    const bool takes_values =
        is_element || e.is<Unary, Binary, Assignment>() ||
        (known != nullptr && (known->name.header == "math" || known->name.header == "algorithm"));
    bool writes = false;
    for_each_operand(e, [&](const Expression& operand) {
        const bool is_whole = e.is<Conditional>() ||
                              (call != nullptr && &operand == &*call->callee) ||
                              (index != nullptr && &operand == &*index->array);
        const bool is_target = store != nullptr && &operand == &*store->target;
        writes =
            writes || may_write(operand, array, is_whole ? is_read : takes_values && !is_target);
    });
    return writes;
}

bool may_write(Function& lambda, const Variable& array) {
    bool writes = false;
    for_each_function(lambda, [&](Function& function) {
        for_each_statement(function.body, [&](const Statement& s) {
            const auto* const declare = s.as<Declare>();
            const bool is_read = declare != nullptr
                                     ? declare->variable->type.is_scalar()
                                     : !s.is<Return>() || function.result.is_scalar();
            for_each_expression(
                s, [&](const Expression& e) { writes = writes || may_write(e, array, is_read); });
        });
    });
    return writes;
}

class Lifting {
public:
    Lifting(Function& outermost, Entities& entities, Helpers& helpers)
        : closures_(outermost), entities_(entities), helpers_(helpers) {}

    /// Works in the order of the text, so that a lambda is lifted before any call of it is met.
    void lift_from(Block& block) {
        for (auto next = block.begin(); next != block.end();) {
            const auto position = next++;
            for_each_expression(*position, [&](Expression& e) {
                for_each_part(e, [&](Expression& part) { update(part); });
            });
            for_each_block(*position, [&](Block& inner) { lift_from(inner); });
            Function* const lambda = closures_.only_called(*position);
            if (lambda == nullptr) continue;
            if (const auto captures = captures_if_few(*lambda)) {
                next = lift(block, position, *lambda, *captures);
            }
        }
    }

private:
    void update(Expression& part) {
        if (auto* lambda = part.as<Lambda>()) lift_from(lambda->function->body);
        auto* const call = part.as<Call>();
        const auto found = lifted_.find(call != nullptr ? variable_in(*call->callee) : nullptr);
        if (call == nullptr || found == lifted_.end()) return;
        call->arguments.insert(call->arguments.end(), found->second.begin(), found->second.end());
    }

    /// Gives nothing if the lambda has to stay, or reads better as it is.
    std::optional<VariableList> captures_if_few(Function& lambda) const {
        constexpr std::size_t most_captures = 3;
        std::unordered_set<const Variable*> own;
        for_each_function(lambda, [&](Function& function) {
            for (const Parameter& parameter : function.parameters) own.insert(parameter.variable);
            for_each_statement(function.body, [&](const Statement& s) {
                if (const auto* declare = s.as<Declare>()) own.insert(declare->variable);
            });
        });
        VariableList captures;
        bool can_be_lifted = true;
        for_each_use_within(lambda.body, [&](const Use& use, Access access) {
            Variable& used = *use.variable;
            // The function around the lambda is not yet declared where the helper will stand.
            if (&used == &helpers_.owner()) can_be_lifted = false;
            if (!closures_.is_local(used) || lifted_.count(&used) + own.count(&used) != 0) return;
            // A procedure that sets the numbers around it is a part of its function.
            if (access != Access::read && used.type.is_number_or_bool()) can_be_lifted = false;
            if (captures.size() <= most_captures &&
                std::count(captures.begin(), captures.end(), &used) == 0) {
                captures.push_back(&used);
            }
            const bool has_nameless_type =
                used.type.form == Type::Form::deduced || used.type.form == Type::Form::parameter;
            if (has_nameless_type) can_be_lifted = false;
        });
        if (!can_be_lifted || captures.size() > most_captures) return std::nullopt;
        return captures;
    }

    [[nodiscard]] Type parameter_type(const Variable& captured, Function& lambda) const {
        Type type = captured.type;
        if (type.is_number_or_bool()) {
            type.is_const = type.is_reference = !closures_.is_steady(captured);
        } else if (type.is(Library::view)) {
            if (!may_write(lambda, captured)) type.arguments[0].is_const = true;
        } else if (!type.is(Library::function, Library::value_or)) {
            type.is_reference = true;
            if (type.is(Library::array) && !may_write(lambda, captured)) type.is_const = true;
        }
        return type;
    }

    /// Adds the parameters, and gives the arguments that each call needs for them.
    std::vector<Expression> pass_captures(Function& lambda, const VariableList& captures) {
        std::vector<Expression> arguments;
        for (Variable* captured : captures) {
            Variable& parameter = entities_.add_variable(
                captured->name, parameter_type(*captured, lambda), captured->is_made_up);
            lambda.parameters.push_back({&parameter});
            for_each_use_within(lambda.body, [&](Use& use, Access) {
                if (use.variable == captured) use.variable = &parameter;
            });
            arguments.push_back(use(*captured));
        }
        return arguments;
    }

    /// Before C++20 only a lambda can have an `auto` parameter.
    void make_template(Define& define) {
        for (const Parameter& parameter : define.function->parameters) {
            Type& type = parameter.variable->type;
            if (type.form != Type::Form::deduced) continue;
            std::string name = parameter.variable->name;
            if (name[0] >= 'a' && name[0] <= 'z') name[0] = static_cast<char>(name[0] - 'a' + 'A');
            type.form = Type::Form::parameter;
            type.parameter = &entities_.add_variable(std::move(name), {}, true);
            define.template_parameters.push_back(type.parameter);
        }
    }

    /// Gives the position after the lambda and its comments.
    Position lift(Block& block, Position position, Function& lambda, const VariableList& captures) {
        Variable& name = *position->as<Declare>()->variable;
        lifted_[&name] = pass_captures(lambda, captures);
        Define define{&name, std::move(lambda)};
        make_template(define);
        position->form = std::move(define);

        auto first = position;
        for (const auto top = with_remarks_above(block, position);
             first != top && !std::prev(first)->is<Target>();) {
            --first;
        }
        auto end = std::next(position);
        if (const Remark* remark = end != block.end() ? end->as<Remark>() : nullptr;
            remark != nullptr && remark->place == Remark::Place::beside) {
            ++end;
        }
        Block lines;
        lines.splice(lines.end(), block, first, end);
        helpers_.add(*position->as<Define>(), lines);
        return end;
    }

    Closures closures_;
    Entities& entities_;
    Helpers& helpers_;
    std::unordered_map<const Variable*, std::vector<Expression>> lifted_;  // the added arguments
};

}  // namespace

void lift_lambdas(Function& outermost, Entities& entities, Helpers& helpers) {
    if (has_named_lambda(outermost)) {
        Lifting(outermost, entities, helpers).lift_from(outermost.body);
    }
}

}  // namespace a60tocpp::tidy
