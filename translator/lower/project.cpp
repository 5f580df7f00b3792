#include "lower/project.hpp"

#include <boost/algorithm/string/replace.hpp>
#include <map>

#include "lower/comments.hpp"
#include "lower/declarations.hpp"
#include "lower/documentation.hpp"
#include "lower/file_names.hpp"
#include "lower/overloads.hpp"
#include "lower/procedures.hpp"
#include "lower/public_variables.hpp"

namespace a60tocpp::lower {
namespace {

using FileKind = cpp::File::Kind;

/// What goes into one source of the project.
struct Part {
    Members members;
    std::vector<const Part*> uses;
    std::vector<const Part*> uses_of_kernels;  // which are defined in the header
    cpp::File* header = nullptr;
};

class Project {
public:
    Project(cpp::Output& output, Context& context)
        : output_(output),
          context_(context),
          program_(*context.facts.program),
          names_(output.project),
          headers_("include/" + output.project + "/"),
          routines_(program_.units.size()) {}

    void divide(const Members& all) {
        for (const Procedure* function : all.functions) {
            part_of(*function).members.functions.push_back(function);
        }
        for (const Quantity* global : all.globals) {
            part_of(*global).members.globals.push_back(global);
        }
        for (const Procedure* user : context_.facts.callees_first) {
            if (user->body == nullptr) continue;
            for (const Procedure* used : context_.facts[*user].mentions) {
                if (used->declaration != nullptr && used->at_namespace_scope() &&
                    program_.main_of(*used) == nullptr) {
                    Part& part = part_of(user->function());
                    (context_.facts[*user].is_kernel ? part.uses_of_kernels : part.uses)
                        .push_back(&part_of(*used));
                }
            }
        }
    }

    void add_files() {
        cpp::File& interface =
            add_file(FileKind::declarations, headers_ + output_.project + ".hpp");
        add_note(interface, "All the routines, and what it takes to call them.");
        interface.headers = {"view"};
        if (!variables_.members.globals.empty() || program_.has_public_variables) {
            interface.includes.push_back(&add_variables());
        }
        for (std::size_t file = 0; file < routines_.size(); ++file) {
            if (!routines_[file].members.functions.empty()) {
                interface.includes.push_back(&add_header(file));
            }
        }
        for (std::size_t file = 0; file < routines_.size(); ++file) {
            Part& part = routines_[file];
            if (part.header != nullptr) include(*part.header, part.uses_of_kernels);
            if (needs_source(part)) add_source(file);
        }
        for (const Part& part : routines_) {
            for (const Procedure* function : part.members.functions) {
                qualify(context_, *function->self);
            }
        }
        for (const Quantity* variable : variables_.members.globals) qualify(context_, *variable);
        for (const Procedure* main : program_.mains) add_program(*main);
    }

private:
    Part& part_of(const Procedure& function) {
        const Procedure* const main = program_.main_of(function);
        return main != nullptr ? programs_[main] : routines_[function.self->at.file];
    }

    Part& part_of(const Quantity& global) {
        if (const Procedure* main = program_.main_of(global)) return programs_[main];
        return global.owner != nullptr ? routines_[global.at.file] : variables_;
    }

    [[nodiscard]] std::string name_of(std::size_t file) const {
        return base_name((*program_.sources)[file].name());
    }

    cpp::File& add_file(FileKind kind, std::string path) {
        cpp::File& file = output_.files.emplace_back(cpp::File{kind});
        file.path = std::move(path);
        return file;
    }

    static void add_note(cpp::File& file, std::string text) {
        file.title.push_back(cpp::statement(cpp::Remark{std::move(text)}, {}));
        file.title.push_back(cpp::statement(cpp::Blank{}, {}));
    }

    void add_origin(cpp::File& file, std::size_t source) const {
        add_note(file, "Ported from " + printable(name_of(source)) + " by a60tocpp.");
    }

    /// Fills a file by calling `fill` with two sites: one for its members and one for its title.
    template <class Fill>
    void fill(cpp::File& file, const Comment* title, Fill fill) {
        EnclosingFunction outside{&program_.procedures.front(), &file.members};
        Site members{context_, outside, file.members, {}};
        Site top = members.into(file.title);
        context_.title = title;
        fill(members, top);
        add_title(top);
        file.has_suspect_text = std::exchange(context_.has_suspect_text, false);
    }

    static void include(cpp::File& file, std::vector<const Part*> parts) {
        std::sort(parts.begin(), parts.end());
        for (const Part* used : parts) {
            const auto& includes = file.includes;
            if (used->header != &file &&
                std::find(includes.begin(), includes.end(), used->header) == includes.end()) {
                file.includes.push_back(used->header);
            }
        }
    }

    void include_what_is_used(cpp::File& file, const Part& part) const {
        if (variables_.header != nullptr) file.includes.push_back(variables_.header);
        include(file, part.uses);
    }

    [[nodiscard]] bool needs_source(const Part& part) const {
        const auto& functions = part.members.functions;
        return std::any_of(functions.begin(), functions.end(),
                           [&](const Procedure* p) { return !context_.facts[*p].is_kernel; });
    }

    /// If so, a host that includes just this part's header needs them too.
    [[nodiscard]] bool uses_public_variables(const Part& part) const {
        const auto& functions = part.members.functions;
        return std::any_of(functions.begin(), functions.end(), [&](const Procedure* p) {
            const Contract* const contract = context_.facts.contract_of(*p);
            return contract != nullptr && (!contract->reads.empty() || !contract->sets.empty() ||
                                           contract->may_use_any_variable);
        });
    }

    void add_final_remarks(Site& site, std::size_t file) const {
        const Unit& unit = program_.units[file];
        if (unit.programs.empty() || program_.mains.empty()) add_remarks(site, unit.end);
    }

    cpp::File& add_variables() {
        cpp::File& header =
            add_file(FileKind::declarations, headers_ + names_.of_routines("variables") + ".hpp");
        add_note(header, "The variables that the routines share with their callers.");
        fill(header, nullptr, [&](Site& site, Site&) {
            std::vector<const Quantity*>& all = variables_.members.globals;
            const std::vector<const Quantity*> added = add_public_variables(site);
            add_globals(site, all);
            all.insert(all.end(), added.begin(), added.end());
        });
        return *(variables_.header = &header);
    }

    cpp::File& add_header(std::size_t file) {
        Part& part = routines_[file];
        stems_[file] = names_.of_routines(name_of(file));
        cpp::File& header = add_file(FileKind::declarations, headers_ + stems_[file] + ".hpp");
        add_origin(header, file);
        if (uses_public_variables(part)) header.includes.push_back(variables_.header);
        fill(header, title_comment(program_.units[file], context_.remarks), [&](Site& site, Site&) {
            for (const Procedure* function : part.members.functions) {
                add_documentation(site, *function);
                context_.facts[*function].is_kernel ? add_function(site, *function)
                                                    : add_prototype(site, *function);
                add_overload(site, *function);
                site.add(cpp::Blank{});
            }
            if (!needs_source(part)) add_final_remarks(site, file);
        });
        return *(part.header = &header);
    }

    const cpp::File& prelude() {
        if (prelude_ == nullptr) {
            prelude_ = &add_file(FileKind::prelude, "src/prelude.hpp");
            add_note(*prelude_,
                     "What the sources take from the support library. It stays out of the public "
                     "headers, where it would clash with <cmath>.");
        }
        return *prelude_;
    }

    void add_source(std::size_t file) {
        Part& part = routines_[file];
        const std::vector<const cpp::File*> relied_on{part.header, &prelude()};
        cpp::File& source = add_file(FileKind::definitions, "src/" + stems_[file] + ".cpp");
        source.includes = source.relies_on = relied_on;
        include_what_is_used(source, part);
        fill(source, nullptr, [&](Site& site, Site&) {
            add_globals(site, part.members.globals);
            for (const Procedure* function : part.members.functions) {
                if (!context_.facts[*function].is_kernel) add_function(site, *function);
            }
            add_final_remarks(site, file);
        });
    }

    void add_program(const Procedure& main) {
        Part& part = programs_[&main];
        const std::size_t file = main.body->at.file;
        cpp::File& source =
            add_file(FileKind::program, "programs/" + names_.of_program(name_of(file)) + ".cpp");
        source.source = file;
        // So many programs are built as one executable, which takes far less time.
        constexpr std::size_t few_programs = 8;
        if (program_.mains.size() > few_programs) {
            source.own_namespace = names_.namespace_of(source.stem());
        }
        add_origin(source, file);
        include_what_is_used(source, part);
        fill(source, title_comment(main, context_.remarks), [&](Site& site, Site& title) {
            add_members(site, part.members);
            add_main_program(site, source, main);
            add_remarks(title, main.body->at);
            const Unit& unit = program_.units[file];
            if (main.body == &unit.programs.back()) add_remarks(site, unit.end);
        });
    }

    cpp::Output& output_;
    Context& context_;
    const Program& program_;
    FileNames names_;
    std::string headers_;         // the folder of the public headers
    std::vector<Part> routines_;  // by source
    std::map<std::size_t, std::string> stems_;
    std::map<const Procedure*, Part> programs_;
    Part variables_;
    cpp::File* prelude_ = nullptr;
};

}  // namespace

void add_project(cpp::Output& output, Context& context, const Members& all) {
    output.project = boost::replace_all_copy(output.name_space, "::", "_");
    Project project(output, context);
    project.divide(all);
    project.add_files();
}

}  // namespace a60tocpp::lower
