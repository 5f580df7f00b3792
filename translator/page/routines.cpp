#include "page/routines.hpp"

#include <algorithm>
#include <map>

#include "rewrite/snake_case.hpp"

namespace a60tocpp::page {
namespace {

Location end_of(const Statement& body, Location heading_end) {
    Location end = heading_end;
    const auto reach = [&](Location at) {
        if (at.file == end.file) end = std::max(end, at);
    };
    for_each_statement(body, [&](const Statement& s) { reach(s.at), reach(s.end); });
    for_each_part_within(body, [&](const Expression& e) { reach(e.at); });
    return end;
}

Location heading_end_of(const Declaration& declaration) {
    Location end = declaration.name().at;
    for (const Name& name : declaration.formals) end = std::max(end, name.at);
    for (const Name& name : declaration.values) end = std::max(end, name.at);
    for (const Segment& specification : declaration.specifications) {
        for (const Name& name : specification.names) end = std::max(end, name.at);
    }
    return end;
}

}  // namespace

std::vector<OutlineEntry> outline_of(const Facts& facts, const cpp::Output& output) {
    const Program& program = *facts.program;
    std::map<Location, std::string> cpp_names;
    for (const cpp::File& file : output.files) {
        for (const cpp::Statement& member : file.members) {
            if (const auto* define = member.as<cpp::Define>()) {
                cpp_names.emplace(member.at, define->name->name);
            }
        }
    }

    // A private copy has the position of its original, which comes first and so keeps the entry.
    std::map<Location, OutlineEntry> outline;
    for (const Procedure& procedure : program.procedures) {
        const bool is_main =
            std::count(program.mains.begin(), program.mains.end(), &procedure) != 0;
        if (!is_main && procedure.declaration == nullptr) continue;
        const Location at = is_main ? procedure.body->at : procedure.self->at;
        if (procedure.role == Procedure::Role::switch_ || program.is_of_dialect(at)) continue;
        const Location heading_end = is_main ? at : heading_end_of(*procedure.declaration);
        std::size_t depth = 0;
        for (const Procedure* p = procedure.parent; p != nullptr; p = p->parent) ++depth;
        const std::string name = is_main ? base_name((*program.sources)[at.file].name())
                                         : written_name(*procedure.self, *program.sources);
        outline.emplace(
            at, OutlineEntry{
                    name, cpp_names[at], at, heading_end,
                    procedure.body != nullptr ? end_of(*procedure.body, heading_end) : heading_end,
                    depth, facts[procedure].translated});
    }
    std::vector<OutlineEntry> in_order;
    in_order.reserve(outline.size());
    for (auto& entry : outline) in_order.push_back(std::move(entry.second));
    return in_order;
}

}  // namespace a60tocpp::page
