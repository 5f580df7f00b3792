// Names and places the functions that are lifted out of other functions. No host may see them.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "tidy/blocks.hpp"

namespace a60tocpp::tidy {

class Helpers {
public:
    explicit Helpers(const Output& output);

    /// These say where the next helpers come from.
    void enter(const File& file);
    void enter(const Define& owner) { owner_ = &owner; }

    [[nodiscard]] const Variable& owner() const { return *owner_->name; }

    /// Adds a function that stands with its comments in `lines`, and gives it a name that is free.
    void add(Define& helper, Block& lines);

    /// The helpers of the owner so far, with their comments.
    Block& pending() { return pending_; }

    /// Moves those to before the owner, which stands at the position.
    void place(Block& members, Position owner);

private:
    std::string claim(const std::string& wanted);
    [[nodiscard]] bool is_free(const std::string& name) const;

    std::string root_;  // the outermost namespace
    std::unordered_set<std::string> library_names_;
    std::unordered_set<std::string> program_names_;
    std::unordered_map<std::string, int> numbers_;  // the last that each name got in this file
    File::Kind kind_ = File::Kind::program;
    const Define* owner_ = nullptr;
    std::string namespace_;  // of the pending helpers, in a header
    Block pending_;
};

}  // namespace a60tocpp::tidy
