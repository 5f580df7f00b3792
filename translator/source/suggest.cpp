#include "source/suggest.hpp"

#include <algorithm>
#include <vector>

#include "source/diagnostics.hpp"
#include "source/unicode.hpp"

namespace a60tocpp {
namespace {

constexpr std::size_t slip = 4;  // the cost of one wrong, missing, extra or swapped character
constexpr std::size_t longest_word = 80;

bool look_alike(char32_t a, char32_t b) {
    for (const std::u32string_view group :
         {U"0oо", U"1li", U"5s", U"8b", U"2z", U"ce", U"aа", U"cс", U"eе", U"pр", U"xх", U"yу"}) {
        if (group.find(a) != group.npos && group.find(b) != group.npos) return true;
    }
    return a == b;
}

std::size_t cost_of_change(char32_t from, char32_t to) {
    if (to_lower(from) == to_lower(to)) return 0;
    return look_alike(to_lower(from), to_lower(to)) ? 1 : slip;
}

/// A suggestion has to cost less than this. A longer word may have more slips.
std::size_t cost_limit(std::size_t length) {
    if (length < 3) return slip;
    return length < 8 ? 2 * slip : 3 * slip;
}

/// Gives the edit distance, in the variant known as optimal string alignment.
std::size_t cost_between(const std::u32string& a, const std::u32string& b) {
    std::vector<std::vector<std::size_t>> cost(a.size() + 1,
                                               std::vector<std::size_t>(b.size() + 1));
    for (std::size_t i = 0; i <= a.size(); ++i) {
        for (std::size_t j = 0; j <= b.size(); ++j) {
            if (i == 0 || j == 0) {
                cost[i][j] = (i + j) * slip;
                continue;
            }
            const char32_t x = a[i - 1];
            const char32_t y = b[j - 1];
            const std::size_t change = cost_of_change(x, y);
            cost[i][j] = std::min(
                {cost[i - 1][j] + slip, cost[i][j - 1] + slip, cost[i - 1][j - 1] + change});
            if (i > 1 && j > 1 && x == b[j - 2] && y == a[i - 2]) {
                cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + slip);
            }
        }
    }
    return cost[a.size()][b.size()];
}

}  // namespace

Suggester::Suggester(std::string_view word)
    : word_(from_utf8(word)), best_cost_(cost_limit(word_.size())) {}

void Suggester::consider(std::string_view candidate) {
    if (word_.size() > longest_word || candidate.size() > 4 * longest_word) return;
    const std::u32string characters = from_utf8(candidate);
    const std::size_t difference =
        std::max(characters.size(), word_.size()) - std::min(characters.size(), word_.size());
    if (difference * slip > best_cost_) return;
    const std::size_t cost = cost_between(word_, characters);
    if (cost < best_cost_ || (cost == best_cost_ && candidate < best_)) {
        best_cost_ = cost;
        best_ = candidate;
    }
}

std::string Suggester::hint_for(std::string_view suggestion) {
    return suggestion.empty() ? "" : "; did you mean " + quoted(suggestion) + "?";
}

}  // namespace a60tocpp
