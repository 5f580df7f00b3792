#include "lower/types.hpp"

namespace a60tocpp::lower {
namespace {

using TypeForm = cpp::Type::Form;

cpp::Type simple_formal_type(const Facts& facts, const Quantity& formal) {
    cpp::Type type = type_of(formal.type);
    if (const Choice* choice = facts.expression_form(formal)) {
        cpp::Type signature{TypeForm::signature};
        signature.arguments.push_back(std::move(type));
        for (const Quantity* other : choice->receives) {
            signature.arguments.push_back(received_type(facts, *other));
        }
        return library_type(
            choice->passing == Passing::function ? Library::function : Library::value_or,
            {std::move(signature)});
    }
    switch (facts[formal].mode) {
    case Mode::value: return type;
    case Mode::constant_reference: return constant(reference(std::move(type)));
    case Mode::reference: return reference(std::move(type));
    case Mode::lambda: break;
    }
    cpp::Type name = library_type(Library::name, {std::move(type)});
    return facts[formal].refers ? constant(reference(std::move(name))) : name;
}

cpp::Type declared_array_type(const Facts& facts, const Quantity& array) {
    cpp::Type element = type_of(array.type);
    if (facts[array].refers) {
        cpp::Type type =
            reference(array_type(Library::array, std::move(element), facts.rank_of(array)));
        type.is_const = !facts[array].assigned;
        return type;
    }
    element.is_const = array.by_name() && !facts[array].assigned;
    cpp::Type type = array_type(array.by_name() ? Library::view : Library::array,
                                std::move(element), facts.rank_of(array));
    if (may_be_resized(array)) type.library = Library::own_array;
    return type;
}

}  // namespace

cpp::Type type_of(Type type) {
    switch (type) {
    case Type::integer: return {TypeForm::integer};
    case Type::real: return {TypeForm::real};
    case Type::boolean: return {TypeForm::boolean};
    case Type::label: return library_type(Library::label);
    case Type::string: return library_type(Library::string);
    case Type::dynamic: return library_type(Library::value);
    case Type::none: return {TypeForm::nothing};
    case Type::invalid: break;
    }
    unhandled("Type");
}

cpp::Type library_type(Library item, std::vector<cpp::Type> arguments) {
    cpp::Type type{TypeForm::library};
    type.library = item;
    type.arguments = std::move(arguments);
    return type;
}

cpp::Type constant(cpp::Type type) {
    type.is_const = true;
    return type;
}

cpp::Type reference(cpp::Type type) {
    type.is_reference = true;
    return type;
}

cpp::Type array_type(Library holder, cpp::Type element, std::size_t rank) {
    cpp::Type number{TypeForm::rank};
    number.rank = static_cast<std::uint32_t>(rank);
    return library_type(holder, {std::move(element), std::move(number)});
}

cpp::Type procedure_type(const Facts& facts, const Procedure& procedure) {
    if (procedure.role == Procedure::Role::switch_) return library_type(Library::switch_);
    cpp::Type signature{TypeForm::signature};
    signature.arguments.push_back(type_of(procedure.type));
    for (const Quantity* formal : procedure.formals) {
        signature.arguments.push_back(declared_type(facts, *formal));
    }
    return procedure.plain ? library_type(Library::function, {std::move(signature)})
                           : library_type(Library::procedure, {std::move(signature)});
}

cpp::Type received_type(const Facts& facts, const Quantity& formal) {
    if (formal.kind == Kind::array) {
        return array_type(Library::view, constant(type_of(formal.type)), facts.rank_of(formal));
    }
    return facts.is_lambda(formal) ? declared_type(facts, formal) : type_of(formal.type);
}

cpp::Type declared_type(const Facts& facts, const Quantity& quantity) {
    if (facts[quantity].generic) return {TypeForm::deduced};
    if (!quantity.is_formal() && quantity.procedure != nullptr) {
        return constant({TypeForm::deduced});
    }
    switch (quantity.kind) {
    case Kind::array: return declared_array_type(facts, quantity);
    case Kind::string: return type_of(Type::string);
    case Kind::switch_: return library_type(Library::switch_);
    case Kind::procedure: return procedure_type(facts, *quantity.procedure);
    case Kind::any: return library_type(Library::argument);
    case Kind::simple: break;
    case Kind::unspecified:
    case Kind::invalid: unhandled("Kind");
    }
    if (facts.is_exit(quantity)) {
        cpp::Type exit = library_type(Library::exit);
        exit.is_reference = quantity.is_formal();
        return exit;
    }
    return quantity.is_formal() ? simple_formal_type(facts, quantity) : type_of(quantity.type);
}

}  // namespace a60tocpp::lower
