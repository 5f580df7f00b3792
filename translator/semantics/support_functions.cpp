#include "semantics/support_functions.hpp"

#include <algorithm>
#include <map>
#include <sstream>

#include "intake/catalogue.hpp"
#include "semantics/program.hpp"
#include "source/suggest.hpp"
#include "source/unicode.hpp"
#include "syntax/parser.hpp"

namespace a60tocpp {
namespace {

using Headings = std::multimap<std::string, StandardProcedure>;  // by function

void add_headings(const Dialect& dialect, Headings& headings) {
    const Sources sources{dialect.text->source};
    Diagnostics ignored;
    ScannedText text = scan(sources, {reading_of_procedures(dialect)}, ignored);
    const std::vector<Unit> units = parse(sources, text, ignored);
    for (const Declaration& declaration : units.front().procedures) {
        if (!declaration.code_text) continue;
        if (const auto heading = standard_procedure(declaration, ignored)) {
            headings.emplace(heading->function, *heading);
        }
    }
}

/// Writes the functions that the translator knows as the procedures of a dialect.
Dialect dialect_of_known_functions() {
    std::ostringstream text;
    for (const LibraryItem& known : library_items) {
        if (known.heading.empty()) continue;
        text << '\n'
             << known.heading << " code \"a60::" << known.name << ", in a60/" << known.header
             << ".hpp, " << known.clauses << "\";";
    }
    Dialect dialect;
    dialect.text = {SourceFile("", from_utf8(text.str()))};
    return dialect;
}

const Headings& support_functions() {
    static const Headings all = [] {
        Headings headings;
        for (const Dialect& dialect : builtin_dialects()) add_headings(dialect, headings);
        // The heading of a known function comes from `library_items` alone, so that the built-in
        // dialects can be tested against it too.
        for (const LibraryItem& known : library_items) headings.erase(std::string(known.name));
        add_headings(dialect_of_known_functions(), headings);
        return headings;
    }();
    return all;
}

/// Says, for a message, what the function takes in this position. Empty if the formal fits.
std::string misfit_of(const StandardProcedure::Formal& declared,
                      const StandardProcedure::Formal& known) {
    if (declared.is_procedure != known.is_procedure) {
        return known.is_procedure ? "a procedure" : "no procedure";
    }
    if (known.is_assigned && declared.by_value) return "a variable, which it assigns to";
    if (known.by_value && !declared.by_value && declared.kind == Kind::simple) {
        return "a value, so it belongs in the value part";
    }
    const bool is_converted = declared.by_value && known.by_value &&
                              declared.kind == Kind::simple && declared.type == Type::integer &&
                              known.type == Type::real;
    const bool fits =
        declared.kind == Kind::any || known.kind == Kind::any ||
        (declared.kind == known.kind && (declared.type == known.type || is_converted));
    return fits ? "" : describe(known.kind, known.type);
}

/// Says, for a message, how the function differs from the heading. Empty if the heading fits.
std::string misfit_of(const StandardProcedure& declared, const StandardProcedure& known) {
    if (declared.type != Type::none && declared.type != known.type) {
        return "is " + describe(Kind::procedure, known.type);
    }
    if (known.formals_for(declared.formals.size()) != declared.formals.size() ||
        (declared.takes_any_number && !known.takes_any_number)) {
        return "takes " + counted(known.formals.size(), "parameter");
    }
    if ((declared.traits & ~known.traits & StandardProcedure::never_returns) != 0) {
        return "does return";
    }
    for (std::size_t i = 0; i < declared.formals.size(); ++i) {
        if (const std::string wanted = misfit_of(declared.formals[i], known.formal(i));
            !wanted.empty()) {
            return "takes as parameter " + std::to_string(i + 1) + " " + wanted;
        }
    }
    return "";
}

void complete(StandardProcedure& declared, const StandardProcedure& known) {
    constexpr unsigned labels = StandardProcedure::labels_actuals;
    declared.header = known.header;
    declared.traits =
        (declared.traits & ~labels) |
        (known.traits & ~(StandardProcedure::slow | StandardProcedure::never_returns));
    for (std::size_t i = 0; i < declared.formals.size(); ++i) {
        StandardProcedure::Formal& formal = declared.formals[i];
        if (formal.kind == Kind::any) formal = known.formal(i);
        formal.is_assigned = formal.is_assigned || known.formal(i).is_assigned;
    }
}

}  // namespace

bool fit_to_support_function(StandardProcedure& declared, Location at, Diagnostics& diagnostics) {
    const std::string shown = quoted("a60::" + declared.function);
    const auto [first, last] = support_functions().equal_range(declared.function);
    if (first == last) {
        Suggester suggester("a60::" + declared.function);
        for (const auto& entry : support_functions()) suggester.consider("a60::" + entry.first);
        diagnostics.error(at, "the support library has no function " + shown + suggester.hint());
        return false;
    }
    if (std::string_view(A60_PUBLIC_HEADERS).find(" " + declared.header + ".hpp ") ==
        std::string_view::npos) {
        diagnostics.error(at, "there is no such header; " + shown + " is in a60/" +
                                  first->second.header + ".hpp");
        return false;
    }
    const auto fitting = std::find_if(
        first, last, [&](const auto& entry) { return misfit_of(declared, entry.second).empty(); });
    if (fitting == last) {
        diagnostics.error(at, "this heading does not fit " + shown + ", which " +
                                  misfit_of(declared, first->second));
        return false;
    }
    complete(declared, fitting->second);
    return true;
}

}  // namespace a60tocpp
