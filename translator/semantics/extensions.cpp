#include "semantics/extensions.hpp"

#include <algorithm>
#include <map>
#include <set>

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
    for (std::size_t i = 0; i < choice.operands.size(); ++i) {
        if (i % 2 == 0 && i + 1 < choice.operands.size()) {
            conditional.expressions.push_back(std::move(choice.operands[i]));
        } else {
            conditional.body.push_back(statement_of(std::move(choice.operands[i])));
        }
    }
    return conditional;
}

void collect_labels(const Program& program, const Statement& statement,
                    std::set<std::string>& keys) {
    for (const Name& label : statement.labels) keys.insert(key_of(program, label.text, label.at));
    if (!statement.declarations.empty()) return;
    for (const Statement& inner : statement.body) collect_labels(program, inner, keys);
}

/// Within a block, an outer switch leads to the labels there that it had lacked.
void repeat_outer_switches(const Program& program, Statement& block, const Scope& around,
                           const std::set<std::string>& placed) {
    const auto key = [&](const auto& name) { return key_of(program, name.text, name.at); };
    const auto is_found_here = [&](const Expression& element) {
        const Quantity* const outer = element.form == Form::name && placed.count(key(element)) != 0
                                          ? around.find(key(element))
                                          : nullptr;
        return outer != nullptr && outer->at == element.at;
    };
    std::set<std::string> declared = placed;
    for (const Declaration& declaration : block.declarations) {
        for (const Segment& segment : declaration.segments) {
            for (const Name& name : segment.names) declared.insert(key(name));
        }
    }
    std::map<Location, const Procedure*> repeated;
    for (const Scope* scope = &around; scope != nullptr && !placed.empty(); scope = scope->outer) {
        for (const auto& [name, quantity] : scope->names) {
            if (!declared.insert(name).second || quantity->kind != Kind::switch_ ||
                quantity->is_formal()) {
                continue;
            }
            const auto& list = quantity->procedure->body->switch_list();
            if (std::any_of(list.begin(), list.end(), is_found_here)) {
                repeated[quantity->at] = quantity->procedure;
            }
        }
    }
    for (const auto& [at, lookup] : repeated) {
        Declaration& copy = block.declarations.emplace_back();
        copy.kind = Kind::switch_;
        copy.at = at;
        copy.segments.push_back({{{lookup->self->name, at}}, lookup->body->switch_list()});
    }
}

}  // namespace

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
    Expression choice = std::exchange(*found, {});
    std::size_t copied = 0;
    std::size_t size = 0;
    for_each_part(call, [&](const Expression&) { ++size; });
    for_each_alternative(choice, [&](const Expression&) { copied += size; });
    if (copied > most_copied_parts) {
        diagnostics.error(choice.at, "there are too many strings to choose from in so long a call");
        return;
    }
    for_each_alternative(choice, [&](Expression& alternative) {
        Expression one_call = call;
        one_call.operands[position] = std::move(alternative);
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

void add_missing_labels(const Program& program, Statement& block, const Scope& around) {
    std::set<std::string> placed;
    for (const Statement& statement : block.body) collect_labels(program, statement, placed);
    repeat_outer_switches(program, block, around, placed);
    Statement landing = made_fault("a switch names a label that is not in reach", block.end);
    for (const Declaration& declaration : block.declarations) {
        if (declaration.kind != Kind::switch_) continue;
        for (const Expression& element : declaration.segments[0].expressions) {
            if (element.form != Form::name) continue;
            const std::string key = key_of(program, element.text, element.at);
            if (around.find(key) == nullptr && placed.insert(key).second) {
                landing.labels.push_back({element.text, element.at});
            }
        }
    }
    if (landing.labels.empty()) return;
    const Name end{internal::block_end, block.end};
    block.body.push_back(
        made(Statement::Form::go_to, block.end, made(Form::name, end.text, block.end)));
    block.body.push_back(std::move(landing));
    block.body.emplace_back(made(Statement::Form::dummy, block.end)).labels.push_back(end);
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

Type result_type(const Program& program, const Declaration& procedure) {
    Type type = procedure.type;
    if (type != Type::none || procedure.body.empty() ||
        !program.dialect_at(procedure.at).has(Extension::untyped_functions)) {
        return type;
    }
    for_each_statement(procedure.body[0], [&](const Statement& s) {
        const auto is_result = [&](const Expression& left) {
            return left.form == Form::name && left.text == procedure.name().text;
        };
        if (s.form != Statement::Form::assignment ||
            std::none_of(s.left_parts().begin(), s.left_parts().end(), is_result)) {
            return;
        }
        const Expression& value = s.value();
        const Symbol sign = value.form == Form::chain ? value.operands[1].joint : value.sign;
        const bool is_boolean =
            value.form == Form::logical || is_logical(sign) || is_relational(sign);
        type = is_boolean || type == Type::boolean ? Type::boolean : Type::real;
    });
    return type;
}

bool has_round_subscripts(const Program& program, const Expression& call) {
    const Kind kind = call.quantity->kind;
    return (kind == Kind::array || kind == Kind::switch_) &&
           program.dialect_at(call.at).has(Extension::round_subscripts);
}

bool has_plain_case_index(const Expression& expression) {
    constexpr int most_parts = 5;
    if (expression.form != Form::conditional || expression.operands[0].form != Form::chain) {
        return false;
    }
    const Expression& choosing = expression.operands[0].operands[0];
    if (choosing.form != Form::call || choosing.text != internal::choose ||
        choosing.operands.size() != 2 ||
        choosing.at.offset != expression.operands[0].operands[1].at.offset) {
        return false;
    }
    int parts = 0;
    bool is_plain = true;
    for_each_part(choosing.operands[0], [&](const Expression& part) {
        const Quantity* const named = part.form == Form::name ? part.quantity : nullptr;
        const bool is_sum = part.form == Form::chain && part.operands[1].joint <= Symbol::minus;
        is_plain = is_plain && ++parts <= most_parts &&
                   (part.form == Form::integer || is_sum ||
                    (named != nullptr && named->kind == Kind::simple &&
                     named->type == Type::integer && !named->by_name()));
    });
    return is_plain;
}

void repeat_case_index(Expression& choice, Quantity& range_check) {
    Expression& choosing = choice.operands[0].operands[0];
    choosing.quantity = &range_check;
    choosing.text = range_check.name;
    for (std::size_t i = 2; i + 1 < choice.operands.size(); i += 2) {
        choice.operands[i].operands[0] = choosing.operands[0];
    }
}

}  // namespace a60tocpp
