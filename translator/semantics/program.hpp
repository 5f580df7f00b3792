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

/// Report 2.7: a variable, array, label, switch or procedure. Formals are quantities too.
struct Quantity {
    enum class Role : std::uint8_t { declared, formal, result, label };

    std::size_t id = 0;
    std::string name;
    std::string spelling;  // of its name in the output
    Location at;
    Kind kind = Kind::invalid;
    Type type = Type::none;
    Role role = Role::declared;
    bool by_value = false;
    bool own = false;
    bool outermost = false;  // declared or labelled in the outermost block of the program

    /// Whose activations hold it; none for a library or standard procedure.
    Procedure* owner = nullptr;

    /// What a procedure or switch identifier calls. For a formal procedure, its signature.
    Procedure* procedure = nullptr;

    const Statement* block = nullptr;  // whose scope it has
    const Statement* loop = nullptr;   // the innermost one around a label, within its block
    const std::vector<Expression>* bounds = nullptr;  // of a declared array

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
        signature,  // of a formal procedure: how it is called. It calls the adaptors.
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

    /// Of an external one that a dialect implements in C++.
    const std::string* cpp_body = nullptr;

    /// Its body only faults, as it needs what we lack.
    bool is_lacking = false;

    /// C++ may call it, or for a signature, be called through it.
    bool exported = false;

    /// Exported with the plain interface, which serves the calls in the sources as they are.
    bool plain = false;

    /// For the copy of an exported procedure that serves the calls which its signature cannot.
    Procedure* original = nullptr;

    [[nodiscard]] bool has_trait(StandardProcedure::Trait trait) const {
        return standard != nullptr && (standard->traits & trait) != 0;
    }

    /// Whether its signature must not depend on its callers.
    [[nodiscard]] bool has_fixed_interface() const { return exported && !plain; }

    [[nodiscard]] bool is(Library function) const {
        return standard != nullptr && standard->known == function;
    }

    /// Of a procedure that a callback is given, so that here C++ is the caller.
    [[nodiscard]] bool is_inner_signature() const {
        return role == Role::signature && parent->role == Role::signature;
    }

    /// Whether it becomes a function, not a lambda.
    [[nodiscard]] bool at_namespace_scope() const {
        return role != Role::adaptor && (parent == nullptr || self->outermost);
    }

    /// Whether it, or one around it, has such a formal. If not, a pass about those can skip its
    /// body.
    template <class Predicate>
    [[nodiscard]] bool sees_formal(Predicate is_wanted) const {
        return std::any_of(formals.begin(), formals.end(),
                           [&](const Quantity* formal) { return is_wanted(*formal); }) ||
               (parent != nullptr && parent->sees_formal(is_wanted));
    }

    /// Itself, or the one around it that becomes a function.
    [[nodiscard]] const Procedure& function() const {
        return at_namespace_scope() ? *this : parent->function();
    }
};

struct Program {
    std::vector<Unit> units;  // those of the sources, and then those of the dialects' files
    std::vector<const Dialect*> dialects;  // whose rules each file follows
    Environment environment;

    // For messages, which quote a sign as it is written.
    const Sources* sources = nullptr;
    std::vector<const Stropping*> stroppings;

    std::deque<Quantity> quantities;
    std::deque<Procedure> procedures;
    std::deque<Statement> made_statements;
    std::deque<Declaration> made_declarations;

    /// Only a project has several. A library that is made of a program's procedures has none.
    std::vector<Procedure*> mains;

    /// C++ may call the procedures that are part of no main program.
    bool is_library = false;

    /// A library in many files, which is going to be edited by hand.
    bool is_project = false;

    /// What is translated, together with all that it reaches.
    std::vector<Procedure*> roots;

    Quantity& add_quantity(const Name& name, Kind kind, Type type, Procedure* owner);

    /// Also makes the quantity that names it, and that of its result.
    Procedure& add_procedure(const Name& name, Procedure::Role role, Type type, Procedure* parent);

    /// One that takes any number of actuals needs an instance for each number.
    Procedure& add_standard(const StandardProcedure& standard, std::size_t actuals = 0);

    /// A call that faults.
    Expression undefined(std::string cause, Location at);

    /// Gives the procedure a body that is one call, and assigns its result if it has one.
    void make_body(Procedure& procedure, Expression call);

    /// The main program that it is translated with. Null for a part of a library.
    [[nodiscard]] const Procedure* main_of(const Procedure& procedure) const;
    [[nodiscard]] const Procedure* main_of(const Quantity& quantity) const;

    [[nodiscard]] bool is_of_dialect(Location at) const {
        return environment.defined_by(at.file) != nullptr;
    }
    [[nodiscard]] const Dialect& dialect_at(Location at) const { return *dialects[at.file]; }
};

inline bool is_arithmetic(Type type) { return type == Type::integer || type == Type::real; }

Expression name_of(Quantity& quantity, Location at);
Expression call_of(Quantity& procedure, const std::vector<Quantity*>& actuals, Location at);

/// What an actual parameter is: anything but an identifier or a string is `simple`.
Kind kind_of(const Expression& actual);

/// A simple or subscripted variable, or a formal that may stand for one.
bool is_variable(const Expression& expression);

/// The value of an integer literal, with or without a sign.
std::optional<std::int64_t> integer_constant(const Expression& expression);

bool has_constant_bounds(const Quantity& declared_array);

/// An own array that gets its bounds anew at each entry to its block.
bool may_be_resized(const Quantity& array);

/// -1, 0 or 1 for a number with or without a sign.
std::optional<int> constant_sign(const Expression& expression);

/// As a message names it: "a real array", "a label".
std::string describe(Kind kind, Type type);

}  // namespace a60tocpp
