// Drops an empty `if` or `else`, and writes `if (c) {} else B` as `if (!c) B`.
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

/// Asking whether a jump has landed also makes the exit ready for the next. Where the answer is not
/// used, this says just that.
void reset_instead_of_asking(Statement& empty_if) {
    If& choice = *empty_if.as<If>();
    auto* const question = choice.condition.as<Call>();
    auto* const member = question != nullptr ? question->callee->as<Member>() : nullptr;
    if (member == nullptr || member->name != "landed" || !choice.then.empty()) return;
    Expression reset = method(std::move(*member->object), "reset");
    empty_if.form = Evaluate{std::move(reset)};
}

}  // namespace

void drop_empty_branches(Block& body) {
    for_each_block_within(body, [](Block& block) {
        for (auto position = block.begin(); position != block.end();) {
            If* const choice = position->as<If>();
            if (choice != nullptr && !has_code(choice->otherwise)) {
                save_remarks(block, std::next(position), choice->otherwise);
                choice->otherwise.clear();
            }
            if (choice == nullptr || has_code(choice->then)) {
                ++position;
            } else if (choice->otherwise.empty() && is_harmless(choice->condition)) {
                position = erase(block, position);
            } else if (choice->otherwise.empty()) {
                reset_instead_of_asking(*position++);
            } else {
                // A `then` with only a comment stays, as that may say why nothing is done.
                if (choice->then.empty()) {
                    choice->condition = negated(std::move(choice->condition));
                    choice->then.swap(choice->otherwise);
                }
                ++position;
            }
        }
    });
}

}  // namespace a60tocpp::tidy
