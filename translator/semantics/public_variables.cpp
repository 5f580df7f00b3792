#include "semantics/public_variables.hpp"

#include "scan/misspelling.hpp"
#include "semantics/headings.hpp"

namespace a60tocpp {
namespace {

/// A name may hold blanks, so the heading `real procdure f;` declares a variable.
void warn_of_misspelt_heading(const Program& program, const Name& name, Diagnostics& diagnostics) {
    const Stropping& stropping = *program.stroppings[name.at.file];
    const std::string word =
        misspelt_declarator((*program.sources)[name.at.file], stropping, name.at);
    if (word.empty() || nearest_word(word, stropping.language) != "procedure") return;
    diagnostics.warning(
        name.at, "this declares a variable; is " + quoted(word) + " meant to be 'procedure'?");
}

}  // namespace

void declare_public_variables(Program& program, Declaration& declaration,
                              Diagnostics& diagnostics) {
    program.has_public_variables = true;
    warn_of_misspelt_heading(program, declaration.name(), diagnostics);
    for (Segment& segment : declaration.segments) {
        for (Expression& bound : segment.expressions) {
            if (integer_constant(bound)) {
                for_each_part(bound, [](Expression& part) { part.type = Type::integer; });
            } else {
                diagnostics.error(
                    bound.at,
                    quoted(segment.names.back().text) +
                        " stands outside every block, so its bounds must be integer literals");
            }
        }
        for (Name& name : segment.names) {
            Quantity& variable = program.add_quantity(
                name, declaration.kind, held_type(program, declaration.type, name.at), nullptr);
            variable.own = variable.is_public = true;
            if (declaration.kind == Kind::array) variable.bounds = &segment.expressions;
            name.quantity = &variable;
        }
    }
}

}  // namespace a60tocpp
