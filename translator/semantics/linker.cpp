#include "semantics/linker.hpp"

#include <algorithm>

#include "semantics/dialect_procedures.hpp"
#include "semantics/headings.hpp"
#include "semantics/public_variables.hpp"
#include "source/unicode.hpp"
#include "syntax/made.hpp"

namespace a60tocpp {
namespace {

const DialectVariable* find_variable(const Dialect& dialect, const std::string& identifier) {
    const std::string folded = to_lower(identifier);
    const auto is_named = [&](const std::string& name) { return to_lower(name) == folded; };
    for (const DialectVariable& variable : dialect.variables) {
        if (std::any_of(variable.names.begin(), variable.names.end(), is_named)) return &variable;
    }
    return nullptr;
}

bool is_in_capitals(const std::string& identifier) {
    return std::none_of(identifier.begin(), identifier.end(),
                        [](char c) { return c >= 'a' && c <= 'z'; });
}

}  // namespace

Linker::Linker(Program& program, ListDialects builtin_dialects, Diagnostics& diagnostics)
    : program_(program), builtin_dialects_(builtin_dialects), diagnostics_(diagnostics) {
    // Headings with a 'code' body come last, and count only where there is no definition.
    for (const bool wants_body : {true, false}) {
        for (Unit& unit : program.units) {
            for (Declaration& declaration : unit.procedures) {
                const bool has_body = !declaration.body.empty();
                if (has_body == wants_body && !program.is_of_dialect(declaration.at)) {
                    index(declaration);
                }
            }
        }
    }
    for (Unit& unit : program.units) {
        for (Declaration& declaration : unit.variables) {
            declare_public_variables(program, declaration, diagnostics);
            for (const Segment& segment : declaration.segments) {
                for (const Name& name : segment.names) index_variable(name, declaration);
            }
        }
    }
}

void Linker::index_variable(const Name& name, Declaration& declaration) {
    const Member* const other = find_member(name.text, name.at);
    // As with procedures, two files may have an EPS and an eps.
    if (other != nullptr &&
        (other->name->text == name.text || program_.dialect_at(name.at).folds_case ||
         program_.dialect_at(other->name->at).folds_case)) {
        const auto [first, second] = std::minmax(other->name->at, name.at);
        diagnostics_.error(second, quoted(name.text) + " is declared twice")
            .note(first, "it is first declared here");
        return;
    }
    by_name_.emplace(name.text, Member{&name, &declaration});
    by_folded_name_.emplace(to_lower(key_of(program_, name.text, name.at)),
                            Member{&name, &declaration});
}

void Linker::index(Declaration& declaration) {
    const Name& name = declaration.name();
    const auto [named, new_name] = by_name_.emplace(name.text, Member{&name, &declaration});
    by_folded_name_.emplace(to_lower(key_of(program_, name.text, name.at)),
                            Member{&name, &declaration});
    if (declaration.body.empty()) return;
    if (!new_name) {
        diagnostics_.error(name.at, "the procedure " + quoted(name.text) + " is defined twice")
            .note(named->second.name->at, "the other definition is here");
    }
    if (declaration.code_number == 0) return;
    if (const auto [numbered, new_number] =
            by_number_.emplace(declaration.code_number, &declaration);
        !new_number) {
        diagnostics_
            .error(name.at,
                   "two procedures have the code number " + std::to_string(declaration.code_number))
            .note(numbered->second->name().at, "the other one is here");
    }
}

/// Case is ignored if either file's dialect ignores it. It is also ignored between two files if
/// either spelling has no small letters.
const Linker::Member* Linker::find_member(const std::string& identifier, Location at) const {
    if (const auto exact = by_name_.find(identifier); exact != by_name_.end()) {
        return &exact->second;
    }
    const auto folded = by_folded_name_.find(to_lower(key_of(program_, identifier, at)));
    if (folded == by_folded_name_.end()) return nullptr;
    const Name& name = *folded->second.name;
    const bool ignores_case =
        program_.dialect_at(at).folds_case || program_.dialect_at(name.at).folds_case ||
        (name.at.file != at.file && (is_in_capitals(name.text) || is_in_capitals(identifier)));
    return ignores_case ? &folded->second : nullptr;
}

Quantity* Linker::find(const std::string& identifier, Location at) {
    if (identifier == internal::undefined) return &standard(undefined_procedure());
    const Member* const member = program_.is_of_dialect(at) ? nullptr : find_member(identifier, at);
    // A library's SQRT in another file does not capture this file's sqrt, unless they are one name
    // in both files.
    if (member == nullptr ||
        (member->name->text != identifier && member->name->at.file != at.file &&
         !(program_.dialect_at(at).folds_case &&
           program_.dialect_at(member->name->at).folds_case))) {
        if (Quantity* predefined = find_predefined(identifier, at)) return predefined;
    }
    if (member == nullptr) return nullptr;
    return member->declaration->kind == Kind::procedure ? &reach(*member->declaration)
                                                        : member->name->quantity;
}

Quantity* Linker::find_predefined(const std::string& identifier, Location at) {
    const Dialect& dialect = program_.environment.dialect_at(at);
    const auto [known, is_new] = looked_up_.try_emplace({&dialect, identifier});
    if (!is_new) return known->second;
    if (const auto* entry = program_.environment.find(identifier, at)) {
        return known->second = &reach(*entry);
    }

    const DialectVariable* const variable = find_variable(dialect, identifier);
    if (variable == nullptr) return nullptr;
    Quantity*& quantity = variables_[variable->names[0]];
    if (quantity == nullptr) {
        quantity =
            &program_.add_quantity({variable->names[0], at}, Kind::simple,
                                   variable->is_integer ? Type::integer : Type::real, nullptr);
        quantity->own = true;
    }
    return known->second = quantity;
}

const Environment::Entry* Linker::entry_of(const Quantity* procedure) const {
    const auto found = entries_.find(procedure);
    return found != entries_.end() ? found->second : nullptr;
}

Quantity* Linker::overload_for(const Expression& call) {
    const Environment::Entry* const entry = entry_of(call.quantity);
    if (entry == nullptr) return call.quantity;
    return &reach(program_.environment.overload_of(*entry, call.operands.size(), call.at));
}

Quantity& Linker::reach(const Environment::Entry& entry) {
    Quantity& procedure = declare(entry);
    const bool is_new = entries_.emplace(&procedure, &entry).second;
    if (is_new && !entry.settings.caveat.empty()) unannounced_[&procedure] = entry.settings.caveat;
    return procedure;
}

Quantity& Linker::declare(const Environment::Entry& entry) {
    using Body = Environment::Entry::Body;
    if (entry.body == Body::library) return standard(*entry.standard);
    Declaration& declaration = *entry.declaration;
    if (declaration.name().quantity != nullptr) return *declaration.name().quantity;
    Procedure& procedure = declare_dialect_procedure(program_, declaration, diagnostics_);
    if (entry.body == Body::algol) {
        redirect_endless_recursion(program_, declaration, diagnostics_);
        reached_.push_back(&declaration);
    }
    if (entry.body == Body::cpp) procedure.cpp_body = &declaration.code_text->text;
    if (entry.body == Body::lacking) {
        procedure.role = Procedure::Role::declared;
        procedure.is_lacking = true;
        program_.make_body(procedure, program_.undefined(quoted(procedure.self->name) + " " +
                                                             declaration.code_text->text,
                                                         declaration.heading_end));
    }
    return *procedure.self;
}

Quantity& Linker::standard(const StandardProcedure& procedure) {
    Quantity*& quantity = standard_[&procedure];
    if (quantity == nullptr) quantity = program_.add_standard(procedure).self;
    return *quantity;
}

const Environment::Entry* Linker::stand_in(long code_number, Location at) const {
    if (code_number == 0) return nullptr;
    for (const Environment::Entry* entry : program_.environment.entries_at(at)) {
        if (entry->settings.code_number == code_number) return entry;
    }
    return nullptr;
}

Quantity& Linker::reach(Declaration& declaration) {
    if (declaration.name().quantity != nullptr) return *declaration.name().quantity;
    Procedure& procedure = declare_procedure(program_, declaration, nullptr, diagnostics_);
    if (declaration.body.empty()) return *(declaration.name().quantity = &link(procedure));

    // A library procedure that describes the original machine is replaced by the stand-in with its
    // name and code number, which describes this machine.
    const Environment::Entry* replacement = stand_in(declaration.code_number, declaration.at);
    if (replacement != nullptr && procedure.formals.empty() &&
        replacement->declaration->formals.empty() &&
        to_lower(replacement->declaration->name().text) == to_lower(procedure.self->name)) {
        program_.make_body(procedure, call_of(reach(*replacement), {}, declaration.heading_end));
        if (!replacement->settings.caveat.empty()) {
            unannounced_[procedure.self] = replacement->settings.caveat;
        }
    } else {
        reached_.push_back(&declaration);
    }
    return *procedure.self;
}

Quantity& Linker::link(Procedure& heading) {
    const Declaration& declaration = *heading.declaration;
    const Name& name = declaration.name();
    const Member* const member = find_member(name.text, name.at);
    Declaration* const named =
        member != nullptr && !member->declaration->body.empty() ? member->declaration : nullptr;

    Quantity* target = nullptr;
    if (const auto numbered = by_number_.find(declaration.code_number);
        numbered != by_number_.end()) {
        target = &reach(*numbered->second);
        if (named != nullptr && named != numbered->second) {
            diagnostics_
                .warning(name.at, "code number " + std::to_string(declaration.code_number) +
                                      " is that of " + quoted(target->name) +
                                      ", which is called in place of " + quoted(name.text))
                .note(named->name().at, quoted(name.text) + " is here");
        }
    } else if (const Environment::Entry* supplied = stand_in(declaration.code_number, name.at)) {
        target = &reach(*supplied);
    } else if (named != nullptr) {
        target = &reach(*named);
    } else if (Quantity* library = program_.dialect_at(name.at).has(Extension::code_declarations)
                                       ? find_predefined(name.text, name.at)
                                       : nullptr) {
        return *library;
    } else if (Quantity* provided = replacement_of_machine_code(heading)) {
        return *provided;
    } else {
        if (declaration.is_machine_code) {
            diagnostics_.warning(name.at, quoted(name.text) +
                                              " is machine code, and is left for you to supply, in "
                                              "C++ or as ALGOL in another file");
        }
        if (member != nullptr && member->name->text == name.text &&
            member->declaration->kind != Kind::procedure) {
            diagnostics_
                .error(name.at,
                       quoted(name.text) + " is a variable of the library, and no procedure")
                .note(member->name->at, "it is declared here");
        }
        target = externals_.emplace(name.text, heading.self).first->second;
        heading.parent = heading.self->owner = nullptr;
    }
    if (target != heading.self && target->procedure != nullptr) {
        compare_headings(program_, heading, *target->procedure, diagnostics_);
    }
    return *target;
}

/// Gives the dialect's procedure with the name and the heading of one in machine code, if any.
Quantity* Linker::replacement_of_machine_code(const Procedure& heading) {
    const Name& name = heading.declaration->name();
    const Environment::Entry* const entry = program_.environment.find(name.text, name.at);
    if (!heading.declaration->is_machine_code || entry == nullptr ||
        entry->body == Environment::Entry::Body::lacking) {
        return nullptr;
    }
    Quantity& provided = reach(*entry);
    Diagnostics disagreements;
    compare_headings(program_, heading, *provided.procedure, disagreements);
    if (disagreements.has_errors()) return nullptr;
    diagnostics_
        .warning(name.at, quoted(name.text) +
                              " is machine code; the dialect's procedure of that name is used")
        .concerns_machine = true;
    return &provided;
}

void Linker::note_use(const Quantity& procedure, Location at) {
    if (procedure.procedure->is_lacking) {
        diagnostics_
            .warning(at, program_.quoted_name(procedure.name, at) + " " +
                             procedure.procedure->declaration->code_text->text +
                             ", so reaching this is a fault")
            .concerns_machine = true;
    }
    const auto found = unannounced_.find(&procedure);
    if (found == unannounced_.end()) return;
    diagnostics_
        .warning(at, program_.quoted_name(procedure.name, at) +
                         " depends on the machine; here it " + found->second)
        .concerns_machine = true;
    unannounced_.erase(found);
}

void Linker::suggest(Suggester& suggester, Location at, const NameFilter& fits) const {
    const auto consider = [&](const Name& name, const Declaration& declaration) {
        if (fits({declaration.kind, declaration.type, !declaration.formals.empty(),
                  name.quantity})) {
            suggester.consider(name.text);
        }
    };
    for (const auto& entry : by_name_) consider(*entry.second.name, *entry.second.declaration);
    for (const Environment::Entry* entry : program_.environment.entries_at(at)) {
        const Name& name = entry->declaration->name();
        if (name.text[0] != '#' || is_in_capitals(name.text)) consider(name, *entry->declaration);
    }
}

std::vector<std::string_view> Linker::dialects_with(const std::string& identifier) const {
    std::vector<std::string_view> names;
    if (builtin_dialects_ == nullptr) return names;
    for (const Dialect& dialect : builtin_dialects_()) {
        if (dialect.procedure_names.count(to_lower(identifier)) != 0 ||
            find_variable(dialect, identifier) != nullptr) {
            names.push_back(dialect.name);
        }
    }
    return names;
}

}  // namespace a60tocpp
