#include "lower/members.hpp"

#include <algorithm>

#include "lower/bodies.hpp"
#include "lower/declarations.hpp"
#include "lower/documentation.hpp"
#include "lower/overloads.hpp"
#include "lower/procedures.hpp"

namespace a60tocpp::lower {
namespace {

void add_early_prototypes(Site& site, const std::vector<const Procedure*>& functions) {
    const Facts& facts = site.facts();
    std::unordered_map<const Procedure*, std::size_t> positions;
    for (const Procedure* function : functions) positions.emplace(function, positions.size());

    std::vector<bool> is_used_early(functions.size());
    for (const Procedure* user : facts.callees_first) {
        const auto used_at = positions.find(&user->function());
        if (used_at == positions.end()) continue;
        for (const Procedure* used : facts[*user].mentions) {
            const auto defined_at = positions.find(used);
            if (defined_at != positions.end() && used_at->second < defined_at->second) {
                is_used_early[defined_at->second] = true;
            }
        }
    }
    for (std::size_t i = 0; i < functions.size(); ++i) {
        if (is_used_early[i]) add_prototype(site, *functions[i]);
    }
}

}  // namespace

Members find_members(const Facts& facts, Diagnostics& diagnostics) {
    const Program& program = *facts.program;
    std::vector<const Procedure*> functions;
    std::copy_if(facts.callees_first.begin(), facts.callees_first.end(),
                 std::back_inserter(functions), [&](const Procedure* p) {
                     return p->declaration != nullptr && p->at_namespace_scope() &&
                            facts[*p].translated;
                 });
    const auto place = [&](const Procedure* p) {
        const bool in_main_file =
            !program.is_library && p->self->at.file == program.mains[0]->body->at.file;
        return std::tuple(!program.is_of_dialect(p->self->at), in_main_file, p->self->at, p->id);
    };
    std::sort(functions.begin(), functions.end(),
              [&](auto* a, auto* b) { return place(a) < place(b); });
    return {std::move(functions), find_globals(facts, diagnostics)};
}

void add_members(Site& site, const Members& members) {
    add_globals(site, members.globals);
    std::vector<const Procedure*> defined;
    std::copy_if(members.functions.begin(), members.functions.end(), std::back_inserter(defined),
                 [](auto* p) { return p->body != nullptr; });
    add_early_prototypes(site, defined);
    for (const Procedure* function : defined) {
        site.add(cpp::Blank{});
        add_documentation(site, *function);
        add_function(site, *function);
        add_overload(site, *function);
    }
    site.add(cpp::Blank{});
}

void add_main_program(Site& site, cpp::File& file, const Procedure& main) {
    cpp::Variable& name = site.context.symbols.entities.add_variable("main_program", {}, true);
    file.main_program = &name;
    site.at = main.body->at;
    cpp::Function function;
    add_body(function, site, main);
    site.add(cpp::Define{&name, std::move(function)});
}

void qualify(Context& context, const Quantity& member) {
    context.symbols.renew(member, context.options.name_space + "::" + context.symbols[member].name)
        .is_qualified = true;
}

std::string_view header_for_hosts(const Facts& facts) {
    const auto& quantities = facts.program->quantities;
    const bool takes_arrays =
        std::any_of(quantities.begin(), quantities.end(), [&](const Quantity& q) {
            return q.kind == Kind::array && q.is_formal() && q.owner->exported &&
                   facts[q.owner->function()].translated;
        });
    return takes_arrays ? "view" : "fault";
}

}  // namespace a60tocpp::lower
