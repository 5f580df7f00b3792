#include "cpp/build.hpp"

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <climits>

#include "cpp/walk.hpp"

namespace a60tocpp::cpp {
namespace {

bool same_type(const Box<Type>& a, const Box<Type>& b) { return a && b ? *a == *b : !a && !b; }

// `same_head` compares two nodes of one form in everything but their operands.
bool same_head(const Literal& a, const Literal& b) { return a.kind == b.kind && a.text == b.text; }
bool same_head(const Use& a, const Use& b) { return a.variable == b.variable; }
bool same_head(const LibraryFunction& a, const LibraryFunction& b) {
    return a.name.name == b.name.name && a.is_standard == b.is_standard &&
           a.is_foreign == b.is_foreign;
}
bool same_head(const Unary& a, const Unary& b) { return a.sign == b.sign; }
bool same_head(const Binary& a, const Binary& b) { return a.sign == b.sign; }
bool same_head(const Assignment& a, const Assignment& b) { return a.sign == b.sign; }
bool same_head(const Member& a, const Member& b) {
    return a.name == b.name && same_type(a.template_argument, b.template_argument);
}
bool same_head(const Braces& a, const Braces& b) { return same_type(a.type, b.type); }
bool same_head(const Conversion& a, const Conversion& b) { return same_type(a.type, b.type); }

template <class Form>
bool same_head(const Form& /*a*/, const Form& /*b*/) {
    return !std::is_same_v<Form, Lambda>;
}

auto operands_of(const Expression& e) {
    boost::container::small_vector<const Expression*, 4> operands;
    for_each_operand(e, [&](const Expression& operand) { operands.push_back(&operand); });
    return operands;
}

}  // namespace

bool operator==(const Type& a, const Type& b) {
    return a.form == b.form && a.is_const == b.is_const && a.is_reference == b.is_reference &&
           a.rank == b.rank && a.library == b.library && a.parameter == b.parameter &&
           a.arguments == b.arguments;
}

Block block_of(Statement only) {
    Block block;
    block.push_back(std::move(only));
    return block;
}

ValueType value_type(const Type& type) {
    switch (type.form) {
    case Type::Form::integer: return ValueType::integer;
    case Type::Form::real: return ValueType::real;
    case Type::Form::boolean: return ValueType::boolean;
    case Type::Form::nothing:
    case Type::Form::deduced:
    case Type::Form::parameter:
    case Type::Form::library:
    case Type::Form::rank:
    case Type::Form::signature: break;
    }
    return ValueType::other;
}

Expression use(Variable& variable) { return expression(Use{&variable}, value_type(variable.type)); }

Expression number(std::int64_t value) {
    const ValueType type = std::abs(value) <= INT_MAX ? ValueType::int_ : ValueType::integer;
    Expression size =
        expression(Literal{Literal::Kind::integer, std::to_string(std::abs(value))}, type);
    return value < 0 ? expression(Unary{Operator::minus, std::move(size)}, type) : size;
}

Expression call(Expression callee, std::vector<Expression> arguments) {
    return expression(Call{std::move(callee), std::move(arguments)});
}

Expression call(LibraryName function, std::vector<Expression> arguments) {
    return call(expression(LibraryFunction{function}), std::move(arguments));
}

Expression standard_call(LibraryName function, std::vector<Expression> arguments) {
    return call(expression(LibraryFunction{function, false, true}), std::move(arguments));
}

Expression method(Expression object, std::string_view name, std::vector<Expression> arguments) {
    return call(expression(Member{std::move(object), name}), std::move(arguments));
}

Expression typed_method(Expression object, std::string_view name, Type template_argument) {
    return call(expression(Member{std::move(object), name, std::move(template_argument)}));
}

Expression binary(Expression left, Operator sign, Expression right, ValueType type) {
    const Location at = left.at;
    return expression(Binary{sign, std::move(left), std::move(right)}, type, at);
}

Expression logical_not(Expression operand) {
    const Location at = operand.at;
    return expression(Unary{Operator::logical_not, std::move(operand)}, ValueType::boolean, at);
}

Expression assignment(Expression target, Expression value) {
    const ValueType type = target.type;
    const Location at = target.at;
    return expression(Assignment{Operator::none, std::move(target), std::move(value)}, type, at);
}

Expression braces(std::vector<Expression> items) { return expression(Braces{std::move(items)}); }

Expression conversion(Type type, std::vector<Expression> arguments) {
    const ValueType result = value_type(type);
    return expression(Conversion{std::move(type), std::move(arguments)}, result);
}

Variable* variable_in(const Expression& e) {
    const Use* const named = e.as<Use>();
    return named != nullptr ? named->variable : nullptr;
}

bool same(const Expression& a, const Expression& b) {
    const auto has_same_head = [&](const auto& head) {
        return same_head(head, std::get<std::decay_t<decltype(head)>>(b.form));
    };
    if (a.form.index() != b.form.index() || !std::visit(has_same_head, a.form)) return false;
    const auto first = operands_of(a);
    const auto second = operands_of(b);
    return std::equal(first.begin(), first.end(), second.begin(), second.end(),
                      [](auto* x, auto* y) { return same(*x, *y); });
}

}  // namespace a60tocpp::cpp
