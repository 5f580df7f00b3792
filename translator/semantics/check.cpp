#include "semantics/check.hpp"

#include <algorithm>

#include "semantics/headings.hpp"
#include "semantics/inference.hpp"
#include "semantics/real_literals.hpp"
#include "semantics/resolver.hpp"
#include "semantics/type_checker.hpp"
#include "semantics/untyped_functions.hpp"

namespace a60tocpp {

Program check(const Sources& sources, const ScannedText& text, std::vector<Unit> units,
              const LinkOptions& options, Diagnostics& diagnostics) {
    Program program;
    program.units = std::move(units);
    program.sources = &sources;
    for (const ScannedFile& file : text.files) {
        program.dialects.push_back(file.dialect);
        program.stroppings.push_back(&file.stropping);
    }
    if (std::any_of(program.units.begin(), program.units.end(),
                    [](auto& unit) { return unit.broken; })) {
        return program;
    }

    program.environment = Environment(text, sources, program.units, diagnostics);
    resolve(program, text, options, diagnostics);
    make_literals_real(program);
    // An untyped function and an unspecified formal can each give the other its type.
    type_untyped_functions(program);
    infer_unspecified_formals(program);
    type_untyped_functions(program);
    for (const auto& [heading, definition] : program.untyped_links) {
        compare_results(*heading, *definition, diagnostics);
    }
    for (std::size_t i = 0; i < program.procedures.size(); ++i) {
        check_types(program, program.procedures[i], diagnostics);
    }
    return program;
}

}  // namespace a60tocpp
