// The syntax tree. The parser builds it, and the checker fills in its types and quantities.
// Sums and else-if chains are flat lists, so that their length costs no stack.
#pragma once

#include <boost/range/iterator_range_core.hpp>
#include <optional>
#include <string>
#include <vector>

#include "scan/token.hpp"

namespace a60tocpp {

struct Quantity;

enum class Type : std::uint8_t {
    none,
    integer,
    real,
    boolean,
    label,
    string,
    dynamic,  // known only at run time
    invalid,  // an error was reported, so anything goes
};

enum class Kind : std::uint8_t {
    simple,  // one value of some Type, which may be a label
    array,
    switch_,  // a list of labels, as in `go to s[i]`
    procedure,
    string,
    any,          // known only at run time
    unspecified,  // a formal whose kind the heading does not give
    invalid,
};

struct Expression {
    enum class Form : std::uint8_t {
        integer,
        real,
        logical,  // `sign` is true_ or false_
        string,
        name,
        element,      // operands: the subscripts
        call,         // operands: the actual parameters
        unary,        // `sign` and one operand
        chain,        // operands of one precedence, from left to right
        conditional,  // its operands have names: see `condition` and `arm`
        invalid,
    };

    Form form = Form::invalid;
    Symbol sign = Symbol::invalid;
    Type type = Type::none;
    bool parenthesised = false;

    // An operand of a chain has the operator before it, its joint, and the type of the chain up to
    // here. In a + b - c, the joint of c is the minus.
    Symbol joint = Symbol::invalid;
    Type type_so_far = Type::none;
    Location joint_at;

    Location at;
    std::string text;
    std::vector<Expression> operands;
    Quantity* quantity = nullptr;

    // `if c0 then a0 else if c1 then a1 else a2` has two conditions and three arms.
    [[nodiscard]] std::size_t condition_count() const { return operands.size() / 2; }
    [[nodiscard]] std::size_t arm_count() const { return condition_count() + 1; }
    [[nodiscard]] const Expression& condition(std::size_t i) const { return operands[2 * i]; }
    Expression& condition(std::size_t i) { return operands[2 * i]; }
    [[nodiscard]] const Expression& arm(std::size_t i) const {
        return operands[position_of_arm(i)];
    }
    Expression& arm(std::size_t i) { return operands[position_of_arm(i)]; }

    /// Tells whether this operand of a conditional expression is a condition, and not an arm.
    [[nodiscard]] bool is_condition(const Expression& operand) const {
        return &operand != &operands.back() && (&operand - operands.data()) % 2 == 0;
    }

    [[nodiscard]] std::size_t position_of_arm(std::size_t i) const {
        return i < condition_count() ? 2 * i + 1 : 2 * i;
    }
};

/// An identifier where it is declared.
struct Name {
    std::string text;
    Location at;
    Quantity* quantity = nullptr;
};

struct Statement;
struct Declaration;

/// `for V := 1, 2 step 2 until 8, V + 1 while V < 20 do` has three elements, one of each form. Each
/// gives V its values in turn.
struct ForElement {
    enum class Form : std::uint8_t { single, step_until, while_ };

    Form form = Form::single;
    std::vector<Expression> parts;  // as written: A, B and C of `A step B until C`

    // The checker empties `parts`, and expands them into these two members.
    std::vector<Statement> assignments;  // V := A, and for a step V := V + B
    std::optional<Expression> test;      // true while the element goes on

    // These read the expansion of any element.
    [[nodiscard]] const Statement& start() const { return assignments.front(); }
    [[nodiscard]] const Expression& variable() const;
    [[nodiscard]] const Expression& first_value() const;

    // These read the expansion of `A step B until C`.
    [[nodiscard]] const Statement& advance() const { return assignments.back(); }
    [[nodiscard]] const Expression& step() const;
    [[nodiscard]] const Expression& limit() const { return test->operands[1]; }
};

struct Statement {
    /// A dummy is an empty statement; one also serves as the body of a switch, and holds its list
    /// of labels. A block is any `begin ... end`, with or without declarations.
    enum class Form : std::uint8_t { dummy, assignment, call, go_to, conditional, loop, block };

    Form form = Form::dummy;
    Location at;   // of its first label, if it has one
    Location end;  // of a block's 'end'
    std::vector<Name> labels;
    std::vector<ForElement> elements;
    std::vector<Declaration> declarations;

    // These hold the parts in the order of the text. The functions below name each part.
    std::vector<Expression> expressions;
    std::vector<Statement> body;

    // The assignment `a := b := 0` has the left parts a and b, and the value 0.
    [[nodiscard]] auto left_parts() const { return boost::make_iterator_range(expressions, 0, -1); }
    auto left_parts() { return boost::make_iterator_range(expressions, 0, -1); }
    [[nodiscard]] const Expression& value() const { return expressions.back(); }
    Expression& value() { return expressions.back(); }

    // A call statement and a go to statement each have one expression.
    [[nodiscard]] const Expression& call() const { return expressions.front(); }
    Expression& call() { return expressions.front(); }
    [[nodiscard]] const Expression& destination() const { return expressions.front(); }
    Expression& destination() { return expressions.front(); }

    // A conditional statement has a branch for each condition, and one more after a last 'else'.
    [[nodiscard]] const std::vector<Expression>& conditions() const { return expressions; }
    [[nodiscard]] const std::vector<Statement>& branches() const { return body; }
    [[nodiscard]] bool has_else() const { return body.size() > expressions.size(); }

    // In `for V := ... do`, V is the controlled variable. The parser stores it as
    // `written_variable`, and the checker moves it into the elements.
    Expression& written_variable() { return expressions.front(); }
    [[nodiscard]] const Expression& controlled_variable() const {
        return elements.front().variable();
    }
    [[nodiscard]] const Statement& loop_body() const { return body.front(); }
    Statement& loop_body() { return body.front(); }

    // The body of `switch s := L1, L2` holds the list L1, L2.
    [[nodiscard]] const std::vector<Expression>& switch_list() const { return expressions; }
};

inline const Expression& ForElement::variable() const { return start().left_parts().front(); }
inline const Expression& ForElement::first_value() const { return start().value(); }
inline const Expression& ForElement::step() const { return advance().value().operands[1]; }

/// Names that are declared together: `a, b[1:n]` in an array declaration, `i, j` in `integer i, j`,
/// or the name of a switch. In a procedure's heading, a specification such as `real x, y` gives the
/// kind and type of formals.
struct Segment {
    std::vector<Name> names;
    std::vector<Expression> expressions;  // lower and upper bounds in turn, or a switch list
    Kind kind = Kind::simple;             // of a specification
    Type type = Type::none;
};

struct Declaration {
    /// Kind::invalid holds the identifiers of text that could not be parsed.
    Kind kind = Kind::invalid;
    Type type = Type::none;
    bool own = false;  // keeps its value between entries to the block, like `static`
    Location at;
    std::vector<Segment> segments;

    // The rest is for a procedure, whose name is the one name of the one segment. A 'code' body
    // says that the procedure is defined elsewhere, like `extern`.
    std::vector<Name> formals;
    std::vector<Name> values;  // the formals that are passed by value
    std::vector<Segment> specifications;
    std::vector<Statement> body;    // none for a 'code' body
    Location heading_end;           // where the body, or 'code', starts
    long code_number = 0;           // the n of `code n`, before a heading or as a body
    bool is_machine_code = false;   // the body is machine code, and counts as 'code'
    std::optional<Name> code_text;  // the string after 'code'
    bool damaged = false;           // the heading has a syntax error

    [[nodiscard]] const Name& name() const { return segments.front().names.front(); }
    Name& name() { return segments.front().names.front(); }
};

/// The tree of one source file.
struct Unit {
    std::vector<Declaration> procedures;
    std::vector<Declaration> variables;  // and arrays, which stand beside the procedures
    std::vector<Statement> programs;
    Location end;

    /// Its 'begin's and 'end's do not match, so its scopes mean nothing.
    bool broken = false;
};

/// Calls `visit` on an expression and on all within it.
template <class E, class Visit>
void for_each_part(E& expression, Visit&& visit) {
    visit(expression);
    for (auto& operand : expression.operands) for_each_part(operand, visit);
}

/// Calls `visit` on a, b and c of `if p then a else if q then b else c`, and likewise within nested
/// arms. An expression that is not conditional is its own only alternative.
template <class E, class Visit>
void for_each_alternative(E& expression, Visit&& visit) {
    if (expression.form != Expression::Form::conditional) return visit(expression);
    for (std::size_t i = 0; i < expression.arm_count(); ++i) {
        for_each_alternative(expression.arm(i), visit);
    }
}

/// Calls `visit` on a statement and on all within it, but for the bodies of procedures.
template <class S, class Visit>
void for_each_statement(S& statement, Visit&& visit) {
    visit(statement);
    for (auto& element : statement.elements) {
        for (auto& assignment : element.assignments) visit(assignment);
    }
    for (auto& inner : statement.body) for_each_statement(inner, visit);
}

/// Calls `visit` on the whole expressions that belong to the statement itself.
template <class S, class Visit>
void for_each_expression(S& statement, Visit&& visit) {
    for (auto& declaration : statement.declarations) {
        for (auto& segment : declaration.segments) {
            for (auto& expression : segment.expressions) visit(expression);
        }
    }
    for (auto& expression : statement.expressions) visit(expression);
    for (auto& element : statement.elements) {
        for (auto& part : element.parts) visit(part);
        if (element.test) visit(*element.test);
    }
}

/// Calls `visit` on every part of every expression in a statement and in those within it.
template <class S, class Visit>
void for_each_part_within(S& statement, Visit&& visit) {
    for_each_statement(statement, [&](auto& inner) {
        for_each_expression(inner, [&](auto& expression) { for_each_part(expression, visit); });
    });
}

}  // namespace a60tocpp
