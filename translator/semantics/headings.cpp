#include "semantics/headings.hpp"

#include <unordered_map>

#include "semantics/untyped_functions.hpp"
#include "source/unicode.hpp"

namespace a60tocpp {
namespace {

using Formals = std::unordered_map<std::string, Quantity*>;

void apply_value_part(Quantity& formal, const Name& name, Diagnostics& diagnostics) {
    if (formal.by_value) {
        diagnostics.error(name.at, quoted(name.text) + " is already in the value part");
    }
    // A function in the value part stands for its result, so it is one without parameters (Report
    // 4.7.5.4). A string in the value part is accepted and left as it is.
    if (formal.kind == Kind::procedure && formal.type != Type::none) formal.kind = Kind::simple;
    if (formal.kind == Kind::simple || formal.kind == Kind::array) {
        formal.by_value = true;
    } else if (formal.kind == Kind::unspecified) {
        diagnostics.error(name.at,
                          quoted(name.text) + " is called by value, so it needs a specification");
        formal.kind = Kind::invalid;
    } else if (formal.kind != Kind::string) {
        diagnostics.error(name.at,
                          describe(formal.kind, formal.type) + " cannot be called by value");
    }
}

}  // namespace

std::string key_of(const Program& program, const std::string& identifier, Location at) {
    const Dialect& dialect = program.dialect_at(at);
    std::string key = dialect.folds_case ? to_lower(identifier) : identifier;
    if (dialect.significant_characters == 0 || is_digit(static_cast<char32_t>(key[0])) ||
        key[0] == '#') {
        return key;
    }
    return to_utf8(from_utf8(key).substr(0, dialect.significant_characters));
}

Type held_type(const Program& program, Type type, Location at) {
    return type == Type::integer && program.dialect_at(at).integers_are_reals ? Type::real : type;
}

Procedure& declare_procedure(Program& program, Declaration& declaration, Procedure* parent,
                             Diagnostics& diagnostics) {
    const auto role =
        declaration.body.empty() ? Procedure::Role::external : Procedure::Role::declared;
    Procedure& procedure = program.add_procedure(
        declaration.name(), role,
        held_type(program, result_type(program, declaration), declaration.at), parent);
    procedure.declaration = &declaration;
    declaration.name().quantity = procedure.self;
    if (declaration.damaged) {
        procedure.self->kind = Kind::invalid;
        return procedure;
    }

    Formals formals;
    for (Name& name : declaration.formals) {
        name.quantity = &program.add_quantity(name, Kind::unspecified, Type::none, &procedure);
        name.quantity->role = Quantity::Role::formal;
        procedure.formals.push_back(name.quantity);
        const auto [earlier, is_new] =
            formals.emplace(key_of(program, name.text, name.at), name.quantity);
        if (!is_new) {
            diagnostics.error(name.at, quoted(name.text) + " is a formal parameter twice")
                .note(earlier->second->at, "it is first here");
        }
    }
    const auto formal_named = [&](const Name& name, const char* advice) {
        const auto found = formals.find(key_of(program, name.text, name.at));
        if (found != formals.end()) return found->second;
        diagnostics.error(name.at, quoted(name.text) + " is not a formal parameter of " +
                                       quoted(procedure.self->name) + advice);
        return static_cast<Quantity*>(nullptr);
    };
    for (const Segment& specification : declaration.specifications) {
        for (const Name& name : specification.names) {
            Quantity* formal = formal_named(name, "; a local one is declared after 'begin'");
            if (formal == nullptr) continue;
            if (formal->kind != Kind::unspecified) {
                diagnostics.error(name.at, quoted(name.text) + " is already specified");
            }
            formal->kind = specification.kind;
            formal->type = specification.kind == Kind::switch_
                               ? Type::label
                               : held_type(program, specification.type, name.at);
        }
    }
    for (const Name& name : declaration.values) {
        if (Quantity* formal = formal_named(name, "")) apply_value_part(*formal, name, diagnostics);
    }
    return procedure;
}

namespace {

void report_disagreement(const Procedure& definition, const Quantity& here, const Quantity& there,
                         const std::string& what, Diagnostics& diagnostics) {
    Diagnostic& error =
        diagnostics.error(here.at, "this heading disagrees with the definition of " +
                                       quoted(definition.self->name) + ", " + what);
    if (definition.standard == nullptr) error.note(there.at, "the definition is here");
}

}  // namespace

bool compare_results(const Procedure& heading, const Procedure& definition,
                     Diagnostics& diagnostics) {
    if (heading.type == definition.type) return true;
    report_disagreement(definition, *heading.self, *definition.self,
                        "which is " + describe(Kind::procedure, definition.type), diagnostics);
    return false;
}

void compare_headings(Program& program, const Procedure& heading, const Procedure& definition,
                      Diagnostics& diagnostics) {
    if (heading.self->kind == Kind::invalid || definition.self->kind == Kind::invalid) return;
    const auto disagree = [&](const Quantity& here, const Quantity& there,
                              const std::string& what) {
        report_disagreement(definition, here, there, what, diagnostics);
    };
    if (is_untyped_result(definition.result)) {
        program.untyped_links.push_back({&heading, &definition});
    } else if (!compare_results(heading, definition, diagnostics)) {
        return;
    }
    if (heading.formals.size() != definition.formals.size()) {
        return disagree(*heading.self, *definition.self,
                        "which has " + counted(definition.formals.size(), "parameter"));
    }
    for (std::size_t i = 0; i < heading.formals.size(); ++i) {
        const Quantity& here = *heading.formals[i];
        const Quantity& there = *definition.formals[i];
        if (here.kind == Kind::unspecified || there.kind == Kind::unspecified) continue;
        const std::string parameter = "where parameter " + std::to_string(i + 1) + " is ";
        if (here.kind != there.kind || here.type != there.type) {
            disagree(here, there, parameter + describe(there.kind, there.type));
        } else if (here.by_value != there.by_value) {
            disagree(here, there,
                     parameter + (there.by_value ? "called by value" : "called by name"));
        }
    }
}

}  // namespace a60tocpp
