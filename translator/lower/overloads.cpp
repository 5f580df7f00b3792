#include "lower/overloads.hpp"

#include "lower/documentation.hpp"
#include "lower/types.hpp"

namespace a60tocpp::lower {

void add_overload(Site& site, const Procedure& routine) {
    const Facts& facts = site.facts();
    if (!facts.has_overload(routine)) return;
    Symbols& symbols = site.context.symbols;
    site.at = routine.self->at;
    cpp::Function function{type_of(routine.type)};
    Site body = site.into(function.body);
    std::vector<cpp::Expression> arguments;
    std::vector<std::string> left_out;
    for (std::size_t i = 0; i < routine.formals.size(); ++i) {
        const Quantity& formal = *routine.formals[i];
        const bool is_scratch = facts.contract_of(routine)->parameters[i].is_scratch;
        cpp::Variable& variable = symbols.entities.add_variable(
            symbols.names[formal], is_scratch ? type_of(formal.type) : declared_type(facts, formal),
            false);
        if (is_scratch) {
            body.add(cpp::Declare{&variable});
            left_out.push_back(variable.name);
        } else {
            function.parameters.push_back({&variable});
        }
        arguments.push_back(cpp::expression(cpp::Use{&variable, facts[formal].assigned}));
    }
    cpp::Expression call = cpp::call(site.use(*routine.self), std::move(arguments));
    if (routine.type == Type::none) {
        body.add(cpp::Evaluate{std::move(call)});
    } else {
        body.add(cpp::Return{std::move(call)});
    }
    cpp::Define define{&symbols[*routine.self], std::move(function)};
    define.is_inline = site.context.options.header || facts.program->is_project;
    define.is_overload = true;
    define.is_nodiscard = facts.is_nodiscard(routine);
    site.add(cpp::Blank{});
    add_doxygen(site, "The same without " + joined(left_out) + ", which the function gets as " +
                          (left_out.size() == 1 ? "an argument." : "arguments."));
    site.add(std::move(define));
    site.add(cpp::Blank{});
}

}  // namespace a60tocpp::lower
