#include "lower/public_variables.hpp"

#include "lower/declarations.hpp"
#include "lower/documentation.hpp"

namespace a60tocpp::lower {
namespace {

/// Gives the comments above the declaration and within it, and the one that ends its last line.
std::vector<const Comment*> comments_on(const Site& site, const Unit& unit,
                                        const Declaration& declaration) {
    const Location next =
        &declaration == &unit.variables.back() ? unit.end : std::next(&declaration)->at;
    const Segment& segment = declaration.segments.back();
    const Location last =
        segment.expressions.empty() ? segment.names.back().at : segment.expressions.back().at;
    const SourceFile& source = (*site.facts().program->sources)[last.file];
    const auto& all = site.context.remarks.before;
    std::vector<const Comment*> comments;
    for (auto entry = all.lower_bound(declaration.at);
         entry != all.end() && entry->first.file == last.file; ++entry) {
        const Comment& comment = entry->second;
        const bool is_beside = comment.trails && !(next < entry->first) &&
                               source.line_of(comment.at.offset) == source.line_of(last.offset);
        if (last < entry->first && !is_beside) break;
        if (site.context.placed_comments.count(&comment) == 0) comments.push_back(&comment);
    }
    return comments;
}

}  // namespace

std::vector<const Quantity*> add_public_variables(Site& site) {
    const Program& program = *site.facts().program;
    std::vector<const Quantity*> added;
    for (const Unit& unit : program.units) {
        for (const Declaration& declaration : unit.variables) {
            std::vector<const Comment*> comments = comments_on(site, unit, declaration);
            for (const Segment& segment : declaration.segments) {
                for (const Name& name : segment.names) {
                    if (!site.facts()[*name.quantity].global) continue;
                    site.at = name.at;
                    if (program.is_library) {
                        site.add(cpp::Blank{});
                        add_documentation(site, *name.quantity, comments);
                    } else {
                        for (const Comment* comment : comments) {
                            site.add(cpp::Remark{comment->text, cpp::Remark::Place::above,
                                                 comment->column, comment->at});
                        }
                    }
                    add_global(site, *added.emplace_back(name.quantity), segment);
                    site.context.placed_comments.insert(comments.begin(), comments.end());
                    comments.clear();
                }
            }
        }
    }
    if (!added.empty()) site.add(cpp::Blank{});
    return added;
}

}  // namespace a60tocpp::lower
