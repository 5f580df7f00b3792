#include "semantics/program.hpp"

#include <algorithm>
#include <cstdlib>

#include "source/unicode.hpp"
#include "syntax/made.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;

/// Drops the '#' that starts a name made by the translator, and shortens each run of underscores to
/// one, because C++ reserves two in a row.
std::string spelling_of(std::string name) {
    if (name.size() > 1 && name[0] == '#') name.erase(0, 1);
    name.erase(
        std::unique(name.begin(), name.end(), [](char a, char b) { return a == '_' && b == '_'; }),
        name.end());
    return name;
}

const char* article_and_type(Type type) {
    switch (type) {
    case Type::integer: return "an integer ";
    case Type::real: return "a real ";
    case Type::boolean: return "a Boolean ";
    case Type::none:
    case Type::label:
    case Type::string:
    case Type::dynamic:
    case Type::invalid: break;
    }
    return "a ";
}

}  // namespace

Quantity& Program::add_quantity(const Name& name, Kind kind, Type type, Procedure* owner) {
    Quantity& quantity = quantities.emplace_back();
    quantity.id = quantities.size() - 1;
    quantity.name = name.text;
    quantity.spelling = spelling_of(name.text);
    quantity.at = name.at;
    quantity.kind = kind;
    quantity.type = type;
    quantity.owner = owner;
    return quantity;
}

Procedure& Program::add_procedure(const Name& name, Procedure::Role role, Type type,
                                  Procedure* parent) {
    Procedure& procedure = procedures.emplace_back();
    procedure.id = procedures.size() - 1;
    procedure.role = role;
    procedure.type = type;
    procedure.parent = parent;
    const bool is_switch = role == Procedure::Role::switch_;
    procedure.self = &add_quantity(name, is_switch ? Kind::switch_ : Kind::procedure, type, parent);
    procedure.self->procedure = &procedure;
    if (type != Type::none && !is_switch) {
        procedure.result = &add_quantity(name, Kind::simple, type, &procedure);
        procedure.result->role = Quantity::Role::result;
    }
    return procedure;
}

Procedure& Program::add_standard(const StandardProcedure& standard, std::size_t actuals) {
    Procedure& procedure =
        add_procedure({standard.name, {}}, Procedure::Role::standard, standard.type, nullptr);
    procedure.standard = &standard;
    for (std::size_t position = 0; position < standard.formals_for(actuals); ++position) {
        const StandardProcedure::Formal& described = standard.formal(position);
        const std::string name = position == 0 ? "x" : "x" + std::to_string(position + 1);
        Quantity& formal = add_quantity({name, {}}, described.kind, described.type, &procedure);
        formal.role = Quantity::Role::formal;
        formal.by_value = described.by_value;
        procedure.formals.push_back(&formal);
    }
    return procedure;
}

Expression Program::undefined(std::string cause, Location at) {
    Expression call = call_of(*add_standard(undefined_procedure()).self, {}, at);
    call.operands.emplace_back(made(Form::string, std::move(cause), at)).type = Type::string;
    return call;
}

void Program::make_body(Procedure& procedure, Expression call) {
    Statement& body = made_statements.emplace_back();
    body.at = call.at;
    const bool gives_result = procedure.result != nullptr && call.quantity->type != Type::none;
    const bool assigns =
        gives_result || (procedure.result != nullptr && call.quantity->kind == Kind::any);
    body.form = assigns ? Statement::Form::assignment : Statement::Form::call;
    if (assigns) body.expressions.push_back(name_of(*procedure.result, call.at));
    body.expressions.push_back(std::move(call));
    procedure.body = &body;
}

const Procedure* Program::main_of(const Procedure& procedure) const {
    if (!is_library) return mains.front();
    if (procedure.parent != nullptr) return main_of(*procedure.parent);
    return procedure.role == Procedure::Role::program && !mains.empty() ? &procedure : nullptr;
}

const Procedure* Program::main_of(const Quantity& quantity) const {
    if (quantity.owner != nullptr) return main_of(*quantity.owner);
    return is_library ? nullptr : mains.front();
}

std::string Program::quoted_name(const std::string& name, Location at) const {
    if (name[0] != '#' || is_of_dialect(at)) return quoted(name);
    for (const Spelling& word : dialect_at(at).words) {
        if (word.text == name) return quoted(to_utf8(word.written));
    }
    if (name == internal::read_integer) return quoted("read");
    if (name == internal::within) return quoted("until");
    if (name == internal::quotient) return quoted("÷");
    if (name == internal::power) return quoted("↑");
    return quoted(is_internal_name(name) ? name.substr(1) : name);
}

Expression name_of(Quantity& quantity, Location at) {
    Expression name;
    name.form = Form::name;
    name.at = at;
    name.text = quantity.name;
    name.quantity = &quantity;
    return name;
}

Expression call_of(Quantity& procedure, const std::vector<Quantity*>& actuals, Location at) {
    Expression call = name_of(procedure, at);
    call.form = Form::call;
    for (Quantity* actual : actuals) call.operands.push_back(name_of(*actual, at));
    return call;
}

Kind kind_of(const Expression& actual) {
    if (actual.form == Form::string) return Kind::string;
    return actual.form == Form::name && !actual.parenthesised ? actual.quantity->kind
                                                              : Kind::simple;
}

bool is_variable(const Expression& expression) {
    if (expression.parenthesised ||
        (expression.form != Form::name && expression.form != Form::element)) {
        return false;
    }
    const Quantity& quantity = *expression.quantity;
    const Kind wanted = expression.form == Form::name ? Kind::simple : Kind::array;
    return (quantity.kind == wanted && !quantity.is_label()) || quantity.kind == Kind::any;
}

std::optional<std::int64_t> integer_constant(const Expression& expression) {
    if (expression.form == Form::integer) return std::strtoll(expression.text.c_str(), nullptr, 10);
    if (expression.form != Form::unary || expression.sign == Symbol::logical_not) {
        return std::nullopt;
    }
    const auto size = integer_constant(expression.operands[0]);
    return size && expression.sign == Symbol::minus ? -*size : size;
}

bool has_constant_bounds(const Quantity& declared_array) {
    return std::all_of(declared_array.bounds->begin(), declared_array.bounds->end(),
                       [](const Expression& bound) { return integer_constant(bound).has_value(); });
}

bool may_be_resized(const Quantity& array) {
    return array.own && array.bounds != nullptr && !has_constant_bounds(array);
}

std::optional<int> constant_sign(const Expression& expression) {
    if (expression.form == Form::integer || expression.form == Form::real) {
        return std::strtod(expression.text.c_str(), nullptr) > 0 ? 1 : 0;
    }
    if (expression.form != Form::unary || expression.sign == Symbol::logical_not) {
        return std::nullopt;
    }
    const auto sign = constant_sign(expression.operands[0]);
    return sign && expression.sign == Symbol::minus ? -*sign : sign;
}

std::string describe(Kind kind, Type type) {
    const std::string typed = article_and_type(type);
    switch (kind) {
    case Kind::array: return typed + "array";
    case Kind::switch_: return "a switch";
    case Kind::procedure:
        return type == Type::none ? "a procedure without a value" : typed + "procedure";
    case Kind::string: return "a string";
    case Kind::simple:
    case Kind::any:
    case Kind::unspecified:
    case Kind::invalid: break;
    }
    if (type == Type::label) return "a label";
    if (type == Type::string) return "a string";
    return type == Type::dynamic ? "a number" : typed + "value";
}

}  // namespace a60tocpp
