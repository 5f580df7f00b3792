// Drops an empty `if` or `else`, and writes `if (c) {} else B` as `if (!c) B`.
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {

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
            } else if (choice->otherwise.empty()) {
                position =
                    is_harmless(choice->condition) ? erase(block, position) : std::next(position);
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
