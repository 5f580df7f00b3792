#include "scan/machine_code.hpp"

#include <algorithm>

namespace a60tocpp {

std::optional<std::size_t> end_of_machine_code(Cursor cursor) {
    while (!cursor.at_end()) {
        const auto keyword = cursor.keyword();
        const bool is_marked_word =
            keyword && (keyword->word || cursor.stropping->mark != Stropping::Mark::enclosed);
        cursor.offset =
            is_marked_word ? keyword->end : std::max(cursor.word_end(), cursor.offset + 1);
        if (!keyword || !keyword->word || keyword->word->symbol != Symbol::algol) continue;
        // If marked letters follow that are no keyword, this was only the start of a longer word.
        const auto next = cursor.keyword();
        if (!next || next->word) return cursor.offset;
    }
    return std::nullopt;
}

bool announces_heading(const Cursor& cursor) {
    const auto next = cursor.past_blanks().keyword();
    return cursor.dialect().has(Extension::code_declarations) && next && next->word &&
           is_declarator(next->word->symbol) && next->word->symbol != Symbol::own;
}

}  // namespace a60tocpp
