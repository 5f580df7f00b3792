// The whole output: a program, a library, or a library as a header.
#include <algorithm>

#include "codegen/layout.hpp"
#include "codegen/literals.hpp"
#include "codegen/writer.hpp"

namespace a60tocpp {

using Role = Procedure::Role;

Writer::Writer(const Facts& facts, const Sources& sources, const Remarks& remarks,
               const OutputOptions& options, Diagnostics& diagnostics)
    : facts_(facts),
      program_(*facts.program),
      sources_(sources),
      remarks_(remarks),
      options_(options),
      diagnostics_(diagnostics),
      names_(facts),
      library_(names_, program_.main == nullptr),
      title_(title_comment()) {
    index_labels();
}

std::string Writer::write_file() {
    const Procedure* const main = program_.main;
    Code file;
    code_ = &file;
    Code externals = captured([&] { write_externals(); });
    Code members = captured([&] {
        write_globals();
        write_functions();
        if (main == nullptr) return write_remarks(program_.units.back().end);
        code_->at = main->body->at;
        code_->open("void main_program()");
        write_body(*main);
        code_->close();
        write_remarks(program_.units[main->body->at.file].end);
    });
    // A host is going to catch faults, even if these routines happen to have none.
    const std::string entry =
        main != nullptr ? library_.qualified("run", "run") : library_.qualified("Fault", "fault");

    write_preamble();
    if (main == nullptr) {
        externals.append(std::move(members));
        write_namespace(options_.name_space, library_.using_declaration(), std::move(externals));
    } else {
        if (!externals.empty()) {
            write_namespace(options_.name_space, "using a60::integer, a60::real;",
                            std::move(externals));
        }
        write_namespace("", library_.using_declaration(), std::move(members));
        file.line("int main() { return " + entry + "(main_program); }");
    }
    return lay_out(file, {used_labels_, options_.line_directives ? &sources_ : nullptr},
                   diagnostics_);
}

void Writer::write_preamble() {
    if (program_.main != nullptr) write_remarks(program_.main->body->at);
    if (const Comment* title = std::exchange(title_, nullptr)) write_comment(*title);
    if (options_.header) code_->directive("#pragma once");
    code_->blank();
    for (std::string& include : library_.includes()) code_->directive(std::move(include));
    code_->blank();
}

void Writer::write_namespace(const std::string& name, const std::string& using_declaration,
                             Code members) {
    const std::string head = name.empty() ? "namespace" : "namespace " + name;
    code_->line(head + " {");
    code_->blank();
    if (!using_declaration.empty()) code_->line(using_declaration);
    code_->blank();
    code_->append(std::move(members));
    code_->blank();
    code_->line("}");
    code_->add_remark(head);
    code_->blank();
}

void Writer::write_externals() {
    for (const Procedure* procedure : functions_in_order()) {
        if (procedure->role != Role::external) continue;
        write_procedure_remarks(*procedure->declaration);
        code_->comment("To be defined in C++.");
        write_heading(*procedure, false);
        code_->blank();
    }
}

/// The outermost variables that functions use, and own ones that two functions share.
void Writer::write_globals() {
    Function context{&program_.procedures.front()};
    function_ = &context;
    std::unordered_set<const Statement*> blocks;
    std::vector<std::string> exits;
    bool exits_are_live = true;
    for (const Quantity& quantity : program_.quantities) {
        if (!is_global_data(quantity)) continue;
        if (quantity.role == Quantity::Role::label) {
            if (!facts_[quantity].has_exit) continue;
            exits.push_back(names_.exit(quantity));
            exits_are_live = exits_are_live && facts_[quantity].live;
        } else if (quantity.block == nullptr) {
            code_->line(unused_mark(quantity) + storage_of(quantity) +
                        library_.type(quantity.type) + " " + names_[quantity] + " = 0;");
        } else if (blocks.insert(quantity.block).second) {
            for (const Declaration& declaration : quantity.block->declarations) {
                write_global(declaration);
            }
        }
    }
    if (!exits.empty()) {
        code_->line((exits_are_live ? "" : "[[maybe_unused]] ") +
                    library_.qualified("Exit", "exit") + " " + comma_list(exits) + ";");
    }
    code_->blank();
    function_ = nullptr;
}

void Writer::write_global(const Declaration& declaration) {
    code_->at = declaration.at;
    if (is_all_global(declaration)) write_remarks(declaration.at);
    if (declaration.kind == Kind::simple) write_variables(declaration, true);
    if (declaration.kind != Kind::array) return;
    write_arrays(declaration, true);
    for (const Segment& segment : declaration.segments) {
        for (const Name& name : segment.names) {
            const Quantity& array = *name.quantity;
            if (program_.main != nullptr || !array.outermost || !is_global_data(array) ||
                has_constant_bounds(array)) {
                continue;
            }
            diagnostics_.error(array.at, "an exported procedure uses " + quoted(array.name) +
                                             ", so its bounds must be integer literals");
        }
    }
}

/// Libraries come before the program that uses them, and each keeps the order of its source.
std::vector<const Procedure*> Writer::functions_in_order() const {
    std::vector<const Procedure*> functions;
    std::copy_if(facts_.callees_first.begin(), facts_.callees_first.end(),
                 std::back_inserter(functions), [&](const Procedure* p) {
                     return p->declaration != nullptr && p->at_namespace_scope() &&
                            facts_[*p].translated;
                 });
    const auto place = [&](const Procedure* p) {
        const bool in_main_file =
            program_.main != nullptr && p->self->at.file == program_.main->body->at.file;
        return std::tuple(in_main_file, p->self->at, p->id);
    };
    std::sort(functions.begin(), functions.end(),
              [&](auto* a, auto* b) { return place(a) < place(b); });
    return functions;
}

void Writer::write_functions() {
    std::vector<const Procedure*> functions = functions_in_order();
    functions.erase(std::remove_if(functions.begin(), functions.end(),
                                   [](auto* p) { return p->body == nullptr; }),
                    functions.end());

    std::vector<std::size_t> position(program_.procedures.size(), SIZE_MAX);
    for (std::size_t i = 0; i < functions.size(); ++i) position[functions[i]->id] = i;
    std::vector<bool> is_used_early(functions.size());
    for (const Procedure* user : facts_.callees_first) {
        for (const Procedure* used : facts_[*user].mentions) {
            const std::size_t defined_at = position[used->id];
            if (defined_at != SIZE_MAX && position[user->function().id] < defined_at) {
                is_used_early[defined_at] = true;
            }
        }
    }
    for (std::size_t i = 0; i < functions.size(); ++i) {
        if (is_used_early[i]) write_heading(*functions[i], false);
    }
    for (const Procedure* function : functions) write_function(*function);
    code_->blank();
}

std::string generate(const Facts& facts, const Sources& sources, const Remarks& remarks,
                     const OutputOptions& options, Diagnostics& diagnostics) {
    return Writer(facts, sources, remarks, options, diagnostics).write_file();
}

}  // namespace a60tocpp
