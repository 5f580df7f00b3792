// The resolved, typed and linked program: the trees, and what their identifiers denote.
#pragma once

#include <algorithm>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "semantics/environment.hpp"
#include "syntax/tree.hpp"

namespace a60tocpp {

struct Procedure;

/// A quantity is whatever a name stands for: a variable, array, label, switch or procedure (Report
/// 2.7). Formals are quantities too.
struct Quantity {
    enum class Role : std::uint8_t { declared, formal, result, label };

    std::size_t id = 0;
    std::string name;
    std::string spelling;  // its name as the output spells it
    Location at;
    Kind kind = Kind::invalid;
    Type type = Type::none;
    Role role = Role::declared;
    bool by_value = false;
    bool own = false;
    bool is_public = false;  // a library's variable, which a host can use; it counts as own too
    bool outermost = false;  // declared or labelled in the outermost block of the program

    /// The procedure that it is local to. Null for what stands outside every block, such as a
    /// standard procedure or that of a library.
    Procedure* owner = nullptr;

    /// The procedure that is called by this name. A switch, which is a table of labels, counts as a
    /// procedure. For a formal procedure this is its signature.
    Procedure* procedure = nullptr;

    const Statement* block = nullptr;  // the block that is its scope
    const Statement* loop = nullptr;   // the innermost loop around a label, within its block
    const std::vector<Expression>* bounds = nullptr;  // a declared array's: lower, upper, ...

    [[nodiscard]] std::size_t declared_rank() const { return bounds->size() / 2; }
    [[nodiscard]] const Expression& lower_bound(std::size_t dimension) const {
        return (*bounds)[2 * dimension];
    }
    [[nodiscard]] const Expression& upper_bound(std::size_t dimension) const {
        return (*bounds)[2 * dimension + 1];
    }

    [[nodiscard]] bool is_formal() const { return role == Role::formal; }
    [[nodiscard]] bool by_name() const { return is_formal() && !by_value; }
    [[nodiscard]] bool is_label() const { return kind == Kind::simple && type == Type::label; }
};

/// Anything that is called, and the program itself.
struct Procedure {
    enum class Role : std::uint8_t {
        program,
        declared,
        standard,
        external,   // has a 'code' body that the user writes in C++
        switch_,    // its body holds the switch list as its expressions
        signature,  // says how a formal procedure is called; it counts as calling the adaptors
        adaptor,    // makes an actual procedure fit its formal; shares the signature's formals
    };

    std::size_t id = 0;
    Role role = Role::declared;
    Type type = Type::none;
    Quantity* self = nullptr;
    Quantity* result = nullptr;
    std::vector<Quantity*> formals;
    Procedure* parent = nullptr;
    Statement* body = nullptr;
    const Declaration* declaration = nullptr;
    const StandardProcedure* standard = nullptr;

    /// The C++ text of the body, if a dialect implements this external procedure in C++.
    const std::string* cpp_body = nullptr;

    /// The dialect marks the procedure as one that we cannot supply, so its body only faults.
    bool is_lacking = false;

    /// The procedure is a routine, which a host may call. On a signature, it means that the formal
    /// belongs to a routine, so the actual may be a function of the host.
    bool exported = false;

    /// The routine has the plain interface, whose form adapts to the calls in the sources.
    bool plain = false;

    /// If this is the private copy of a routine, that routine. The copy serves the calls that the
    /// routine's interface cannot; see exports.hpp.
    Procedure* original = nullptr;

    [[nodiscard]] bool has_trait(StandardProcedure::Trait trait) const {
        return standard != nullptr && (standard->traits & trait) != 0;
    }

    /// Whether its C++ parameters must not depend on its callers.
    [[nodiscard]] bool has_fixed_interface() const { return exported && !plain; }

    [[nodiscard]] bool is(Library function) const {
        return standard != nullptr && standard->known == function;
    }

    /// If f is a formal procedure, then in f(g) the formal that receives g has an inner signature.
    /// Calls through it may come from the host, which supplies f.
    [[nodiscard]] bool is_inner_signature() const {
        return role == Role::signature && parent->role == Role::signature;
    }

    /// Whether it becomes a function, not a lambda.
    [[nodiscard]] bool at_namespace_scope() const {
        return role != Role::adaptor && (parent == nullptr || self->outermost);
    }

    /// Whether this procedure, or one around it, has a formal that `is_wanted` accepts. If not, a
    /// pass about such formals can skip its body.
    template <class Predicate>
    [[nodiscard]] bool sees_formal(Predicate is_wanted) const {
        return std::any_of(formals.begin(), formals.end(),
                           [&](const Quantity* formal) { return is_wanted(*formal); }) ||
               (parent != nullptr && parent->sees_formal(is_wanted));
    }

    /// The C++ function that holds its code: itself, or else the nearest procedure around it that
    /// is no lambda.
    [[nodiscard]] const Procedure& function() const {
        return at_namespace_scope() ? *this : parent->function();
    }
};

struct Program {
    std::vector<Unit> units;  // first the sources' trees, then those of the dialects' files
    std::vector<const Dialect*> dialects;  // the dialect of each file
    Environment environment;

    // Messages need these to quote an operator as the source spells it.
    const Sources* sources = nullptr;
    std::vector<const Stropping*> stroppings;

    std::deque<Quantity> quantities;
    std::deque<Procedure> procedures;
    std::deque<Statement> made_statements;
    std::deque<Declaration> made_declarations;

    /// These headings with a 'code' body stand for untyped functions. Their types can be compared
    /// only once the functions have theirs.
    struct Link {
        const Procedure* heading;
        const Procedure* definition;
    };
    std::vector<Link> untyped_links;

    /// The main programs. Only a project has several, and a library that is made of a program's
    /// procedures has none.
    std::vector<Procedure*> mains;

    /// A host may call the procedures that are part of no main program.
    bool is_library = false;

    bool has_public_variables = false;

    /// The output is a library in many files, which is going to be edited by hand.
    bool is_project = false;

    /// These procedures are translated, together with all that they reach.
    std::vector<Procedure*> roots;

    Quantity& add_quantity(const Name& name, Kind kind, Type type, Procedure* owner);

    /// Adds a procedure, with the quantity that names it and the one that holds its result.
    Procedure& add_procedure(const Name& name, Procedure::Role role, Type type, Procedure* parent);

    /// Adds a standard procedure. If it takes any number of actuals, each number needs an instance
    /// of its own.
    Procedure& add_standard(const StandardProcedure& standard, std::size_t actuals = 0);

    /// Makes a call that faults at run time, with `cause` as its message.
    Expression undefined(std::string cause, Location at);

    /// Gives the procedure a body that is one call, and assigns its result if it has one.
    void make_body(Procedure& procedure, Expression call);

    /// Gives the main program that the argument is translated with, or null if it is part of a
    /// library.
    [[nodiscard]] const Procedure* main_of(const Procedure& procedure) const;
    [[nodiscard]] const Procedure* main_of(const Quantity& quantity) const;

    [[nodiscard]] bool is_of_dialect(Location at) const {
        return environment.defined_by(at.file) != nullptr;
    }
    /// Whether it is in the file of a built-in dialect, to which no message should point.
    [[nodiscard]] bool is_built_in(Location at) const {
        return is_of_dialect(at) && environment.defined_by(at.file)->is_builtin;
    }

    /// Quotes a name for a message about the text at `at`. For #round, that has the keyword round.
    [[nodiscard]] std::string quoted_name(const std::string& name, Location at) const;

    [[nodiscard]] const Dialect& dialect_at(Location at) const { return *dialects[at.file]; }
};

inline bool is_arithmetic(Type type) { return type == Type::integer || type == Type::real; }

Expression name_of(Quantity& quantity, Location at);
Expression call_of(Quantity& procedure, const std::vector<Quantity*>& actuals, Location at);

/// Gives the kind of an actual. Anything but an identifier or a string is `simple`.
Kind kind_of(const Expression& actual);

/// Whether it is a simple or subscripted variable, or a formal that may stand for one.
bool is_variable(const Expression& expression);

/// The value of an integer literal, with or without a sign.
std::optional<std::int64_t> integer_constant(const Expression& expression);

bool has_constant_bounds(const Quantity& declared_array);

/// Whether it is an own array whose bounds are not constant. An own array keeps its elements like a
/// static one, but gets its bounds anew at each entry to its block.
bool may_be_resized(const Quantity& array);

/// Gives -1, 0 or 1 for a literal number with or without a sign, and else nothing.
std::optional<int> constant_sign(const Expression& expression);

/// Gives the words for a message, such as "a real array" or "a label".
std::string describe(Kind kind, Type type);

}  // namespace a60tocpp
