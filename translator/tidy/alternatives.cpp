// At the end of a loop's body,
//     if (c) { A; continue; } B;
// becomes
//     if (c) { A; } else { B; }
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

/// Gives the `continue` if the statement is `if (c) { A; continue; }` and holds no label.
std::optional<Position> continue_in(Statement& statement) {
    auto* const choice = statement.as<If>();
    if (choice == nullptr || !choice->otherwise.empty()) return std::nullopt;
    Block& then = choice->then;
    const auto last = code_before(then, then.end());
    const bool found =
        last != then.end() && last->is<Continue>() && code_before(then, last) != then.end();
    return found && !holds_label(statement) ? std::optional(last) : std::nullopt;
}

void make_alternatives_in(Block& loop_body) {
    constexpr std::size_t longest = 3;
    constexpr std::size_t most_alternatives = 8;
    std::size_t statements = 0;
    std::size_t alternatives = 0;
    for (auto position = code_before(loop_body, loop_body.end());
         position != loop_body.end() && statements <= longest && alternatives < most_alternatives;
         position = code_before(loop_body, position)) {
        if (const auto jump = continue_in(*position)) {
            If& choice = *position->as<If>();
            erase(choice.then, *jump);
            choice.otherwise.splice(choice.otherwise.end(), loop_body, std::next(position),
                                    loop_body.end());
            statements = 1;
            ++alternatives;
        } else if (position->is<Evaluate>()) {
            ++statements;
        } else {
            return;
        }
    }
}

}  // namespace

void make_alternatives(Block& body) {
    for_each_statement(body, [](Statement& s) {
        if (auto* loop = s.as<Loop>()) make_alternatives_in(loop->body);
    });
}

}  // namespace a60tocpp::tidy
