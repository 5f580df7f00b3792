#include "python/routine.hpp"

#include <algorithm>
#include <set>

#include "print/literals.hpp"

namespace a60tocpp::python {
namespace {

using ParameterKind = Parameter::Kind;

bool is_listed(std::string_view name, std::string_view words) {
    return words.find(" " + std::string(name) + " ") != words.npos;
}

/// Adds underscores to the name until it is neither one of `reserved` nor taken.
std::string claim(std::string name, std::string_view reserved, std::set<std::string>& taken) {
    while (is_listed(name, reserved) || is_keyword(name) || !taken.insert(name).second) name += '_';
    return name;
}

std::string obstacle_in_callback(const cpp::Type& signature, bool is_inner) {
    const cpp::Type& result = signature.arguments.front();
    if (!result.is_number_or_bool() && result.form != cpp::Type::Form::nothing) {
        return "the type of its value is known only at run time";
    }
    for (auto type = signature.arguments.begin() + 1; type != signature.arguments.end(); ++type) {
        if (type->is_scalar() || type->is(Library::view)) continue;
        if (is_inner) return "it gets a procedure that takes more than values and arrays";
        if (type->is(Library::function)) {
            std::string obstacle = obstacle_in_callback(type->arguments.front(), true);
            if (!obstacle.empty()) return obstacle;
        } else if (!type->is_number_or_bool() && !type->is(Library::name, Library::string)) {
            return "it gets a label, a switch or something of unknown type";
        }
    }
    return "";
}

std::optional<ParameterKind> kind_in_python(const cpp::Type& type) {
    if (type.is_number_or_bool()) return ParameterKind::number;
    if (type.is(Library::name)) {
        return type.arguments.front().is_number_or_bool() ? std::optional(ParameterKind::number)
                                                          : std::nullopt;
    }
    if (type.is(Library::view, Library::array)) return ParameterKind::array;
    if (type.is(Library::function, Library::procedure)) return ParameterKind::callable;
    if (type.is(Library::value_or)) return ParameterKind::number_or_callable;
    if (type.is(Library::string)) return ParameterKind::string;
    if (type.is(Library::exit, Library::label)) return ParameterKind::label;
    return std::nullopt;
}

void add_parameters(Routine& routine, const Procedure& procedure, const Facts& facts) {
    // The C++ of a binding has a use for these.
    constexpr std::string_view words_of_bindings =
        " Callback Changed Function Label Name NumberOr Read String Unlocked View any_rank "
        "check_sizes jumping module py unlocked value ";
    std::set<std::string> names;
    std::set<std::string> variables;
    for (std::size_t i = 0; i < procedure.formals.size(); ++i) {
        const Quantity& formal = *procedure.formals[i];
        const cpp::Variable& declared = *routine.definition->function->parameters[i].variable;
        const std::optional<ParameterKind> kind = kind_in_python(declared.type);
        if (!kind) {
            routine.obstacle =
                quoted(formal.spelling) + (formal.kind == Kind::switch_
                                               ? " is a switch"
                                               : " has no type that is known before the run");
            return;
        }
        const ParameterContract& contract = facts.contract_of(procedure)->parameters[i];
        Parameter parameter{*kind, &declared.type, &contract, claim(formal.spelling, "", names),
                            claim(declared.name, words_of_bindings, variables)};
        if (*kind == ParameterKind::callable || *kind == ParameterKind::number_or_callable) {
            const std::string obstacle =
                obstacle_in_callback(declared.type.arguments.front(), false);
            if (!obstacle.empty()) {
                routine.obstacle =
                    quoted(formal.spelling) + " cannot be a Python callable, as " + obstacle;
            }
        }
        const bool is_set =
            *kind == ParameterKind::number && formal.by_name() && facts[formal].assigned;
        parameter.is_passed = *kind != ParameterKind::label &&
                              !(is_set && contract.use == ParameterContract::Use::set);
        parameter.is_returned = is_set && !contract.is_scratch;
        routine.parameters.push_back(std::move(parameter));
    }
}

/// Finds the procedures that have a subscript, or that call one which has.
std::unordered_set<const Procedure*> users_of_arrays(const Facts& facts) {
    std::unordered_set<const Procedure*> users;
    for (const Quantity& quantity : facts.program->quantities) {
        if (quantity.kind == Kind::array) users.insert(quantity.owner);
    }
    for (std::size_t known = 0; std::exchange(known, users.size()) != users.size();) {
        for (const Procedure* procedure : facts.callees_first) {
            const auto& used = facts[*procedure].mentions;
            if (std::any_of(used.begin(), used.end(),
                            [&](auto* p) { return users.count(p) != 0; })) {
                users.insert(procedure);
            }
        }
    }
    return users;
}

void add_comment_lines(std::vector<std::string>& lines, const cpp::Remark& remark) {
    if (remark.place != cpp::Remark::Place::doxygen || remark.text == "@verbatim" ||
        remark.text == "@endverbatim" || remark.text == "@file") {
        return;
    }
    for (std::string& line : print::lines_of(remark.text, remark.column)) {
        lines.push_back(std::move(line));
    }
}

}  // namespace

bool is_keyword(std::string_view name) {
    return is_listed(name,
                     " False None True and as assert async await break class continue def del elif "
                     "else except finally for from global if import in is lambda nonlocal not or "
                     "pass raise return try while with yield ");
}

std::vector<std::int64_t> Parameter::lower_bounds() const {
    const auto& lowest = contract->extent.lowest;
    std::vector<std::int64_t> bounds;
    if (std::none_of(lowest.begin(), lowest.end(), [](auto& bound) { return bound.has_value(); })) {
        return bounds;
    }
    bounds.reserve(lowest.size());
    for (const std::optional<std::int64_t>& bound : lowest) bounds.push_back(bound.value_or(1));
    return bounds;
}

bool Parameter::is_changed_array() const {
    return type->is(Library::view) && !type->arguments.front().is_const;
}

std::vector<Header> headers_of(const cpp::Output& output, const Facts& facts) {
    std::unordered_map<const Location*, const Procedure*> procedures;
    for (const Procedure* procedure : facts.callees_first) {
        procedures[&procedure->self->at] = procedure;
    }
    const std::unordered_set<const Procedure*> with_arrays = users_of_arrays(facts);
    std::set<std::string> names;
    std::set<std::string> variable_names;
    std::vector<Header> headers;
    for (const cpp::File& file : output.files) {
        if (file.kind != cpp::File::Kind::declarations) continue;
        Header header{&file};
        std::vector<std::string> comment;
        for (const cpp::Statement& member : file.members) {
            if (const auto* remark = member.as<cpp::Remark>()) add_comment_lines(comment, *remark);
            if (const auto* declare = member.as<cpp::Declare>()) {
                header.variables.push_back(
                    {declare->variable, claim(declare->variable->name, "", variable_names)});
                comment.clear();
            }
            const auto* const definition = member.as<cpp::Define>();
            if (definition == nullptr || definition->is_helper) continue;
            std::vector<std::string> lines = std::exchange(comment, {});
            const Procedure& procedure = *procedures.at(definition->name->declared_at);
            if (definition->is_overload || procedure.original != nullptr ||
                facts.program->is_of_dialect(member.at)) {
                continue;
            }
            Routine routine{definition,
                            claim(procedure.self->spelling, " Fault Jump variables view ", names)};
            routine.comment = std::move(lines);
            routine.uses_arrays = with_arrays.count(&procedure) != 0;
            if (facts.contract_of(procedure) != nullptr) {
                add_parameters(routine, procedure, facts);
            } else {
                routine.obstacle = "its body has yet to be written in C++";
            }
            header.routines.push_back(std::move(routine));
        }
        headers.push_back(std::move(header));
    }
    return headers;
}

}  // namespace a60tocpp::python
