// What is known of some neighbouring statements that are to be put within braces.
#pragma once

#include <unordered_map>

#include "tidy/passes.hpp"

namespace a60tocpp::tidy {

/// Nesting is measured so that an `else if` counts 1 and braces count this much. An `else if` nests
/// only for a compiler, and not for a reader.
inline constexpr std::size_t nesting_of_braces = 10;

class Region {
public:
    Region() = default;
    explicit Region(Budget& budget) : budget_(&budget) {}

    void add(Statement& statement);

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] bool has_labels() const { return has_labels_; }

    /// Counts the gotos outside the region that lead into it.
    [[nodiscard]] std::size_t entries() const { return entries_; }

    /// Counts the gotos in the region that name the label.
    [[nodiscard]] std::size_t jumps_to(const Label& label) const;

    /// Whether the region would still be readable within `depth` levels of braces.
    [[nodiscard]] bool fits_at(std::size_t depth) const;

private:
    struct Seen {
        std::size_t jumps = 0;
        bool is_inside = false;
    };

    void note(Statement& statement, std::size_t nesting);

    Budget* budget_ = nullptr;
    std::unordered_map<const Label*, Seen> labels_;
    std::size_t size_ = 0;
    std::size_t entries_ = 0;
    std::size_t nesting_ = 0;
    bool has_labels_ = false;
};

/// Calls `visit(block, depth)` on each block that has a label, innermost first.
template <class Visit>
void for_each_labelled_block(Block& block, std::size_t depth, Visit&& visit) {
    bool has_label = false;
    for (Statement& statement : block) {
        has_label = has_label || (statement.is<Target>() && is_code(statement));
        for_each_block(statement,
                       [&](Block& inner) { for_each_labelled_block(inner, depth + 1, visit); });
    }
    if (has_label) visit(block, depth);
}

/// Gives the label that stands next from this position. If there is none, it inserts one that is
/// named after the loop.
Label& label_at(Block& block, Position position, Entities& entities, const Label& loop);

/// Makes a goto, and adds it to `Label::jumps`.
Statement go_to(Label& label, Location at);

}  // namespace a60tocpp::tidy
