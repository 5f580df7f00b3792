#include "lower/value.hpp"

#include <algorithm>

#include "lower/types.hpp"

namespace a60tocpp::lower {

namespace {

/// The member function that gets that type out of an a60::Value.
const char* getter_for(Type wanted) {
    switch (wanted) {
    case Type::integer: return "to_integer";
    case Type::real: return "to_real";
    case Type::boolean: return "to_boolean";
    case Type::label: return "to_label";
    case Type::none:
    case Type::string:
    case Type::dynamic:
    case Type::invalid: break;
    }
    unhandled("Type");
}

}  // namespace

Value::operator cpp::Expression() && {
    code.type = is_narrow() ? cpp::ValueType::int_ : cpp::value_type(type_of(type));
    return std::move(code);
}

Value converted(Value value, Type wanted) {
    if (value.type == wanted || wanted == Type::dynamic || wanted == Type::none) return value;
    if (value.type == Type::dynamic) {
        return {cpp::method(std::move(value), getter_for(wanted)), wanted};
    }
    if (wanted == Type::real && !value.is_narrow()) return as_real(std::move(value));
    if (wanted != Type::integer) return value;
    return {cpp::call(Library::to_integer, cpp::list_of(std::move(value))), wanted};
}

Value as_real(Value value) {
    if (value.type != Type::integer) return converted(std::move(value), Type::real);
    if (auto* literal = value.code.as<cpp::Literal>()) {
        *literal = {cpp::Literal::Kind::real, literal->text + ".0"};
        return {std::move(value.code), Type::real};
    }
    return wrapped(std::move(value), Type::real);
}

Value as_integer(Value value) {
    if (!value.is_narrow()) return value;
    return {cpp::expression(cpp::Braces{cpp::list_of(std::move(value)), type_of(Type::integer)}),
            Type::integer};
}

Value wrapped(Value value, Type type) {
    return {cpp::conversion(type_of(type), cpp::list_of(std::move(value))), type};
}

std::vector<cpp::Expression> code_of(std::vector<Value> values) {
    return {std::make_move_iterator(values.begin()), std::make_move_iterator(values.end())};
}

}  // namespace a60tocpp::lower
