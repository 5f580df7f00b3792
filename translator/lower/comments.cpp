#include "lower/comments.hpp"

#include <algorithm>

#include "lower/end_comments.hpp"

namespace a60tocpp::lower {

using Place = cpp::Remark::Place;

const Comment* title_comment(const Unit& library, const Remarks& remarks) {
    const auto& procedures = library.procedures;
    if (procedures.empty() || remarks.paragraphs.count(procedures.front().at) == 0) return nullptr;
    if (!library.variables.empty() && library.variables.front().at < procedures.front().at) {
        return nullptr;
    }
    const auto [begin, end] = remarks.before.equal_range(procedures.front().at);
    return begin == end ? nullptr : &begin->second;
}

const Comment* title_comment(const Procedure& main, const Remarks& remarks) {
    const Statement& block = *main.body;
    const Location first =
        block.declarations.empty() ? block.body.front().at : block.declarations.front().at;
    const auto [begin, end] = remarks.before.equal_range(first);
    const bool is_for_procedure =
        !block.declarations.empty() && block.declarations.front().kind == Kind::procedure &&
        std::distance(begin, end) == 1 && remarks.paragraphs.count(first) == 0;
    return begin == end || is_for_procedure ? nullptr : &begin->second;
}

void add_comment(Site& site, const Comment& comment) {
    if (comment.is_delimiter || &comment == site.context.title ||
        !site.context.placed_comments.insert(&comment).second) {
        return;
    }
    note_comment(site, comment.text);
    if (comment.after_blank_line) site.add(cpp::Blank{});
    site.add(cpp::Remark{comment.text, comment.trails ? Place::beside : Place::above,
                         comment.column, comment.at});
}

void add_title(Site& site) {
    if (const Comment* comment = std::exchange(site.context.title, nullptr)) {
        add_comment(site, *comment);
    }
}

void add_remarks(Site& site, Location at) {
    const Remarks& remarks = site.context.remarks;
    for (auto [entry, last] = remarks.before.equal_range(at); entry != last; ++entry) {
        add_comment(site, entry->second);
    }
    if (remarks.paragraphs.count(at) != 0) site.add(cpp::Blank{});
}

void add_procedure_remarks(Site& site, const Declaration& declaration) {
    add_remarks(site, declaration.at);
    const auto& comments = site.context.remarks.before;
    const auto last = comments.upper_bound(std::max(declaration.at, declaration.heading_end));
    for (auto entry = comments.upper_bound(declaration.at); entry != last; ++entry) {
        const Comment& comment = entry->second;
        if (!comment.is_delimiter) {
            site.add(cpp::Remark{comment.text, Place::above, comment.column, comment.at});
        }
    }
}

void add_end_comment(Site& site, const Statement& block, Place place) {
    const auto& comments = site.context.remarks.after_end;
    const auto found = comments.find(block.end);
    if (found == comments.end() || !site.context.placed_comments.insert(&found->second).second ||
        only_marks_end(site, block, found->second.text)) {
        return;
    }
    site.add(cpp::Remark{found->second.text, place, found->second.column, found->second.at});
}

const std::string* delimiter_before(const Site& site, Location parameter) {
    const auto& comments = site.context.remarks.before;
    const auto found = comments.find(parameter);
    const bool is_written = found != comments.end() && found->second.is_delimiter &&
                            site.enclosing.procedure->role != Procedure::Role::adaptor;
    return is_written ? &found->second.text : nullptr;
}

}  // namespace a60tocpp::lower
