// Gives expressions their types (Report 3), and matches actuals with formals (4.7.5).
#pragma once

#include "semantics/program.hpp"
#include "source/diagnostics.hpp"

namespace a60tocpp {

class ExpressionChecker {
public:
    ExpressionChecker(Program& program, Diagnostics& diagnostics)
        : program_(program), diagnostics_(diagnostics) {}

    Type value(Expression& expression);

    /// Checks that the expression has the wanted type, where integer and real serve for each other.
    /// `role` starts the error message: "a subscript".
    bool expect(Expression& expression, Type wanted, const std::string& role);

    /// Checks the condition after an 'if'.
    void condition(Expression& expression);

    /// Checks a call, whether it is a statement or part of an expression.
    void call(Expression& call);

    /// Reports "'x' is a ..., `complaint`", with a note at the declaration.
    Type misuse(Expression& use, const std::string& complaint);

private:
    void read_integers_as_labels(Expression& expression);
    bool conforms(Expression& expression, Type wanted, const std::string& role);
    Type type_of(Expression& expression);
    Type name(Expression& name);
    Type element(Expression& element);
    Type chain(Expression& chain);
    Type conditional(Expression& conditional);

    void actual(Expression& actual, const Quantity& formal, const Procedure& callee,
                std::size_t index);
    void any_actual(Expression& actual);
    void standard_actual(Expression& actual, const StandardProcedure::Formal& formal,
                         std::size_t replicators);
    void check_format(Expression& literal, std::size_t replicators);

    Program& program_;
    Diagnostics& diagnostics_;
};

}  // namespace a60tocpp
