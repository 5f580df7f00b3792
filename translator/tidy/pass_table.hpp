// The table of the passes, and ways to run only a part of it.
#pragma once

#include <functional>
#include <string>
#include <tuple>
#include <vector>

#include "cpp/tree.hpp"
#include "source/pass_order.hpp"

namespace a60tocpp::tidy {

class Budget;
class Helpers;

/// A pass takes whichever of these it needs. The block is the function's body.
using PassArguments = std::tuple<cpp::Function&, cpp::Block&, cpp::Entities&, Budget&, Helpers&>;

/// An entry of the table is one pass, or a group of entries.
struct TableEntry {
    enum class Kind : std::uint8_t {
        pass,
        for_each_function,  // a function at namespace scope, and then each lambda in it
        if_it_has_gotos,
        until_nothing_changes,
    };

    Kind kind = Kind::pass;
    std::vector<TableEntry> entries = {};

    /// The second time that `make_guards` stands in the table, its name is `make_guards.2`.
    std::string name = {};
    std::function<bool(const PassArguments&)> run = {};  // tells whether to repeat the group
    std::vector<After> after = {};
};

using PassTable = std::vector<TableEntry>;

const PassTable& usual_passes();
const PassTable& literal_passes();

/// Calls `visit` on each pass in the table, from first to last.
template <class Table, class Visit>
void for_each_pass(Table& entries, Visit&& visit) {
    for (auto& entry : entries) {
        entry.kind == TableEntry::Kind::pass ? visit(entry) : for_each_pass(entry.entries, visit);
    }
}

// If no pass has the name, these throw std::invalid_argument with a list of all the names.

/// Gives the table up to that pass, which is the last that is left.
PassTable passes_up_to(const std::string& name, PassTable entries = usual_passes());

/// Gives that pass alone, after the count of the jumps that every pass relies on.
PassTable pass_alone(const std::string& name);

}  // namespace a60tocpp::tidy
