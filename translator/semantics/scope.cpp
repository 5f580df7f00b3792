#include "semantics/scope.hpp"

#include <algorithm>

#include "scan/cursor.hpp"
#include "scan/misspelling.hpp"

namespace a60tocpp {
namespace {

std::string misspelling_hint(const Expression& use, std::size_t end, const Scope* innermost,
                             const SourceFile& source, const Stropping& stropping) {
    return misspelt_keyword_hint(
        source, stropping, use.at.offset, end, [&](const std::string& word) {
            const auto is_word = [&](const auto& entry) {
                return to_lower(entry.second->name) == word;
            };
            for (const Scope* scope = innermost; scope != nullptr; scope = scope->outer) {
                if (std::any_of(scope->names.begin(), scope->names.end(), is_word)) return true;
            }
            return stropping.rules->has_procedure(word);
        });
}

/// ALGOL ignores blanks within an identifier, so `a b` reads as `ab`. An undeclared name may thus
/// be two names that lack a separator.
std::string run_together_hint(const Expression& use, const Scope* scope, const SourceFile& source,
                              const Stropping& stropping) {
    Cursor cursor{source.text(), &stropping, use.at.file, use.at.offset};
    std::size_t length = 0;
    while (scope != nullptr && length < use.text.size() && cursor.word_end() > cursor.offset) {
        const std::size_t start = cursor.offset;
        cursor.offset = cursor.word_end();
        length += to_utf8(cursor.text.substr(start, cursor.offset - start)).size();
        const bool ends_line =
            source.line_of(cursor.offset) != source.line_of(cursor.past_blanks().offset);
        const std::string first = use.text.substr(0, length);
        if (length < use.text.size() && (ends_line || scope->find(first) != nullptr) &&
            (ends_line || scope->find(use.text.substr(length)) != nullptr)) {
            return "; is a ';', a ',' or an operator missing after " + quoted(first) + "?";
        }
        cursor = cursor.past_blanks();
    }
    return misspelt_declarator(source, stropping, use.at).empty()
               ? ""
               : misspelling_hint(use, cursor.offset, scope, source, stropping);
}

}  // namespace

Quantity* Scope::find(const std::string& key) const {
    for (const Scope* scope = this; scope != nullptr; scope = scope->outer) {
        if (const auto found = scope->names.find(key); found != scope->names.end()) {
            return found->second;
        }
    }
    return nullptr;
}

Explanation explain_undeclared(const Expression& use, const Scope* scope, const Linker& linker,
                               const SourceFile& source, const Stropping& stropping,
                               const NameFilter& fits) {
    std::string message = quoted(use.text) + " is not declared";
    if (const std::string hint = run_together_hint(use, scope, source, stropping); !hint.empty()) {
        return {message + hint, false};
    }

    Suggester suggester(use.text);
    for (const Scope* around = scope; around != nullptr; around = around->outer) {
        for (const auto& entry : around->names) {
            const Quantity& known = *entry.second;
            const bool has_formals =
                known.procedure != nullptr && !known.procedure->formals.empty();
            if (fits({known.kind, known.type, has_formals, &known})) suggester.consider(known.name);
        }
    }
    const char* lead = "; it is standard with --dialect=";
    const auto dialects = linker.dialects_with(use.text);
    for (const std::string_view dialect : dialects) {
        (message += std::exchange(lead, " and with --dialect=")) += dialect;
    }
    if (dialects.empty()) linker.suggest(suggester, use.at, fits);
    if (!suggester.best().empty()) return {message + suggester.hint(), true};
    const bool may_be_keyword = dialects.empty() && use.text.size() > 3;
    return {message + (may_be_keyword
                           ? misspelling_hint(use, use.at.offset + 1, scope, source, stropping)
                           : ""),
            true};
}

}  // namespace a60tocpp
