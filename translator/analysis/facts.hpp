// What the analysis of the whole program has found, and the generator acts on.
#pragma once

#include <map>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "analysis/affine.hpp"
#include "analysis/choices.hpp"
#include "analysis/effects.hpp"
#include "semantics/program.hpp"
#include "source/diagnostics.hpp"

namespace a60tocpp {

/// How a simple formal reaches its procedure. For a label, `reference` is an a60::Exit&.
enum class Mode : std::uint8_t { value, constant_reference, reference, lambda };

/// One actual parameter of one call.
struct Binding {
    const Procedure* caller;
    const Expression* call;
    const Expression* actual;
    const Quantity* formal;  // null in a call that is checked at run time

    // The plain forms that cannot be told from a call by name. With neither, `obstacle` says why.
    bool as_value = false;
    bool as_reference = false;
    const char* obstacle = nullptr;

    bool guarded = false;  // its lambda checks the stack
};

/// The rank of a formal array whose actuals or uses differ in rank.
inline constexpr std::size_t any_rank = 0;

struct QuantityFacts {
    bool read = false;      // other than to compute its own next value
    bool assigned = false;  // or passed to a formal that may be
    bool captured = false;  // used by a procedure other than its owner
    bool global = false;    // needed at namespace scope
    /// An own array whose bounds can change, or a formal that may stand for one.
    bool moves = false;

    /// A variable that lives only in the loops that it controls.
    bool counter = false;

    // Of a formal:
    Mode mode = Mode::value;
    Mode plainest = Mode::value;  // that hosts could do with
    bool taken_at_once = false;   // a callback's, that no procedure of the sources takes by name
    bool generic = false;         // its type is a template parameter
    bool refers = false;          // to its actual's a60::Array or a60::Name, without a view or copy
    bool returns_exits = false;   // an actual may return with an exit taken, so each use tests that
    bool strict = false;  // surely evaluated, before anything that could be seen from outside
    bool located_early = false;  // output or a jump may come between finding it and storing into it
    std::size_t rank = any_rank;
    std::vector<std::size_t> bindings;  // those in which it is the formal
    Effects evaluation;                 // of all its actuals, expanded
    QuantitySet targets;                // the variables that it may stand for

    // Of a label, or of a formal that is an a60::Exit&:
    bool has_exit = false;
    bool thrown = false;          // some jump to it travels as an exception
    bool never_returned = false;  // every jump to it from another procedure does
};

struct ProcedureFacts {
    bool translated = false;
    bool recursive = false;
    bool guarded = false;  // checks the stack
    bool generic = false;
    bool has_loop = false;
    bool worth_inlining = false;  // small, and called by itself or by a template
    bool copied = false;          // it has a private copy, or is one

    std::vector<const Procedure*> mentions;  // each once, with those declared in it
    std::vector<const Procedure*> needs;  // those of its own block that it, or one in it, mentions
    std::vector<const Procedure*> children;
    std::vector<const Expression*> calls;

    Effects effects;                     // on all but its own locals and formals
    std::vector<const Quantity*> exits;  // those outside it that it may return with, taken
};

/// The subscripts that a loop will use, to be checked before it starts.
struct HoistedCheck {
    const Quantity* array = nullptr;
    std::vector<Affine> subscripts;                 // in terms of the loop's counter
    std::vector<std::pair<Affine, Affine>> ranges;  // their least and greatest values
    std::vector<const Quantity*> steady =
        {};  // those in the ranges that the procedure never changes
};

struct Facts {
    const Program* program = nullptr;
    bool literal = false;
    /// Every call is in the sources, so no C++ relies on how procedures meet. Not with `literal`.
    bool is_whole = false;
    Effects host;  // all that a callable of a C++ host may do

    std::vector<QuantityFacts> quantities;
    std::vector<ProcedureFacts> procedures;

    /// Those that are translated, each after those that it mentions, but for recursion.
    std::vector<const Procedure*> callees_first;

    /// Those of one call are adjacent.
    std::vector<Binding> bindings;
    std::unordered_map<const Expression*, std::size_t> first_binding;

    /// For the simple formals by name of the plain interface, and of its callbacks.
    std::unordered_map<const Quantity*, Choice> choices;

    std::unordered_set<const Expression*> inline_switches;  // designators that become a C++ switch
    std::unordered_set<const Expression*> unchecked;        // subscripted variables
    std::unordered_map<const Statement*, std::vector<HoistedCheck>> hoisted;

    /// The conditional subscripts that the loops around them decide, and the arm that is left.
    std::unordered_map<const Expression*, const Expression*> decided;

    QuantityFacts& operator[](const Quantity& quantity) { return quantities[quantity.id]; }
    const QuantityFacts& operator[](const Quantity& quantity) const {
        return quantities[quantity.id];
    }
    ProcedureFacts& operator[](const Procedure& procedure) { return procedures[procedure.id]; }
    const ProcedureFacts& operator[](const Procedure& procedure) const {
        return procedures[procedure.id];
    }

    [[nodiscard]] const Binding& binding(const Expression& call, std::size_t index) const {
        return bindings[first_binding.at(&call) + index];
    }

    /// Whether each use of it evaluates an actual.
    [[nodiscard]] bool is_lambda(const Quantity& quantity) const {
        return quantity.kind == Kind::any ||
               (quantity.kind == Kind::simple && (*this)[quantity].mode == Mode::lambda);
    }

    /// Null unless the plain interface takes a function for it.
    [[nodiscard]] const Choice* expression_form(const Quantity& formal) const {
        const auto found = choices.find(&formal);
        return found != choices.end() && found->second.is_expression() ? &found->second : nullptr;
    }

    /// A label, or a formal that is one activation of one.
    [[nodiscard]] bool is_exit(const Quantity& quantity) const {
        return quantity.is_label() &&
               (!quantity.is_formal() || (*this)[quantity].mode == Mode::reference);
    }

    [[nodiscard]] std::size_t rank_of(const Quantity& array) const {
        return array.bounds != nullptr ? array.declared_rank() : (*this)[array].rank;
    }

    /// The exits that have to be tested after a call, or a use of a formal, in order of
    /// declaration. A formal that `returns_exits` stands for all those of its actuals.
    [[nodiscard]] std::vector<const Quantity*> exits_of(const Expression& use) const;

    /// The same for all of an actual.
    [[nodiscard]] std::vector<const Quantity*> exits_within(const Expression& actual) const;
};

struct AnalysisOptions {
    bool literal = false;  // find only what the general mechanisms need
    std::vector<Override> overrides = {};
};

Facts analyse(const Program& program, const AnalysisOptions& options, Diagnostics& diagnostics);

/// Where the routines are declared of which an override does not serve every call in the sources.
std::vector<Location> overruled_routines(const Facts& facts);

/// Adds a note for each choice of the plain interface, and for each other name parameter that stays
/// a lambda, with the call that forces that.
void explain(const Facts& facts, Diagnostics& diagnostics);

}  // namespace a60tocpp
