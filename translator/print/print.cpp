#include "print/print.hpp"

#include <unordered_map>

#include "print/hosts.hpp"
#include "print/layout.hpp"
#include "print/naming.hpp"
#include "print/statements.hpp"

namespace a60tocpp::print {
namespace {

void write_namespace(Lines& lines, const std::string& head, Document using_declaration,
                     Lines members) {
    lines.line(Document(head) << " {");
    lines.blank();
    if (!using_declaration.items().empty()) lines.line(std::move(using_declaration));
    lines.blank();
    lines.append(std::move(members));
    lines.blank();
    lines.line(Document("}"));
    lines.add_remark(head);
    lines.blank();
}

void write_header_namespace(Lines& lines, const std::string& head, cpp::File& file,
                            Document using_declaration, Lines members) {
    const std::set<std::string> names = endangered_names(file);
    if (!names.empty()) lines.comment("Some system headers define these names as macros.");
    for (const std::string& name : names) {
        lines.directive("#pragma push_macro(\"" + name + "\")");
        lines.directive("#undef " + name);
    }
    lines.blank();
    write_namespace(lines, head, std::move(using_declaration), std::move(members));
    for (const std::string& name : names) lines.directive("#pragma pop_macro(\"" + name + "\")");
}

using LibraryUses = std::unordered_map<const cpp::File*, LibraryUse>;

/// A source's own header comes first, and what is private to the project last.
void write_includes(Lines& lines, const cpp::File& file, const LibraryUse& library) {
    constexpr std::string_view public_folder = "include/";
    std::vector<std::string> private_names;
    for (const cpp::File* included : file.includes) {
        if (included->kind == cpp::File::Kind::prelude) {
            private_names.push_back(included->path.substr(included->path.find('/') + 1));
            continue;
        }
        lines.directive("#include <" + included->path.substr(public_folder.size()) + ">");
        if (file.kind == cpp::File::Kind::definitions && included == file.includes.front()) {
            lines.blank();
        }
    }
    lines.blank();
    for (std::string& include : library.includes()) lines.directive(std::move(include));
    lines.blank();
    for (const std::string& name : private_names) lines.directive("#include \"" + name + "\"");
    lines.blank();
}

Lines lines_of_file(const cpp::Output& output, cpp::File& file, LibraryUses& uses) {
    using Kind = cpp::File::Kind;
    // The members are printed first, because that finds out which includes they need.
    LibraryUse& library = uses.at(&file);
    Lines externals;
    Lines members;
    write(externals, file.externals, library);
    if (file.has_suspect_text) {
        members.directive("A60_BEGIN_SUSPECT_TEXT");
        members.blank();
    }
    write(members, file.members, library);
    if (file.has_suspect_text) {
        members.blank();
        members.directive("A60_END_SUSPECT_TEXT");
    }
    const std::string run = file.main_program != nullptr ? library.qualified(Library::run) : "";

    for (const cpp::File* included : file.relies_on) library.rely_on(uses.at(included));

    Lines lines;
    write(lines, file.title, library);
    if (file.kind == Kind::header || file.kind == Kind::declarations ||
        file.kind == Kind::prelude) {
        lines.directive("#pragma once");
    }
    lines.blank();
    write_includes(lines, file, library);
    const std::string named = "namespace " + output.name_space;
    if (file.kind == Kind::declarations) {
        if (!file.members.empty()) {
            write_header_namespace(lines, named, file, library.using_declaration(),
                                   std::move(members));
        }
        return lines;
    }
    if (file.kind == Kind::header) {
        const std::string unique = "inline namespace " + fingerprint(members);
        externals.comment("Keeps these apart from another header's at link time.");
        write_namespace(externals, unique, {}, std::move(members));
        write_header_namespace(lines, named, file, library.using_declaration(),
                               std::move(externals));
        return lines;
    }
    if (file.kind != Kind::program) {
        externals.append(std::move(members));
        write_namespace(lines, named, library.using_declaration(), std::move(externals));
        return lines;
    }
    if (!file.externals.empty()) {
        write_namespace(lines, named, Document("using a60::integer, a60::real;"),
                        std::move(externals));
    }
    std::string start = file.main_program->name;
    if (file.own_namespace.empty()) {
        write_namespace(lines, "namespace", library.using_declaration(), std::move(members));
    } else {
        Lines inner;
        write_namespace(inner, "namespace " + file.own_namespace, library.using_declaration(),
                        std::move(members));
        write_namespace(lines, "namespace", {}, std::move(inner));
        start = file.own_namespace + "::" + start;
    }
    lines.line(Document("int main() { return ") << run << "(" << start << "); }");
    return lines;
}

}  // namespace

std::vector<Text> print(cpp::Output& output, const Sources* sources, Diagnostics& diagnostics) {
    const std::vector<DeclaredNames> names = settle_names(output);
    std::vector<Text> texts;
    LibraryUses uses;
    for (cpp::File& file : output.files) {
        uses.try_emplace(&file, file, names[texts.size()]);
        texts.push_back(lay_out(lines_of_file(output, file, uses), sources, diagnostics));
    }
    return texts;
}

}  // namespace a60tocpp::print
