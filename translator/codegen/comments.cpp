// Comments and paragraph breaks, put back by their positions.
#include <algorithm>

#include "codegen/literals.hpp"
#include "codegen/writer.hpp"
#include "source/unicode.hpp"

namespace a60tocpp {

void Writer::write_comment(const Comment& comment) {
    if (comment.is_delimiter || &comment == title_) return;
    std::vector<std::string> lines = lines_of(comment);
    if (comment.trails && lines.size() == 1 && code_->add_remark(lines[0])) return;
    if (comment.after_blank_line) code_->blank();
    for (std::string& line : lines) code_->comment(std::move(line));
}

void Writer::write_remarks(Location at) {
    for (auto [entry, last] = remarks_.before.equal_range(at); entry != last; ++entry) {
        write_comment(entry->second);
    }
    if (remarks_.paragraphs.count(at) != 0) code_->blank();
}

/// Those within the heading go above it too.
void Writer::write_procedure_remarks(const Declaration& declaration) {
    write_remarks(declaration.at);
    const auto last =
        remarks_.before.upper_bound(std::max(declaration.at, declaration.heading_end));
    for (auto entry = remarks_.before.upper_bound(declaration.at); entry != last; ++entry) {
        Comment comment = entry->second;
        comment.trails = comment.after_blank_line = false;
        write_comment(comment);
    }
}

/// One that only repeats the name of its procedure says nothing in C++.
void Writer::write_end_comment(const Statement& block) {
    const auto found = remarks_.after_end.find(block.end);
    if (found == remarks_.after_end.end()) return;
    std::string joined = to_lower(found->second.text);
    joined.erase(std::remove(joined.begin(), joined.end(), ' '), joined.end());
    const Procedure& procedure = *function_->procedure;
    if (procedure.role == Procedure::Role::declared && joined == to_lower(procedure.self->name)) {
        return;
    }
    std::vector<std::string> lines = lines_of(found->second);
    if (lines.size() == 1) return code_->remark_on_closing(std::move(lines[0]));
    for (std::string& line : lines) code_->comment(std::move(line));
}

std::string Writer::delimiter_before(Location parameter) const {
    const auto found = remarks_.before.find(parameter);
    if (found == remarks_.before.end() || !found->second.is_delimiter ||
        (function_ != nullptr && function_->procedure->role == Procedure::Role::adaptor)) {
        return "";
    }
    std::string words;
    for (const std::string& line : lines_of(found->second)) {
        if (const std::size_t first = line.find_first_not_of(' '); first != line.npos) {
            words += line.substr(first) + " ";
        }
    }
    return "/* " + words + "*/ ";
}

/// The comment that opens a program is about all of it, unless it leads straight into a procedure.
const Comment* Writer::title_comment() const {
    if (program_.main == nullptr) {
        const auto& procedures = program_.units.front().procedures;
        if (procedures.empty() || remarks_.paragraphs.count(procedures.front().at) == 0) {
            return nullptr;
        }
        const auto [begin, end] = remarks_.before.equal_range(procedures.front().at);
        return begin == end ? nullptr : &begin->second;
    }
    const Statement& block = *program_.main->body;
    const Location first =
        block.declarations.empty() ? block.body.front().at : block.declarations.front().at;
    const auto [begin, end] = remarks_.before.equal_range(first);
    const bool is_for_procedure =
        !block.declarations.empty() && block.declarations.front().kind == Kind::procedure &&
        std::distance(begin, end) == 1 && remarks_.paragraphs.count(first) == 0;
    return begin == end || is_for_procedure ? nullptr : &begin->second;
}

}  // namespace a60tocpp
