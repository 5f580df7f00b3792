#include "semantics/public_variables.hpp"

#include "semantics/headings.hpp"

namespace a60tocpp {

void declare_public_variables(Program& program, Declaration& declaration,
                              Diagnostics& diagnostics) {
    program.has_public_variables = true;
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
