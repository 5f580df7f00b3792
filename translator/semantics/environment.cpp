#include "semantics/environment.hpp"

#include <algorithm>

#include "dialect/internal_names.hpp"
#include "semantics/support_functions.hpp"
#include "source/unicode.hpp"

namespace a60tocpp {
namespace {

ProcedureSettings settings_for(const Environment::Entry& entry, const Dialect& dialect,
                               Diagnostics& diagnostics) {
    const Declaration& declaration = *entry.declaration;
    const Name& name = declaration.name();
    const auto found = dialect.procedure_settings.find(to_lower(name.text));
    if (entry.standard != nullptr) {
        if (found != dialect.procedure_settings.end()) {
            diagnostics.error(name.at, "a setting names " + quoted(name.text) +
                                           ", which takes that as a clause in its string");
        }
        return {name.at, false, false, entry.standard->code_number, entry.standard->caveat};
    }
    if (found == dialect.procedure_settings.end()) return {};
    ProcedureSettings settings = found->second;
    const std::size_t formals = declaration.formals.size();
    const bool is_function = declaration.type != Type::none;
    if (formals == 0) {
        settings.takes_many = settings.labels_actuals = false;
    } else if (settings.labels_actuals && (is_function || formals < 2)) {
        diagnostics.error(name.at,
                          "'labels' is for a procedure without a value, whose last two "
                          "formals take an actual's identifier and that actual");
        return {};
    } else if (settings.takes_many && is_function && formals != 2) {
        diagnostics.error(name.at, "a function that takes 'many' actuals needs two formals");
        return {};
    }
    return settings;
}

}  // namespace

Environment::Environment(const ScannedText& text, const Sources& sources, std::vector<Unit>& units,
                         Diagnostics& diagnostics) {
    for (const ScannedFile& file : text.files) {
        const std::size_t index = files_.size();
        files_.push_back({file.defines != nullptr ? file.defines : file.dialect, file.defines});
        if (file.defines == nullptr) continue;
        for (Declaration& declaration : units[index].procedures) {
            add(declaration, sources[index], *file.defines, diagnostics);
        }
    }
    for (std::uint32_t index = 0; index < files_.size(); ++index) {
        File& file = files_[index];
        const auto [entries, is_new] = all_entries_.try_emplace(file.dialect);
        file.entries = &entries->second;
        for (const Dialect* dialect = file.dialect; is_new && dialect != nullptr;
             dialect = dialect->base) {
            for (const Entry& entry : own_entries_[dialect]) entries->second.push_back(&entry);
        }
        if (file.defines != nullptr) continue;
        file.quotient = operator_named(internal::quotient, {index, 0}, diagnostics);
        file.power = operator_named(internal::power, {index, 0}, diagnostics);
    }
}

void Environment::add(Declaration& declaration, const SourceFile& source, const Dialect& dialect,
                      Diagnostics& diagnostics) {
    using Body = Entry::Body;
    std::deque<Entry>& entries = own_entries_[&dialect];
    const Name& name = declaration.name();
    if (declaration.damaged) return;
    Entry entry{&declaration, Body::algol};
    if (declaration.body.empty() && !declaration.code_text) {
        diagnostics.error(declaration.heading_end, "here 'code' needs C++ in braces, or a string");
        declaration.damaged = true;
        return entries.push_back(entry);
    }
    if (declaration.code_text) {
        if (source.text()[declaration.code_text->at.offset] == '{') {
            entry.body = Body::cpp;
        } else if (declaration.code_text->text.rfind("lacks ", 0) == 0) {
            entry.body = Body::lacking;
        } else {
            entry.body = Body::library;
        }
    }
    if (entry.body == Body::library) {
        auto read = standard_procedure(declaration, diagnostics);
        if (!read || !(dialect.is_builtin || read->is_foreign ||
                       fit_to_support_function(*read, declaration.code_text->at, diagnostics))) {
            // Keep it as a damaged entry, so that its uses cause no further errors.
            declaration.damaged = true;
            return entries.push_back({&declaration, Body::algol});
        }
        entry.standard = &standard_.emplace_back(std::move(*read));
    }
    entry.settings = settings_for(entry, dialect, diagnostics);
    const auto twin = std::find_if(entries.begin(), entries.end(), [&](const Entry& other) {
        return other.declaration->name().text == name.text &&
               other.declaration->formals.size() == declaration.formals.size();
    });
    if (twin == entries.end()) return entries.push_back(entry);
    diagnostics
        .error(name.at,
               "the procedure " + quoted(name.text) +
                   " is defined twice; one formal without a type takes actuals of any type")
        .note(twin->declaration->name().at, "the other definition is here");
}

bool Environment::Entry::takes(std::size_t count) const {
    if (standard != nullptr) return count == standard->formals_for(count);
    const std::size_t formals = declaration->formals.size();
    if (settings.labels_actuals) return count + 2 >= formals;
    if (!settings.takes_many) return count == formals;
    return declaration->type == Type::none ? count + 1 >= formals : count >= formals;
}

const Environment::Entry& Environment::overload_of(const Entry& entry, std::size_t count,
                                                   Location at) const {
    const Name& name = entry.declaration->name();
    const Entry* best = entry.takes(count) ? &entry : nullptr;
    for (const Entry* other : entries_at(name.at)) {
        const Name& its_name = other->declaration->name();
        const bool is_sibling = its_name.at.file == name.at.file && its_name.text == name.text;
        // The dialect's own procedures can also call the inherited ones that it hides.
        const bool is_hidden = at.file == name.at.file && its_name.at.file != at.file &&
                               to_lower(its_name.text) == to_lower(name.text);
        if (is_sibling && other->declaration->formals.size() == count) return *other;
        if (best == nullptr && (is_sibling || is_hidden) && other->takes(count)) best = other;
    }
    return best != nullptr ? *best : entry;
}

const Environment::Entry* Environment::find(const std::string& identifier, Location at) const {
    if (identifier.rfind(internal::inherited, 0) != 0) {
        return find_among(entries_at(at), identifier, at);
    }
    std::vector<const Entry*> inherited = entries_at(at);
    const auto is_own = [&](const Entry* entry) { return entry->declaration->at.file == at.file; };
    inherited.erase(std::remove_if(inherited.begin(), inherited.end(), is_own), inherited.end());
    return find_among(inherited, identifier.substr(internal::inherited.size()), at);
}

const Environment::Entry* Environment::find_among(const std::vector<const Entry*>& entries,
                                                  const std::string& identifier,
                                                  Location at) const {
    const std::size_t significant =
        identifier[0] == '#' ? 0 : dialect_at(at).significant_characters;
    const auto shortened = [&](const std::string& name) {
        return from_utf8(name).substr(0, significant);
    };
    const std::string folded = to_lower(identifier);
    const Entry* in_other_case = nullptr;
    const Entry* begins_alike = nullptr;
    for (const Entry* entry : entries) {
        const Name& name = entry->declaration->name();
        if (in_other_case != nullptr && name.at.file != in_other_case->declaration->at.file) break;
        if (name.text == identifier) return entry;
        const std::string key = to_lower(name.text);
        if (in_other_case == nullptr && key == folded) in_other_case = entry;
        if (begins_alike == nullptr && significant != 0 && shortened(key) == shortened(folded)) {
            begins_alike = entry;
        }
    }
    return in_other_case != nullptr ? in_other_case : begins_alike;
}

const StandardProcedure* Environment::operator_named(const std::string& name, Location at,
                                                     Diagnostics& diagnostics) const {
    if (!dialect_at(at).has_procedure(name)) return nullptr;
    const Entry* const entry = find(name, at);
    if (entry == nullptr) return nullptr;
    const StandardProcedure* const function = entry->standard;
    // Any other function is called like a procedure.
    if ((function == nullptr || function->is_foreign) && entry->takes(2) &&
        entry->declaration->type != Type::none) {
        return nullptr;
    }
    const auto is_operand = [&](const StandardProcedure::Formal& formal) {
        return formal.kind == Kind::simple && formal.by_value && formal.type == function->type;
    };
    if (function != nullptr && (function->type == Type::integer || function->type == Type::real) &&
        function->formals.size() == 2 && (function->traits & StandardProcedure::acts) == 0 &&
        std::all_of(function->formals.begin(), function->formals.end(), is_operand) &&
        (name != internal::power || function->type == Type::real)) {
        return function;
    }
    diagnostics.error(
        entry->declaration->name().at,
        function == nullptr || function->is_foreign
            ? "an operator must be a function of two parameters"
            : "an operator must be a function of the support library, without effects, of "
              "two values of its own type");
    return nullptr;
}

}  // namespace a60tocpp
