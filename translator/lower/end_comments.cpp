#include "lower/end_comments.hpp"

#include <algorithm>
#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/join.hpp>
#include <boost/algorithm/string/split.hpp>

#include "source/unicode.hpp"

namespace a60tocpp::lower {
namespace {

using Words = std::vector<std::string>;

Words small_words_of(const std::string& text) {
    Words words;
    boost::split(words, to_lower(text), boost::is_any_of(" \t\n._"));
    words.erase(std::remove(words.begin(), words.end(), ""), words.end());
    return words;
}

std::string run_together(const std::string& text) { return boost::join(small_words_of(text), ""); }

bool names_a_construct(const std::string& word) {
    constexpr std::string_view constructs =
        " begin block body clause compound cycle do else end for function if inner loop main of "
        "outer proc procedure program programme statement the then while ";
    return constructs.find(" " + word + " ") != constructs.npos;
}

/// Whether leaving letters out of the whole, but not its first, gives the part.
bool abbreviates(const std::string& part, const std::string& whole) {
    std::size_t matched = 0;
    for (const char letter : whole) {
        matched += matched < part.size() && part[matched] == letter ? 1 : 0;
    }
    return matched == part.size() && part[0] == whole[0];
}

/// Whether the word is the name with letters left out, or with a few put in. A much longer word
/// explains the name.
bool respells(std::string word, const std::string& name) {
    if (abbreviates(word, name)) return true;
    word.erase(word.find_last_not_of("0123456789") + 1);
    const bool is_about_as_long = word.size() <= 2 * name.size() && name.size() <= 2 * word.size();
    return abbreviates(word, name) ||
           (is_about_as_long && (abbreviates(name, word) || name.find(word) != std::string::npos));
}

/// Whether the block is the body, or its last branch, so that one `end` closes both.
bool ends_body(const Statement& block, const Statement& body) {
    return &block == &body ||
           (body.form == Statement::Form::conditional && ends_body(block, body.body.back()));
}

const Procedure* outermost_around(const Procedure* procedure) {
    while (procedure->parent != nullptr) procedure = procedure->parent;
    return procedure;
}

bool is_declared_nearby(const Site& site, const std::string& name) {
    auto& names = site.context.names_within;
    if (names.empty()) {
        for (const Quantity& quantity : site.facts().program->quantities) {
            const Procedure* const home =
                quantity.owner != nullptr ? quantity.owner : quantity.procedure;
            if (home != nullptr) names[outermost_around(home)].insert(run_together(quantity.name));
        }
    }
    return names[outermost_around(site.enclosing.procedure)].count(name) != 0;
}

/// Whether it is just the name of the procedure, or of the variable of a loop around the block.
bool names_what_ends(const Site& site, const std::string& text) {
    const Procedure& procedure = *site.enclosing.procedure;
    const auto names_loop = [&](const Statement* loop) {
        const std::string variable = run_together(loop->controlled_variable().quantity->name);
        return text == variable || text == "for" + variable || text == variable + "loop";
    };
    return (procedure.role == Procedure::Role::declared &&
            text == run_together(procedure.self->name)) ||
           std::any_of(site.enclosing.loops.begin(), site.enclosing.loops.end(), names_loop);
}

}  // namespace

void note_comment(const Site& site, const std::string& comment) {
    site.context.commented[run_together(comment)] = site.enclosing.procedure;
}

bool only_marks_end(const Site& site, const Statement& block, const std::string& comment) {
    Words words = small_words_of(comment);
    const std::string whole = boost::join(words, "");
    if (names_what_ends(site, whole)) return true;
    if (site.facts().literal) return false;

    const Procedure& procedure = *site.enclosing.procedure;
    const auto earlier = site.context.commented.find(whole);
    if (earlier != site.context.commented.end() && earlier->second == &procedure) return true;

    const bool says_of = words.size() > 1 && (words[0] == "of" || words[0] == "end");
    words.erase(std::remove_if(words.begin(), words.end(), names_a_construct), words.end());
    const std::string name = boost::join(words, "");
    if (words.empty() || (says_of && words.size() == 1) || is_declared_nearby(site, name) ||
        is_declared_nearby(site, whole)) {
        return true;
    }
    return procedure.role == Procedure::Role::declared && ends_body(block, *procedure.body) &&
           respells(name, run_together(procedure.self->name));
}

}  // namespace a60tocpp::lower
