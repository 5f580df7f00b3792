#include "intake/recognition.hpp"

#include <algorithm>
#include <array>

#include "intake/catalogue.hpp"
#include "scan/names.hpp"
#include "source/unicode.hpp"

namespace a60tocpp {
namespace {

/// Only this much of a source is searched for telltales.
std::u32string head_in_lower_case(const SourceFile& source) {
    return to_lower(source.text().substr(0, 10 * detection_reach));
}

bool has_begin(std::u32string_view text, const Dialect& dialect) {
    const Stropping stropping = detect_stropping(text, "", &dialect);
    const bool is_reserved = stropping.mark == Stropping::Mark::none;
    text = text.substr(0, detection_reach);
    for (std::size_t offset = 0; offset < text.size();
         offset = std::max(end_of_word(text, offset, stropping), offset + 1)) {
        const auto keyword = keyword_at(text, offset, stropping);
        const bool is_bare = offset == 0 || is_blank(text[offset - 1]);
        if (keyword && keyword->word && keyword->word->symbol == Symbol::begin &&
            (is_bare || !is_reserved)) {
            return true;
        }
    }
    return false;
}

Location location(std::size_t file, std::size_t offset) {
    return {static_cast<std::uint32_t>(file), static_cast<std::uint32_t>(offset)};
}

/// Tells a dialect's marks from the same letters in a name, a string or a comment of the program.
class MarkFinder {
public:
    MarkFinder(Sources sources, const Dialect& dialect) : sources_(std::move(sources)) {
        Diagnostics ignored;
        const std::size_t count = sources_.size();
        text_ = take_in(sources_, &dialect, {}, ignored);
        for (std::size_t file = 0; file < count; ++file) {
            collect_declared_names(text_.files[file].tokens, declared_);
        }
        for (const auto& entry : text_.remarks.before) note_comment(entry.second);
        for (const auto& entry : text_.remarks.after_end) note_comment(entry.second);
    }

    [[nodiscard]] bool is_mark(Location at) const {
        if (const Token* const token = token_at(at)) {
            return token->at == at && (token->symbol != Symbol::identifier ||
                                       declared_.count(to_lower(token->text)) == 0);
        }
        // Prose may hold a word of the dialect, but hardly a sign or a keyword with its marks.
        return !is_letter(sources_[at.file].text()[at.offset]) || !is_in_comment(at);
    }

    /// Gives null for a place between the tokens.
    [[nodiscard]] const Token* token_at(Location at) const {
        const std::vector<Token>& tokens = text_.files[at.file].tokens;
        const auto token = std::partition_point(tokens.begin(), tokens.end() - 1,
                                                [&](const Token& t) { return t.end <= at.offset; });
        return token->symbol != Symbol::end_of_file && token->at.offset <= at.offset ? &*token
                                                                                     : nullptr;
    }

    [[nodiscard]] bool is_in_comment(Location at) const {
        const auto next = comment_ends_.upper_bound(at);
        return next != comment_ends_.begin() && at < std::prev(next)->second;
    }

private:
    /// A title is kept as a comment too, but it is where some dialects have their marks.
    void note_comment(const Comment& comment) {
        const std::u32string_view before =
            sources_[comment.at.file].text().substr(0, comment.at.offset);
        if (std::all_of(before.begin(), before.end(), is_blank)) return;
        comment_ends_[comment.at] =
            location(comment.at.file, comment.at.offset + from_utf8(comment.text).size());
    }

    Sources sources_;
    ScannedText text_;
    DeclaredNames declared_;
    std::map<Location, Location> comment_ends_;  // by the start of each
};

/// Gives the offset at which `start` first begins a line or follows a ';', or npos.
std::size_t find_statement_start(std::u32string_view text, std::u32string_view start) {
    for (std::size_t found = text.find(start); found != text.npos;
         found = text.find(start, found + 1)) {
        const std::size_t before =
            found == 0 ? text.npos : text.find_last_not_of(U" \t", found - 1);
        if (before == text.npos || text[before] == '\n' || text[before] == ';') return found;
    }
    return text.npos;
}

}  // namespace

std::vector<Candidate> candidate_dialects(const Sources& sources, std::size_t count) {
    std::vector<std::u32string> heads(count);
    for (std::size_t file = 0; file < count; ++file) {
        heads[file] = head_in_lower_case(sources[file]);
    }
    std::vector<Candidate> candidates;
    for (const Dialect& dialect : builtin_dialects()) {
        const bool is_variant = dialect.base != nullptr && dialect.base->variant == dialect.name;
        if (is_variant ||
            (dialect.stroppings.empty() && dialect.telltales.empty() && dialect.quotes.empty())) {
            continue;
        }
        std::optional<Candidate> candidate;
        std::optional<MarkFinder> finder;  // made only when needed, as it scans the sources
        const auto find_mark = [&](std::size_t file,
                                   const std::u32string& telltale) -> std::optional<Location> {
            const std::u32string& text = heads[file];
            for (std::size_t found = text.find(telltale); found != text.npos;
                 found = text.find(telltale, found + 1)) {
                if (!finder) {
                    finder.emplace(Sources(sources.data(), sources.data() + count), dialect);
                }
                if (finder->is_mark(location(file, found))) return location(file, found);
            }
            return std::nullopt;
        };
        for (std::size_t file = 0; file < count && !(candidate && candidate->telltale); ++file) {
            if (!has_begin(sources[file].text(), dialect)) continue;
            candidate = {&dialect, std::nullopt};
            for (const std::u32string& telltale : dialect.telltales) {
                if (!candidate->telltale) candidate->telltale = find_mark(file, telltale);
            }
        }
        if (candidate) candidates.push_back(*candidate);
    }
    std::stable_partition(candidates.begin(), candidates.end(),
                          [](const Candidate& c) { return c.telltale.has_value(); });
    return candidates;
}

const Dialect& variant_for(const Sources& sources, const Dialect& dialect,
                           Diagnostics& diagnostics) {
    const Dialect* const variant =
        dialect.is_builtin ? find_builtin_dialect(dialect.variant) : nullptr;
    std::optional<MarkFinder> finder;
    for (std::size_t file = 0; variant != nullptr && file < sources.size(); ++file) {
        const std::u32string text = head_in_lower_case(sources[file]);
        for (const std::u32string& telltale : variant->telltales) {
            for (std::size_t found = text.find(telltale); found != text.npos;
                 found = text.find(telltale, found + 1)) {
                const Location at = location(file, found);
                if (!finder) finder.emplace(sources, dialect);
                if (finder->token_at(at) != nullptr || finder->is_in_comment(at)) continue;
                diagnostics.note(at, "by this mark, it is read with --dialect=" + variant->name);
                return *variant;
            }
        }
    }
    return dialect;
}

void note_lookalike(const SourceFile& source, Diagnostics& diagnostics) {
    const std::u32string text = head_in_lower_case(source);
    const auto has = [&](std::u32string_view part) { return text.find(part) != text.npos; };
    std::size_t call = text.npos;
    for (const char32_t* name : {U"outinteger", U"outreal", U"outsymbol", U"insymbol"}) {
        call = std::min(call, text.find(name));
    }
    if (call == text.npos) return;

    // Both have strings as in C. No machine with keywords in apostrophes had those, and only
    // NASE's empty string stands for all characters.
    const bool is_nase = (has(U"'begin'") && !has(U"'('") && (has(U"\"") || has(U"`"))) ||
                         (has(U"symbol") && has(U", \"\","));
    // jff differs only in its reals. Its programs put a blank before a parenthesis.
    const bool is_jff = has(U"outreal") && (has(U"jff") || has(U"outinteger (") ||
                                            has(U"outreal (") || has(U"outstring ("));
    if (!is_nase && !is_jff) return;
    diagnostics.note(
        location(0, call),
        std::string("this program has the marks of ") +
            (is_nase
                 ? "NASE A60, where this gives other output; to get that, give --dialect=nase"
                 : "jff-algol, where this gives other output; to get that, give --dialect=jff"));
}

std::optional<Location> burroughs_telltale(const Sources& sources, std::size_t count,
                                           bool is_well_formed) {
    constexpr std::array<std::u32string_view, 12> starts{
        U"define ",          U"file ",    U"format ", U"list ", U"alpha ", U"ebcdic ", U"pointer ",
        U"stream procedure", U"replace ", U"$set",    U"$ set", U"% "};
    for (std::size_t file = 0; file < count; ++file) {
        const std::u32string text = head_in_lower_case(sources[file]);
        const std::size_t partial_word = text.find(U".[");  // x.[3:2] selects bits of x
        const std::size_t final_end = find_statement_start(text, U"end.");
        std::vector<std::size_t> found{partial_word, final_end};
        for (const std::u32string_view start : starts) {
            found.push_back(find_statement_start(text, start));
        }
        found.erase(std::remove(found.begin(), found.end(), text.npos), found.end());
        // Any one telltale may be chance, since `list size` is also a valid name. So it takes
        // three, or two if the text is ill-formed and ends with "end.", as a Burroughs program
        // does.
        const std::size_t needed = final_end != text.npos && !is_well_formed ? 2 : 3;
        if (found.size() >= needed) {
            return location(file, *std::min_element(found.begin(), found.end()));
        }
    }
    return std::nullopt;
}

}  // namespace a60tocpp
