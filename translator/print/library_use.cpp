#include "print/library_use.hpp"

#include <algorithm>
#include <array>

#include "cpp/reserved.hpp"
#include "print/literals.hpp"

namespace a60tocpp::print {
namespace {

/// Each pair says that the first header includes the second. C++ that users have already generated
/// relies on that, so the support library has to keep these inclusions.
const std::multimap<std::string_view, std::string_view> inclusions{
    {"fault", "types"},        {"exit", "types"},         {"convert", "fault"},
    {"value", "convert"},      {"value", "exit"},         {"math", "value"},
    {"name", "value"},         {"procedure", "name"},     {"array", "value"},
    {"any_rank", "array"},     {"argument", "element"},   {"element", "any_rank"},
    {"element", "name"},       {"own_array", "any_rank"}, {"input", "name"},
    {"output", "fault"},       {"run", "exit"},           {"run", "recursion"},
    {"recursion", "fault"},    {"print", "output"},       {"view", "array"},
    {"io", "input"},           {"io", "output"},          {"function", "procedure"},
    {"thread_array", "array"},
};

/// A project's prelude always imports these names, as whoever edits a routine is likely to want
/// them.
constexpr std::array<cpp::LibraryName, 14> usual_names{{
    Library::array,
    Library::view,
    {"abs", "math"},
    {"arctan", "math"},
    {"cos", "math"},
    Library::entier,
    {"exp", "math"},
    {"ln", "math"},
    Library::power,
    Library::quotient,
    Library::to_integer,
    {"sign", "math"},
    {"sin", "math"},
    {"sqrt", "math"},
}};

void drop_included(std::set<std::string_view>& headers, std::string_view by) {
    for (auto [entry, last] = inclusions.equal_range(by); entry != last; ++entry) {
        headers.erase(entry->second);
        drop_included(headers, entry->second);
    }
}

bool has_foreign_includes(const cpp::File& file) {
    const auto brings_some = [](const cpp::Statement& member) {
        const auto* const define = member.as<cpp::Define>();
        return define != nullptr && define->given_includes != nullptr &&
               !define->given_includes->empty();
    };
    return std::any_of(file.externals.begin(), file.externals.end(), brings_some) ||
           std::any_of(file.members.begin(), file.members.end(), brings_some);
}

/// Whether a host's headers, or those that a dialect names, may come before the file's code.
bool follows_foreign_headers(const cpp::File& file) {
    return file.kind == cpp::File::Kind::header || file.kind == cpp::File::Kind::declarations ||
           has_foreign_includes(file) ||
           std::any_of(file.includes.begin(), file.includes.end(),
                       [](const cpp::File* included) { return has_foreign_includes(*included); });
}

}  // namespace

LibraryUse::LibraryUse(const cpp::File& file, const DeclaredNames& declared)
    : file_(file), declared_(declared), may_meet_macros_(follows_foreign_headers(file)) {
    headers_.insert(file.headers.begin(), file.headers.end());
    if (file.has_suspect_text) headers_.insert("suspect");
    if (file.kind != cpp::File::Kind::prelude) return;
    has_integer_ = has_real_ = has_literal_ = true;
    for (const cpp::LibraryName name : usual_names) imported(name);
}

std::string LibraryUse::qualified(cpp::LibraryName name) {
    headers_.insert(name.header);
    return "a60::" + std::string(name.name);
}

std::string LibraryUse::qualified_outside_projects(cpp::LibraryName name) {
    return file_.path.empty() ? qualified(name) : imported(name);
}

/// Gives the short name, and notes a using-declaration for it. Gives the qualified name if the
/// short one is taken.
std::string LibraryUse::imported(cpp::LibraryName name) {
    std::string full = qualified(name);
    const std::string last = full.substr(full.rfind(':') + 1);
    if (declared_.has(last)) return full;
    return imported_.emplace(last, full).first->second == full ? last : full;
}

/// Parentheses keep the macros `min` and `max` from expanding, where there may be such macros.
std::string LibraryUse::standard(cpp::LibraryName name) {
    other_headers_.insert("<" + std::string(name.header) + ">");
    const std::string full = "std::" + std::string(name.name);
    return may_meet_macros_ && cpp::is_host_macro(name.name) ? "(" + full + ")" : full;
}

/// What a host includes qualifies every function, so that none joins the host's namespace.
std::string LibraryUse::function(const cpp::LibraryFunction& function) {
    if (function.is_foreign) {
        other_headers_.emplace(function.name.header);
        return "::" + std::string(function.name.name);
    }
    if (function.is_standard) return standard(function.name);
    if (file_.kind == cpp::File::Kind::declarations) return qualified(function.name);
    return function.may_be_imported && file_.main_program != nullptr
               ? imported(function.name)
               : qualified_outside_projects(function.name);
}

void LibraryUse::rely_on(const LibraryUse& included) {
    for (const std::string_view header : included.headers_) {
        headers_.erase(header);
        drop_included(headers_, header);
    }
    for (const auto& entry : included.imported_) imported_.erase(entry.first);
    has_integer_ = has_integer_ && !included.has_integer_;
    has_real_ = has_real_ && !included.has_real_;
    has_literal_ = has_literal_ && !included.has_literal_;
}

std::string_view LibraryUse::integer_type() {
    has_integer_ = true;
    return "integer";
}

std::string_view LibraryUse::real_type() {
    has_real_ = true;
    return "real";
}

std::string LibraryUse::real_literal(const std::string& digits) {
    has_literal_ = true;
    if (!is_rounded_twice(digits)) return digits + "_r";
    return qualified_outside_projects(Library::literal) + "(" + digits + ", " + digits + "_r)";
}

std::vector<std::string> LibraryUse::includes() const {
    auto needed = headers_;
    if (needed.count("input") != 0 && needed.count("output") != 0) needed.insert("io");
    for (const std::string_view header : std::set(needed)) drop_included(needed, header);
    std::vector<std::string> lines;
    lines.reserve(needed.size());
    for (const std::string_view header : needed) {
        lines.push_back("#include <a60/" + std::string(header) + ".hpp>");
    }
    for (const std::string& header : other_headers_) lines.push_back("#include " + header);
    return lines;
}

Document LibraryUse::using_declaration() const {
    std::vector<std::string_view> names;
    if (has_integer_) names.emplace_back("a60::integer");
    if (has_real_) names.emplace_back("a60::real");
    if (has_literal_) names.emplace_back("a60::operator\"\"_r");
    for (const auto& entry : imported_) names.emplace_back(entry.second);
    if (names.empty()) return {};
    Document out;
    out.list(names,
             [&](std::string_view name) { out << (name == names[0] ? "using " : "") << name; });
    return out << ";";
}

}  // namespace a60tocpp::print
