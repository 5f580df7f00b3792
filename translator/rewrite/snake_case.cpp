#include "rewrite/snake_case.hpp"

#include <algorithm>
#include <set>

#include "source/unicode.hpp"

namespace a60tocpp {
namespace {

bool is_gap(char32_t c) { return c == ' ' || c == '_'; }
bool is_capital(char32_t c) { return to_lower(c) != c; }

/// Whether name[i] starts a word, like the G of nextGrid or the S of LUSolve.
bool starts_word(const std::u32string& name, std::size_t i) {
    const auto is_small = [](char32_t c) { return is_letter(c) && !is_capital(c); };
    return is_capital(name[i]) &&
           (is_small(name[i - 1]) ||
            (i + 2 < name.size() && is_small(name[i + 1]) && is_small(name[i + 2])));
}

std::string snake_case(const Quantity& quantity, const Sources& sources) {
    const std::u32string name = from_utf8(written_name(quantity, sources));
    std::string spelling;
    for (std::size_t i = 0; i < name.size(); ++i) {
        if (i > 0 && !is_gap(name[i - 1]) && starts_word(name, i)) spelling += '_';
        if (name[i] == '#' || (i > 0 && is_gap(name[i]) && is_gap(name[i - 1]))) continue;
        append_utf8(spelling, is_gap(name[i]) ? '_' : to_lower(name[i]));
    }
    return spelling;
}

/// Where a function has both A and a, the first becomes a_upper.
void tell_cases_apart(Program& program) {
    const auto key_of = [](const Quantity& q) {
        return std::pair(q.owner->function().id, q.spelling);
    };
    const auto is_local = [](const Quantity& q) {
        return q.owner != nullptr && q.owner->role != Procedure::Role::signature &&
               q.owner->role != Procedure::Role::adaptor && q.role != Quantity::Role::result &&
               q.owner->cpp_body == nullptr &&
               (q.is_formal() || q.procedure == nullptr || !q.procedure->at_namespace_scope());
    };
    std::set<std::pair<std::size_t, std::string>> in_small_letters;
    for (const Quantity& q : program.quantities) {
        if (is_local(q) && to_lower(q.name) == q.name) in_small_letters.insert(key_of(q));
    }
    for (Quantity& q : program.quantities) {
        if (is_local(q) && to_lower(q.name) != q.name && in_small_letters.count(key_of(q)) != 0) {
            q.spelling += q.spelling.back() == '_' ? "upper" : "_upper";
        }
    }
}

}  // namespace

std::string written_name(const Quantity& quantity, const Sources& sources) {
    std::u32string_view text = sources[quantity.at.file].text().substr(quantity.at.offset);
    std::string written;
    for (const char32_t c : from_utf8(quantity.name)) {
        const auto gap = static_cast<std::size_t>(
            std::find_if_not(text.begin(), text.end(), is_blank) - text.begin());
        if (gap != 0 && !written.empty()) written += ' ';
        text.remove_prefix(gap < text.size() && text[gap] == c ? gap + 1 : text.size());
        append_utf8(written, c);
    }
    return written;
}

void spell_in_snake_case(Program& program) {
    for (Quantity& quantity : program.quantities) {
        // A body that a dialect gives in C++ uses the formals' names as they are written.
        if (quantity.is_formal() && quantity.owner->cpp_body != nullptr) continue;
        quantity.spelling = snake_case(quantity, *program.sources);
    }
    tell_cases_apart(program);
}

}  // namespace a60tocpp
