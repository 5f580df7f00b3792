// The errors for undeclared names. What a name is used for tells which names it may be a slip for,
// and how to declare it if it is none.
#pragma once

#include <map>
#include <set>

#include "semantics/implied_declarations.hpp"
#include "semantics/scope.hpp"

namespace a60tocpp {

class UndeclaredNames {
public:
    UndeclaredNames(const Program& program, const Linker& linker, Diagnostics& diagnostics)
        : program_(program), linker_(linker), diagnostics_(diagnostics) {}

    /// The name is not to be reported, as text with an error may have declared it.
    void excuse(const std::string& name) { excused_.insert(name); }

    /// The scope has to last until `report`.
    void add(const Expression& use, const Scope& scope, const Procedure& user);

    /// Call this when all other names are resolved.
    void report();

private:
    struct Use {
        std::string text;
        Expression::Form form;
        const Scope* scope;
        const Procedure* user;
        bool is_reported;
    };

    struct Found {
        UndeclaredUse use;
        const Use* where;
    };

    void visit(const Statement& statement);
    void visit(const Expression& expression, Demand demand);
    void visit_operands(const Expression& expression, Demand demand);
    void advise(Diagnostic& error, const Found& first, const std::vector<UndeclaredUse>& all) const;

    const Program& program_;
    const Linker& linker_;
    Diagnostics& diagnostics_;
    std::set<std::string> excused_;
    std::set<std::pair<std::size_t, std::string>> reported_;  // once for each procedure
    std::map<Location, Use> uses_;
    std::map<Location, Found> found_;
};

}  // namespace a60tocpp
