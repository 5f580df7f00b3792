// Writes `if (c) { A; jump; } else { B }` as `if (c) { A; jump; } B`.
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

/// `if (c) { A } else { jump }` reads better as `if (!c) jump; A`, and other passes can find a loop
/// in that form.
bool has_guard_in_else(If& choice) {
    if (falls_through(choice.otherwise) || !falls_through(choice.then)) return false;
    const Statement& last = *last_code(choice.otherwise);
    return last.is<Goto>() || (!last.is<If>() && size_of(choice.otherwise) <= size_of(choice.then));
}

void make_guards_in(Block& block, bool continues_chain) {
    for (auto position = block.begin(); position != block.end(); ++position) {
        If* const choice = position->as<If>();
        if (choice == nullptr) {
            for_each_block(*position, make_guards);
            continue;
        }
        if (!continues_chain && has_guard_in_else(*choice)) {
            choice->condition = negated(std::move(choice->condition));
            choice->then.swap(choice->otherwise);
        }
        make_guards(choice->then);
        if (!falls_through(choice->then)) {
            splice(block, std::next(position), choice->otherwise);
            continues_chain = false;
        }
        make_guards_in(choice->otherwise, only_code(choice->otherwise) != nullptr);
    }
}

}  // namespace

void make_guards(Block& body) { make_guards_in(body, false); }

}  // namespace a60tocpp::tidy
