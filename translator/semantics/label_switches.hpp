// A switch is a table of labels, and `go to s[1]` jumps to the first. With the extension
// label-switches it may list the labels of inner blocks, which are not in its scope:
//
//     begin switch s := inner;
//         begin real x; go to s[1]; inner: end
//     end
//
// The outer block gets a placeholder for `inner`, which is a label that faults. The inner block
// gets a copy of `s`, which leads to the true label. All else in the copy keeps its outer meaning.
#pragma once

#include <deque>
#include <map>
#include <set>

#include "semantics/scope.hpp"

namespace a60tocpp {

class LabelSwitches {
public:
    explicit LabelSwitches(const Program& program) : program_(program) {}

    /// Turns a procedure's body into a block, if it has labels that need a copy of a switch.
    void prepare_body(Statement& body, const Scope& around) const;
    /// Adds the copies and the placeholders, before the block's names are declared.
    void prepare_block(Statement& block, const Scope& around);
    /// Takes note of the block's switches, once its names are declared.
    void note_switches(const Statement& block, const Scope& scope);
    /// Gives the scope in which the list of a noted switch is to be resolved.
    [[nodiscard]] const Scope& scope_of(const Procedure& lookup) const {
        return *lists_.at(&lookup).scope;
    }

private:
    struct List {
        std::vector<Expression> elements;  // as they were before they were resolved
        const Scope* scope;
    };

    [[nodiscard]] bool is_placeholder(const Quantity* quantity) const;
    [[nodiscard]] std::vector<Declaration> copies_for(const Statement& block,
                                                      const Scope& around) const;
    const Scope& scope_of_copy(const List& original, const Scope& block);

    const Program& program_;
    std::map<const Procedure*, List> lists_;
    std::set<Location> placeholders_;
    std::deque<Scope> scopes_of_copies_;
};

}  // namespace a60tocpp
