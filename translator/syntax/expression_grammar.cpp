// The grammar of expressions. Numbers such as 3.3.1 are sections of the Report. It has three
// grammars, for expressions that give a number, a truth value or a label. Trying them in turn takes
// exponential time, so one untyped grammar serves all, and the checker tells them apart.
#include "syntax/extensions.hpp"
#include "syntax/grammar.hpp"

namespace a60tocpp::grammar {
namespace {

using S = Symbol;
using Form = Expression::Form;

constexpr auto starts(Form form) {
    return with([form](Expression& node, Iterator token) {
        node.form = form;
        node.sign = token->symbol;
        node.at = token->at;
        node.text = token->text;
    });
}

constexpr auto makes(Form form) {
    return with([form](Expression& node, Iterator /*bracket*/) { node.form = form; });
}

constexpr auto operand = into(&Expression::operands);

/// Makes what has been parsed the first operand of a chain.
constexpr auto opens_chain = with([](Expression& node, Iterator /*joint*/) {
    Expression chain;
    chain.form = Form::chain;
    chain.at = node.at;
    chain.operands.reserve(2);
    chain.operands.push_back(std::move(node));
    node = std::move(chain);
});

constexpr auto joint = with([](Expression& chain, Iterator token) {
    Expression& next = chain.operands.emplace_back();
    next.joint = token->symbol;
    next.joint_at = token->at;
});

constexpr auto joined = with([](Expression& chain, Expression&& next) {
    next.joint = chain.operands.back().joint;
    next.joint_at = chain.operands.back().joint_at;
    chain.operands.back() = std::move(next);
});

/// Parses `first { operator next }`, such as a + b - c, into one flat chain.
template <class First, class Next>
auto chain(const First& first, Terminal operators, const Next& next) {
    return first[become] >>
           -(&operators >> here[opens_chain] >> +(operators[joint] >> must(next)[joined]));
}

constexpr auto enclosed = with([](Expression& node, Expression&& inner) {
    inner.at = node.at;
    inner.parenthesised = true;
    node = std::move(inner);
});

constexpr auto needs_1960 = with([](Expression& /*node*/, Iterator token, State& state) {
    if (state.file.dialect->has(Extension::syntax_of_1960)) return;
    state.diagnostics.error(token->at,
                            "a conditional expression needs parentheses in a relation; "
                            "the 1960 Report did without: --dialect=report1960");
});

constexpr auto refuse_long_relation = with([](Expression& node, Iterator /*next*/, State& state) {
    if (node.form != Form::chain || node.parenthesised || node.operands.size() < 3) return;
    const Expression& third = node.operands[2];
    if (!is_relational(third.joint)) return;
    const std::string conjunction = state.respelled("'∧'");
    const bool file_has_one = state.first_signs.count(S::logical_and) != 0;
    state.diagnostics.error(third.joint_at,
                            "a relation has just two operands; join two relations with " +
                                (file_has_one ? conjunction : "'&'"));
    node.form = Form::invalid;
});

}  // namespace

const x3::rule<class CaseExpression, Expression> case_expression{"an expression"};
const x3::rule<class Primary, Expression> primary{"an operand"};
const x3::rule<class Factor, Expression> factor{"an operand"};
const x3::rule<class Term, Expression> term{"an operand"};
const x3::rule<class SignedTerm, Expression> signed_term{"an operand"};
const x3::rule<class Exponent, Expression> exponent{"an operand"};
const x3::rule<class Multiplier, Expression> multiplier{"an operand"};
const x3::rule<class Addend, Expression> addend{"an operand"};
const x3::rule<class SimpleArithmetic, Expression> simple_arithmetic_expression{"an operand"};
const x3::rule<class Comparand, Expression> comparand{"an operand"};
const x3::rule<class Relation, Expression> relation{"an operand"};
const x3::rule<class BooleanSecondary, Expression> boolean_secondary{"an operand"};
const x3::rule<class BooleanFactor, Expression> boolean_factor{"an operand"};
const x3::rule<class BooleanTerm, Expression> boolean_term{"an operand"};
const x3::rule<class Implication, Expression> implication{"an operand"};
const x3::rule<class SimpleBoolean, Expression> simple_boolean{"an expression"};

/// Parses `if c then arm else { if c then arm else } arm` into one flat node.
template <class Arm>
auto conditional(const Arm& arm) {
    return &symbol(S::if_) >> here[starts(Form::conditional)] >>
           +(symbol(S::if_) >> must(expression)[operand] >> must(S::then) >> must(arm)[operand] >>
             must(S::else_)) >>
           must(arm)[operand];
}

/// Parses the operand after an operator, which with an extension may have a sign, as in a × -b.
template <class Operand>
auto maybe_signed(const Operand& unsigned_operand) {
    return unsigned_operand[become] |
           (extension(Extension::signed_operands) >> any(is_adding)[starts(Form::unary)] >>
            must(unsigned_operand)[operand]);
}

// A designator is `x`, `a[i, j]` or `f(x, y)`: a variable (3.1.1), a call (3.2.1) or an element of
// a switch, which is a list of labels (3.5.1).
const auto designator_def =
    symbol(S::identifier)[starts(Form::name)] >>
    -((symbol(S::left_bracket)[makes(Form::element)] >>
       (must(expression)[operand] % symbol(S::comma)) >> end_of_list(S::right_bracket)) |
      (extension(Extension::empty_parentheses) >>
       &(symbol(S::left_parenthesis) >> symbol(S::right_parenthesis)) >>
       symbol(S::left_parenthesis)[makes(Form::call)] >> symbol(S::right_parenthesis)) |
      (symbol(S::left_parenthesis)[makes(Form::call)] >>
       (must(actual_parameter)[operand] % symbol(S::comma)) >> end_of_list(S::right_parenthesis)));

// 3.2.1
const auto actual_parameter_def =
    symbol(S::string_literal)[starts(Form::string)] | expression[become];

// The extension `case i of (a, b, c)`
const auto case_expression_def = symbol(S::case_)[starts(Form::conditional)] >>
                                 must(expression)[operand] >> must(S::of) >>
                                 must(S::left_parenthesis) >> must(expression)[operand] >>
                                 must(S::comma) >> (must(expression)[operand] % symbol(S::comma)) >>
                                 end_of_list(S::right_parenthesis)[with(finish_case_expression)];

// 3.3.1, and 3.4.1 Boolean primary
const auto primary_def =
    designator[become] | symbol(S::integer_number)[starts(Form::integer)] |
    symbol(S::real_number)[starts(Form::real)] | any(is_logical_value)[starts(Form::logical)] |
    (symbol(S::left_parenthesis)[starts(Form::invalid)] >> must(expression)[enclosed] >>
     must(S::right_parenthesis)) |
    case_expression[become] |
    (symbol(S::prefix_operator)[starts(Form::call)] >> nested(must(primary)[operand])) |
    (extension(Extension::conditional_strings) >> symbol(S::string_literal)[starts(Form::string)]);
const auto exponent_def = maybe_signed(primary);
const auto factor_def = chain(primary, symbol(S::power), exponent);
const auto multiplier_def = maybe_signed(factor);
const auto term_def = chain(factor, any(is_multiplying), multiplier) >>
                      -(extension(Extension::mod) >> here[with(replace_mod)]);
const auto signed_term_def =
    (any(is_adding)[starts(Form::unary)] >> must(term)[operand]) | term[become];
const auto addend_def = maybe_signed(term);
const auto simple_arithmetic_expression_def = chain(signed_term, any(is_adding), addend);

// 3.4.1
const auto comparand_def =
    (&symbol(S::if_) >> here[needs_1960] >> conditional(simple_arithmetic_expression)) |
    simple_arithmetic_expression[become];
const auto relation_def = chain(simple_arithmetic_expression, any(is_relational), comparand) >>
                          here[refuse_long_relation];
const auto boolean_secondary_def =
    (symbol(S::logical_not)[starts(Form::unary)] >> must(relation)[operand]) | relation[become];
const auto boolean_factor_def = chain(boolean_secondary, symbol(S::logical_and), boolean_secondary);
const auto boolean_term_def = chain(boolean_factor, symbol(S::logical_or), boolean_factor);
const auto implication_def = chain(boolean_term, symbol(S::implies), boolean_term);
const auto simple_boolean_def = chain(implication, symbol(S::equivalent), implication);

// 3, a whole expression
const auto expression_def = nested(conditional(simple_boolean) | simple_boolean[become]);

BOOST_SPIRIT_DEFINE(designator, actual_parameter, case_expression, primary, exponent, factor,
                    multiplier, term, addend, signed_term, simple_arithmetic_expression, comparand,
                    relation, boolean_secondary, boolean_factor, boolean_term, implication,
                    simple_boolean, expression)

BOOST_SPIRIT_INSTANTIATE(ExpressionRule, Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(ActualRule, Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(DesignatorRule, Iterator, Context)

}  // namespace a60tocpp::grammar
