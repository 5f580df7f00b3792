// The grammar of statements and declarations. Numbers such as 4.2.1 are sections of the Report.
#include "syntax/extensions.hpp"
#include "syntax/grammar.hpp"
#include "syntax/statement_actions.hpp"

namespace a60tocpp::grammar {
namespace {

using S = Symbol;
using Form = Statement::Form;

constexpr bool can_be_label(Symbol s) { return is_one_of(s, S::identifier, S::integer_number); }
constexpr bool starts_transfer(Symbol s) { return is_one_of(s, S::print, S::read); }
constexpr bool starts_data_or_switch(Symbol s) { return is_declarator(s) && s != S::procedure; }
constexpr bool is_type_or_array(Symbol s) { return is_type(s) || s == S::array; }

Expected described(const char* words) { return {{}, words}; }

constexpr auto makes(Form form) {
    return with([form](Statement& node, Iterator /*keyword*/) { node.form = form; });
}

constexpr auto starts = with([](auto& node, Iterator token) { node.at = token->at; });
constexpr auto part = into(&Statement::expressions);
constexpr auto inner = into(&Statement::body);
constexpr auto labelled =
    with([](Statement& node, Iterator label) { node.labels.push_back(name_of(label)); });
constexpr auto ends = with([](Statement& node, Iterator end) { node.end = end->at; });

/// Makes the matched statement the node, but keeps the labels that came before it.
constexpr auto unlabelled = with([](Statement& node, Statement&& rest) {
    rest.labels = std::move(node.labels);
    rest.at = node.at;
    node = std::move(rest);
});

constexpr auto element_is(ForElement::Form form) {
    return with([form](ForElement& node, Iterator /*keyword*/) { node.form = form; });
}
constexpr auto element_part = into(&ForElement::parts);

constexpr auto declares(Kind kind) {
    return with([kind](auto& node, Iterator /*keyword*/) {
        node.kind = kind;
        if (kind == Kind::array && node.type == Type::none) node.type = Type::real;
    });
}
constexpr auto typed = with([](auto& node, Iterator type) { node.type = type_of(type->symbol); });
constexpr auto owned = with([](Declaration& node, Iterator /*own*/) { node.own = true; });
constexpr auto labels = with([](Segment& node, Iterator /*label*/) { node.type = Type::label; });
constexpr auto segment = into(&Declaration::segments);
constexpr auto listed = into(&Segment::expressions);
constexpr auto named =
    with([](Segment& node, Iterator name) { node.names.push_back(name_of(name)); });
constexpr auto names =
    with([](Segment& node, Segment&& list) { node.names = std::move(list.names); });
constexpr auto procedure_name = with([](Declaration& node, Iterator name) {
    node.segments.emplace_back().names.push_back(name_of(name));
});
constexpr auto formal =
    with([](Declaration& node, Iterator name) { node.formals.push_back(name_of(name)); });
constexpr auto values = with([](Declaration& node, Segment&& list) {
    node.values.insert(node.values.end(), list.names.begin(), list.names.end());
});
constexpr auto heading_ends =
    with([](Declaration& node, Iterator next) { node.heading_end = next->at; });
constexpr auto code_number =
    with([](Declaration& node, Iterator number) { set_code_number(node, number); });
constexpr auto code_text =
    with([](Declaration& node, Iterator text) { node.code_text = name_of(text); });
constexpr auto machine_body =
    with([](Declaration& node, Iterator /*keyword*/) { node.is_machine_code = true; });
constexpr auto unit_ends = with([](Unit& node, Iterator end) { node.end = end->at; });

/// The scanner also gives a comma, with a text, for the `) times: (` of `f(a) times: (b)`. Only a
/// parameter list may use that form.
constexpr auto is_written_as_comma = [](const auto& context) {
    x3::_pass(context) = x3::_attr(context)->text.empty();
};

}  // namespace

const x3::rule<class StatementId, Statement> statement{"a statement"};
const x3::rule<class ExtendedStatement, Statement> extended_statement{"a statement"};
const x3::rule<class Block, Statement> block{"'begin'"};
const x3::rule<class Program, Statement> program{"a program"};
const x3::rule<class ForListElement, ForElement> for_list_element{"an expression"};
const x3::rule<class DeclarationId, Declaration> declaration{"a declaration"};
const x3::rule<class IdentifierList, Segment> identifier_list{"an identifier"};
const x3::rule<class ArraySegment, Segment> array_segment{"an identifier"};
const x3::rule<class SwitchList, Segment> switch_list{"an identifier"};
const x3::rule<class Specification, Segment> specification{"a specification"};
const x3::rule<class ProcedureDeclaration, Declaration> procedure_declaration{"a procedure"};

const auto comma = symbol(S::comma)[is_written_as_comma];
const auto type = any(is_type);

// 3.5.1
const auto label = &(any(can_be_label) >> symbol(S::colon)) >> any(can_be_label)[labelled] >>
                   symbol(S::colon);

// An assignment (4.2.1) and a call (4.7.1) begin alike, so one rule parses both.
const auto assignment_or_procedure_statement = designator[part] >>
                                               (+(symbol(S::becomes)[with(add_left_part)] >>
                                                  must(expression)[part]) |
                                                here[with(finish_call)]);

// 4.3.1
const auto go_to_statement = symbol(S::go_to)[makes(Form::go_to)] >>
                             must(expression, described("a label"))[part];

// 4.5.1
const auto if_statement = symbol(S::if_)[makes(Form::conditional)] >> must(expression)[part] >>
                          must(S::then) >> statement[with(add_then_part)];
const auto else_symbol = symbol(S::else_)[with(check_else)];
const auto conditional_statement = if_statement >> *(&(symbol(S::else_) >> symbol(S::if_)) >>
                                                     else_symbol >> if_statement) >>
                                   -(else_symbol >> statement[inner]);

// 4.6.1
const auto for_list_element_def =
    expression[element_part] >>
    -((symbol(S::step)[element_is(ForElement::Form::step_until)] >>
       must(expression)[element_part] >> must(S::until) >> must(expression)[element_part]) |
      (symbol(S::while_)[element_is(ForElement::Form::while_)] >> must(expression)[element_part]));
const auto for_statement = symbol(S::for_)[makes(Form::loop)] >>
                           must(designator, described("a variable"))[part] >> must(S::becomes) >>
                           (must(for_list_element)[into(&Statement::elements)] % comma) >>
                           must(S::do_) >> statement[inner];

// The extensions print-and-read, case and while-do, and a dialect's machine code
const auto extended_statement_def =
    (any(starts_transfer)[with(start_list)] >>
     (must(actual_parameter)[with(add_to_list)] % comma)) |
    (symbol(S::case_)[starts] >> must(expression)[part] >> must(S::of) >>
     must(block)[with(finish_case_statement)]) |
    (extension(Extension::while_do) >> symbol(S::while_)[starts] >> must(expression)[part] >>
     must(S::do_) >> statement[with(finish_while_statement)]) |
    symbol(S::machine_code)[with(make_machine_code)];

// 4.1.1. A statement may be empty, which the Report calls a dummy statement (4.4.1).
const auto statement_end = symbol(S::semicolon) | symbol(S::end) | symbol(S::else_) |
                           symbol(S::end_of_unit) | symbol(S::end_of_file);
const auto statement_def = nested(here[starts] >> *label >>
                                  must(block[unlabelled] | go_to_statement | conditional_statement |
                                           for_statement | assignment_or_procedure_statement |
                                           &statement_end | extended_statement[unlabelled],
                                       described("a statement")));

// 4.1.1. This also parses a compound statement, which is a block without declarations.
const auto block_item = (declaration[with(add_declaration)] | statement[inner]) >>
                        must(&(symbol(S::semicolon) | symbol(S::end)), {{S::semicolon, S::end}});
const auto block_def =
    nested(&symbol(S::begin) >> here[starts] >> symbol(S::begin)[makes(Form::block)] >>
           (recovering(block_item, skip_in_block) % symbol(S::semicolon)) >> must(S::end)[ends]);

// 5.1.1 type list, 5.4.1
const auto identifier_list_def = must(S::identifier)[named] % comma;

// 5.2.1
const auto bound_pair = must(expression)[listed] >>
                        must(symbol(S::colon), {{S::colon}, "':' between the bounds"}) >>
                        must(expression)[listed];
const auto round_bounds = extension(Extension::round_subscripts) >> symbol(S::left_parenthesis) >>
                          (bound_pair % comma) >> end_of_list(S::right_parenthesis);
const auto array_segment_def = identifier_list[names] >>
                               (round_bounds |
                                (must(symbol(S::left_bracket), {{S::left_bracket, S::comma}}) >>
                                 (bound_pair % comma) >> end_of_list(S::right_bracket)));

// 5.3.1
const auto switch_list_def = must(S::identifier)[named] >> must(S::becomes) >>
                             (must(expression, described("a label"))[listed] % comma);

// 5.4.1
const auto specification_def =
    (symbol(S::string)[declares(Kind::string)] | symbol(S::label)[labels] |
     symbol(S::switch_)[declares(Kind::switch_)] |
     (-type[typed] >>
      (symbol(S::array)[declares(Kind::array)] | symbol(S::procedure)[declares(Kind::procedure)])) |
     type[typed]) >>
    identifier_list[names];
const auto formal_parameter_part =
    -(symbol(S::left_parenthesis) >>
      ((extension(Extension::empty_parentheses) >> &symbol(S::right_parenthesis)) |
       (must(S::identifier)[formal] % symbol(S::comma))) >>
      end_of_list(S::right_parenthesis));
const auto value_part = symbol(S::value) >> identifier_list[values];
const auto procedure_heading = must(S::identifier)[procedure_name] >>
                               recovering(formal_parameter_part >> must(S::semicolon),
                                          skip_in_heading) >>
                               *recovering((value_part |
                                            specification[into(&Declaration::specifications)]) >>
                                               must(S::semicolon),
                                           skip_in_heading);
const auto code = (symbol(S::code) >> -(symbol(S::integer_number)[with(set_code_number)] |
                                        symbol(S::string_literal)[code_text])) |
                  symbol(S::machine_code)[machine_body] | symbol(S::algol)[machine_body];
const auto procedure_declaration_def = here[starts] >> -type[typed] >>
                                       symbol(S::procedure)[declares(Kind::procedure)] >>
                                       procedure_heading >> here[heading_ends] >>
                                       (code | statement[into(&Declaration::body)]);

// 5
const auto code_announcement = extension(Extension::code_declarations) >> symbol(S::code);
const auto declaration_def =
    (-code_announcement >> &(-type >> symbol(S::procedure)) >> procedure_declaration[become]) |
    (&any(starts_data_or_switch) >> here[starts] >>
     ((symbol(S::switch_)[declares(Kind::switch_)] >> switch_list[segment]) |
      (-symbol(S::own)[owned] >> must(&any(is_type_or_array), described("a type")) >>
       -type[typed] >>
       ((symbol(S::array)[declares(Kind::array)] >> (array_segment[segment] % comma)) |
        (here[declares(Kind::simple)] >> identifier_list[segment])))));

// 4.1.1
const auto program_def = here[starts] >> *label >>
                         must(block, described("'begin' to start the program"))[unlabelled];

// A file holds programs, and declarations of procedures and variables. In a CDC library, each
// procedure stands between `"CODE" n;` and `"EOP"`.
const x3::rule<class LibraryProcedure, Declaration> library_procedure{"a procedure"};
constexpr auto numbered = with([](Declaration& node, Declaration&& procedure) {
    procedure.code_number = node.code_number;
    procedure.at = node.at;
    node = std::move(procedure);
});
const auto library_procedure_def =
    (code_announcement >> procedure_declaration[become]) |
    (symbol(S::code)[starts] >> must(S::integer_number)[code_number] >> must(S::semicolon) >>
     must(procedure_declaration)[numbered]) |
    procedure_declaration[become];
const auto separator = symbol(S::semicolon) | symbol(S::end_of_unit);
const auto unit_item = (library_procedure[into(&Unit::procedures)] |
                        (!symbol(S::switch_) >> declaration[into(&Unit::variables)]) |
                        program[into(&Unit::programs)]) >>
                       must(&(separator | symbol(S::end_of_file)), {{S::semicolon}});
const auto unit_def =
    *(separator | (!symbol(S::end_of_file) >> recovering(unit_item, skip_rest_of_file))) >>
    here[unit_ends];

BOOST_SPIRIT_DEFINE(statement, extended_statement, block, program, for_list_element, declaration,
                    identifier_list, array_segment, switch_list, specification,
                    procedure_declaration, library_procedure, unit)

BOOST_SPIRIT_INSTANTIATE(UnitRule, Iterator, Context)

Statement parse_block(Iterator& at, State& state) {
    Statement parsed;
    const Iterator end = state.file.tokens.data() + state.file.tokens.size();
    block.parse(at, end, Context(state), x3::unused, parsed);
    return parsed;
}

}  // namespace a60tocpp::grammar
