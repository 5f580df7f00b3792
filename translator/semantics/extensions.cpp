#include "semantics/extensions.hpp"

#include <algorithm>

#include "semantics/headings.hpp"
#include "semantics/operators.hpp"
#include "syntax/made.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;

bool is_choice_of_strings(const Expression& actual) {
    bool has_string = false;
    for_each_alternative(actual, [&](const Expression& e) {
        has_string = has_string || kind_of(e) == Kind::string;
    });
    return has_string && actual.form == Form::conditional;
}

Statement statement_of(Expression choice) {
    const Location at = choice.at;
    if (choice.form != Form::conditional) return made(Statement::Form::call, at, std::move(choice));
    Statement conditional = made(Statement::Form::conditional, at);
    for (std::size_t i = 0; i < choice.condition_count(); ++i) {
        conditional.expressions.push_back(std::move(choice.condition(i)));
    }
    for (std::size_t i = 0; i < choice.arm_count(); ++i) {
        conditional.body.push_back(statement_of(std::move(choice.arm(i))));
    }
    return conditional;
}

}  // namespace

void add_start(const Program& program, Statement& main) {
    if (!program.dialect_at(main.at).has_procedure(internal::start)) return;
    const Location at = main.body.empty() ? main.at : main.body.front().at;
    main.body.insert(main.body.begin(),
                     made(Statement::Form::call, at, made(Form::name, internal::start, at)));
}

bool is_transfer_list(const Statement& statement) {
    return statement.form == Statement::Form::call &&
           (statement.call().text == print_list_name || statement.call().text == read_list_name);
}

void expand_transfer_list(Statement& list,
                          const std::function<Quantity*(const std::string&, Location)>& find) {
    Expression whole = std::move(std::exchange(list.expressions, {}).front());
    const auto call = [](const char* name, Location at, auto... actuals) {
        return made(Statement::Form::call, at, made(Form::call, name, at, std::move(actuals)...));
    };
    bool has_settings = false;
    for (Expression& item : whole.operands) {
        const Location at = item.at;
        const bool is_named =
            !item.parenthesised &&
            (item.form == Form::name || item.form == Form::call || item.form == Form::element);
        const Quantity* const named = is_named ? find(item.text, at) : nullptr;
        if (named != nullptr && named->kind == Kind::procedure && named->type == Type::none &&
            item.form != Form::element) {
            has_settings = true;
            list.body.push_back(made(Statement::Form::call, at, std::move(item)));
        } else if (whole.text == print_list_name) {
            list.body.push_back(call(internal::print, at, std::move(item)));
        } else {
            const bool is_integer = named != nullptr && named->type == Type::integer &&
                                    find(internal::read_integer, at) != nullptr;
            list.body.push_back(
                made(Statement::Form::assignment, at, std::move(item),
                     made(Form::name, is_integer ? internal::read_integer : internal::read, at)));
        }
    }
    if (has_settings && find(internal::begin_list, whole.at) != nullptr) {
        list.body.insert(list.body.begin(), call(internal::begin_list, whole.at));
        list.body.push_back(call(internal::end_list, whole.at));
    }
    list.form = Statement::Form::block;
    list.end = list.body.back().at;
}

void lift_choice_of_strings(Expression& call, Diagnostics& diagnostics) {
    constexpr std::size_t most_copied_parts = 2000;
    const auto found =
        std::find_if(call.operands.begin(), call.operands.end(), is_choice_of_strings);
    if (found == call.operands.end()) return;
    const auto position = static_cast<std::size_t>(found - call.operands.begin());
    // Each further choice among the actuals multiplies the calls.
    std::size_t calls = 1;
    std::size_t parts = 0;
    for (const Expression& actual : call.operands) {
        std::size_t alternatives = 0;
        for_each_alternative(actual, [&](const Expression&) { ++alternatives; });
        if (is_choice_of_strings(actual)) {
            calls = std::min(calls * alternatives, most_copied_parts);
            ++parts;
        } else {
            for_each_part(actual, [&](const Expression&) { ++parts; });
        }
    }
    if (calls * (parts + 1) > most_copied_parts) {
        diagnostics.error(found->at, "there are too many strings to choose from in so long a call");
        return;
    }
    Expression choice = std::exchange(*found, {});
    for_each_alternative(choice, [&](Expression& alternative) {
        Expression one_call = call;
        one_call.operands[position] = std::move(alternative);
        lift_choice_of_strings(one_call, diagnostics);
        alternative = std::move(one_call);
    });
    choice.at = call.at;
    choice.parenthesised = true;
    choice.joint = call.joint;
    choice.joint_at = call.joint_at;
    call = std::move(choice);
}

void choose_among_calls(Statement& statement) {
    Statement choice = statement_of(std::move(statement.call()));
    statement.form = choice.form;
    statement.expressions = std::move(choice.expressions);
    statement.body = std::move(choice.body);
}

void compare_booleans(const Program& program, Expression& chain) {
    Expression& right = chain.operands[1];
    const Location at = right.joint_at;
    const bool negates = right.joint == Symbol::not_equal;
    if ((!negates && right.joint != Symbol::equal) ||
        !program.dialect_at(at).has(Extension::boolean_relations)) {
        return;
    }
    if (negates) {
        right = made(Form::unary, "", at, std::move(right));
        right.sign = Symbol::logical_not;
        right.joint_at = at;
    }
    right.joint = Symbol::equivalent;
}

bool has_round_subscripts(const Program& program, const Expression& call) {
    const Kind kind = call.quantity->kind;
    return (kind == Kind::array || kind == Kind::switch_) &&
           program.dialect_at(call.at).has(Extension::round_subscripts);
}

bool has_repeatable_case_index(const Expression& expression) {
    constexpr int most_parts = 5;
    if (expression.form != Form::conditional || expression.condition(0).form != Form::chain) {
        return false;
    }
    const Expression& choosing = expression.condition(0).operands[0];
    if (choosing.form != Form::call || choosing.text != internal::choose ||
        choosing.operands.size() != 2 ||
        choosing.at.offset != expression.condition(0).operands[1].at.offset) {
        return false;
    }
    int parts = 0;
    bool is_repeatable = true;
    for_each_part(choosing.operands[0], [&](const Expression& part) {
        const Quantity* const named = part.form == Form::name ? part.quantity : nullptr;
        const bool is_sum = part.form == Form::chain && is_adding(part.operands[1].joint);
        is_repeatable = is_repeatable && ++parts <= most_parts &&
                        (part.form == Form::integer || is_sum ||
                         (named != nullptr && named->kind == Kind::simple &&
                          named->type == Type::integer && !named->by_name()));
    });
    return is_repeatable;
}

void repeat_case_index(Expression& choice, Quantity& range_check) {
    Expression& choosing = choice.condition(0).operands[0];
    choosing.quantity = &range_check;
    choosing.text = range_check.name;
    for (std::size_t i = 1; i < choice.condition_count(); ++i) {
        choice.condition(i).operands[0] = choosing.operands[0];
    }
}

}  // namespace a60tocpp
