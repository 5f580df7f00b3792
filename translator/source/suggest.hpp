// "Did you mean ...?"
#pragma once

#include <string>
#include <string_view>

namespace a60tocpp {

/// Finds the candidate that a word is the likeliest misspelling of. A wrong case, and characters
/// that OCR confuses (O and 0; l, 1 and I; c and e), cost less than any other slip.
class Suggester {
public:
    explicit Suggester(std::string_view word);

    void consider(std::string_view candidate);

    /// The result is empty if no candidate is near enough.
    [[nodiscard]] const std::string& best() const { return best_; }

    /// Gives "; did you mean 'best'?" to end a message with, or "" if there is no suggestion.
    [[nodiscard]] std::string hint() const { return hint_for(best_); }

    /// Words such a hint for a suggestion that the caller has found or respelt itself.
    static std::string hint_for(std::string_view suggestion);

private:
    std::u32string word_;
    std::size_t best_cost_;
    std::string best_;
};

}  // namespace a60tocpp
