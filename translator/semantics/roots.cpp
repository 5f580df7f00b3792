#include "semantics/roots.hpp"

#include <algorithm>
#include <set>

#include "source/unicode.hpp"

namespace a60tocpp {

std::string option_key(std::string name) {
    const auto separates = [](char c) { return c == ' ' || c == '_'; };
    name.erase(std::remove_if(name.begin(), name.end(), separates), name.end());
    return to_lower(name);
}

std::vector<Statement*> find_mains(Program& program, Diagnostics& diagnostics) {
    std::vector<Statement*> mains;
    bool any_procedure = false;
    for (Unit& unit : program.units) {
        if (program.is_of_dialect(unit.end)) break;
        any_procedure = any_procedure || !unit.procedures.empty();
        for (Statement& candidate : unit.programs) {
            if (mains.empty() || program.is_project) {
                mains.push_back(&candidate);
            } else {
                diagnostics.error(candidate.at, "this is a second main program")
                    .note(mains[0]->at, "the first one is here");
            }
        }
    }
    if (mains.empty() && !any_procedure) {
        diagnostics.error(program.units.front().end,
                          "there is no program and no procedure to translate");
    }
    return mains;
}

bool is_library_itself(const std::vector<Statement*>& mains, const LinkOptions& options) {
    if (mains.size() != 1 || !options.as_project) return mains.size() == 1 && options.as_library;
    const auto& declarations = mains[0]->declarations;
    return std::any_of(declarations.begin(), declarations.end(), [&](const Declaration& d) {
        return d.kind == Kind::procedure && !d.body.empty() &&
               std::any_of(options.exports.begin(), options.exports.end(),
                           [&](const std::string& name) {
                               return option_key(name) == option_key(d.name().text);
                           });
    });
}

void add_root_procedures(Program& program, Linker& linker, Statement* library_block,
                         const LinkOptions& options, Diagnostics& diagnostics) {
    std::set<std::string> wanted;
    for (const std::string& name : options.exports) wanted.insert(option_key(name));
    std::map<std::string, std::string> offered;  // by key
    const auto add = [&](std::vector<Declaration>& declarations) {
        for (Declaration& declaration : declarations) {
            if (declaration.kind != Kind::procedure) continue;
            const std::string key = option_key(declaration.name().text);
            if (!wanted.empty()) offered.emplace(key, declaration.name().text);
            if (!wanted.empty() && wanted.count(key) == 0) continue;
            const Quantity& procedure = linker.reach(declaration);
            linker.note_use(procedure, declaration.name().at);
            program.roots.push_back(procedure.procedure);
        }
    };
    if (library_block != nullptr) add(library_block->declarations);
    for (Unit& unit : program.units) {
        if (program.is_of_dialect(unit.end)) break;
        if (program.is_library || !unit.programs.empty()) add(unit.procedures);
    }
    // The procedures of a user's dialect are checked even if unused, as its writer wants to hear of
    // any mistake.
    for (const Environment::Entry* entry : program.environment.entries_at({})) {
        if (!program.dialect_at({}).is_builtin && entry->standard == nullptr) linker.reach(*entry);
    }
    for (const std::string& name : options.exports) {
        if (offered.count(option_key(name)) != 0) continue;
        Suggester suggester(option_key(name));
        for (const auto& entry : offered) suggester.consider(entry.first);
        const auto best = offered.find(suggester.best());
        diagnostics.error({}, "there is no outermost procedure " + quoted(name) + " to export" +
                                  (best != offered.end() ? Suggester::hint_for(best->second) : ""));
    }
}

}  // namespace a60tocpp
