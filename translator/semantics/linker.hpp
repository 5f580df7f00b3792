// Looks up the names that no block declares: the procedures and variables that stand outside the
// blocks of any file, and those of the dialect.
#pragma once

#include <functional>
#include <map>
#include <set>
#include <unordered_map>

#include "semantics/program.hpp"
#include "source/diagnostics.hpp"
#include "source/suggest.hpp"

namespace a60tocpp {

/// A name that an undeclared one may be a slip for.
struct KnownName {
    Kind kind;
    Type type;
    bool has_formals;
    const Quantity* quantity;  // null for a procedure that nothing has reached
};

using NameFilter = std::function<bool(const KnownName&)>;

class Linker {
public:
    /// Indexes the procedures and variables that stand outside any block, and reports duplicates.
    Linker(Program& program, ListDialects builtin_dialects, Diagnostics& diagnostics);

    /// Finds a library's procedure or variable, or else a standard one. Null if there is none.
    Quantity* find(const std::string& identifier, Location at);

    /// A heading with a 'code' body is like an extern declaration. Gives the procedure that it
    /// stands for, or the heading's own quantity if none is found.
    Quantity& link(Procedure& heading);

    /// Declares a procedure of a library, if that has not been done.
    Quantity& reach(Declaration& declaration);
    Quantity& reach(const Environment::Entry& entry);

    /// Gives null for anything but a procedure of a dialect.
    [[nodiscard]] const Environment::Entry* entry_of(const Quantity* procedure) const;

    /// Gives the overload that a call needs, if the name that it has found is a dialect's.
    Quantity* overload_for(const Expression& call);

    /// The declarations that were reached since the last call, and now need resolving.
    std::vector<Declaration*> take_reached() { return std::exchange(reached_, {}); }

    /// Warns at each use of a procedure that is lacking, and at the first use of one that stands in
    /// for a procedure of the original machine.
    void note_use(const Quantity& procedure, Location at);

    void suggest(Suggester& suggester, Location at, const NameFilter& fits) const;

    /// The dialects whose environment has the identifier.
    [[nodiscard]] std::vector<std::string_view> dialects_with(const std::string& identifier) const;

private:
    /// One of the names that a declaration outside all blocks has.
    struct Member {
        const Name* name;
        Declaration* declaration;
    };

    void index(Declaration& declaration);
    void index_variable(const Name& name, Declaration& declaration);
    [[nodiscard]] const Member* find_member(const std::string& identifier, Location at) const;
    Quantity& standard(const StandardProcedure& procedure);
    Quantity& declare(const Environment::Entry& entry);
    Quantity* find_predefined(const std::string& identifier, Location at);
    Quantity* replacement_of_machine_code(const Procedure& heading);
    [[nodiscard]] const Environment::Entry* stand_in(long code_number, Location at) const;

    Program& program_;
    ListDialects builtin_dialects_;
    Diagnostics& diagnostics_;
    std::unordered_map<std::string, Member> by_name_;
    std::unordered_map<std::string, Member> by_folded_name_;
    std::unordered_map<long, Declaration*> by_number_;
    std::unordered_map<std::string, Quantity*> externals_;
    std::map<std::pair<const Dialect*, std::string>, Quantity*> looked_up_;
    std::map<const StandardProcedure*, Quantity*> standard_;
    std::unordered_map<const Quantity*, const Environment::Entry*> entries_;
    std::map<std::string, Quantity*> variables_;
    std::map<const Quantity*, std::string> unannounced_;  // caveats not yet given
    std::vector<Declaration*> reached_;
};

}  // namespace a60tocpp
