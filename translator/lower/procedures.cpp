#include "lower/procedures.hpp"

#include <algorithm>
#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/split.hpp>

#include "lower/bodies.hpp"
#include "lower/comments.hpp"
#include "lower/expressions.hpp"
#include "lower/types.hpp"

namespace a60tocpp::lower {
namespace {

cpp::Function heading_of(const Site& site, const Procedure& procedure) {
    Symbols& symbols = site.context.symbols;
    cpp::Function function{type_of(procedure.type)};
    if (procedure.role == Procedure::Role::switch_) {
        function.parameters.push_back(
            {&symbols.entities.add_variable("switch_index", type_of(Type::integer), false)});
    }
    for (const Quantity* formal : procedure.formals) {
        function.parameters.push_back({&symbols[*formal], delimiter_before(site, formal->at)});
    }
    return function;
}

cpp::Block switch_body(const Site& around, const Procedure& lookup, cpp::Variable& index) {
    cpp::Block block;
    EnclosingFunction enclosing{&lookup, &block, true};
    Site site{around.context, enclosing, block, around.at};
    if (site.facts()[lookup].checks_stack) add_stack_check(site);
    cpp::Switch dispatch{cpp::use(index)};
    for (const Expression& element : lookup.body->switch_list()) {
        Deferred label = deferred(site, element, Type::label);
        site.into(label.before).add(cpp::Return{cpp::Expression(std::move(label.value))});
        dispatch.cases.push_back({{dispatch.cases.size() + 1}, std::move(label.before)});
    }
    dispatch.cases.push_back(
        {{0}, cpp::block_of(cpp::statement(cpp::Return{cpp::braces({})}, site.at))});
    site.add(std::move(dispatch));
    return block;
}

/// A program has to link before its owner has written what the ALGOL left to machine code.
cpp::Block missing_body(const Site& around, const Procedure& external) {
    cpp::Block block;
    Site site = around.into(block);
    const std::string cause = quoted(external.self->spelling) + " has yet to be written in C++";
    // A stand-in comes before the file's using-declarations.
    cpp::Expression fault = cpp::expression(cpp::LibraryFunction{Library::undefined, false});
    cpp::Expression text = cpp::expression(cpp::Literal{cpp::Literal::Kind::string, cause});
    site.add(cpp::Evaluate{cpp::call(std::move(fault), cpp::list_of(std::move(text))), true});
    return block;
}

cpp::Function function_of(const Site& site, const Procedure& procedure) {
    cpp::Function function = heading_of(site, procedure);
    if (procedure.role == Procedure::Role::switch_) {
        function.body = switch_body(site, procedure, *function.parameters[0].variable);
    } else if (procedure.role == Procedure::Role::external) {
        function.body = missing_body(site, procedure);
    } else {
        add_body(function, site, procedure);
    }
    return function;
}

cpp::Define definition_of(const Site& site, const Procedure& procedure, cpp::Function function) {
    const Facts& facts = site.facts();
    cpp::Define define{&site.context.symbols[*procedure.self], std::move(function)};
    for (const cpp::Parameter& parameter : define.function->parameters) {
        if (cpp::Variable* type = parameter.variable->type.parameter) {
            define.template_parameters.push_back(type);
        }
    }
    if (procedure.body != nullptr) {
        define.is_nodiscard = facts[procedure].is_kernel && facts.is_nodiscard(procedure);
        define.is_inline =
            site.context.options.header || facts[procedure].is_kernel ||
            (facts.program->main_of(procedure) != nullptr && facts[procedure].worth_inlining);
    }
    return define;
}

bool has_word(const std::string& text, const std::string& word) {
    std::vector<std::string> words;
    boost::split(words, text, !boost::is_alnum() && !boost::is_any_of("_"));
    return std::find(words.begin(), words.end(), word) != words.end();
}

cpp::Define given_definition(const Site& site, const Procedure& procedure) {
    const Program& program = *site.facts().program;
    cpp::Define define = definition_of(site, procedure, heading_of(site, procedure));
    define.is_prototype = true;
    define.is_inline = !program.is_project;
    define.given_body = procedure.cpp_body;
    define.given_includes = &program.environment.defined_by(procedure.self->at.file)->includes;
    for (cpp::Parameter& parameter : define.function->parameters) {
        parameter.may_be_unused = !has_word(*procedure.cpp_body, parameter.variable->name);
    }
    return define;
}

/// Orders the lambdas of a block so that each comes after those that it uses. Where they use each
/// other, one is declared ahead, as a reference that is set later.
class LambdaOrder {
public:
    explicit LambdaOrder(const Facts& facts) : facts_(facts) {}

    std::vector<const Procedure*> order;
    std::vector<const Procedure*> declared_ahead;

    [[nodiscard]] bool is_ahead(const Procedure* procedure) const {
        return std::find(declared_ahead.begin(), declared_ahead.end(), procedure) !=
               declared_ahead.end();
    }

    void visit(const Procedure& procedure) {
        if (procedure.at_namespace_scope() || !facts_[procedure].translated ||
            states_[&procedure] != State::unseen) {
            return;
        }
        states_[&procedure] = State::open;
        for (const Procedure* needed : facts_[procedure].needs) {
            if (needed != &procedure && states_[needed] == State::open && !is_ahead(needed)) {
                declared_ahead.push_back(needed);
            }
            visit(*needed);
        }
        states_[&procedure] = State::done;
        order.push_back(&procedure);
    }

private:
    enum class State { unseen, open, done };

    const Facts& facts_;
    std::unordered_map<const Procedure*, State> states_;
};

void add_lambda(Site& site, const Procedure& procedure, bool is_declared_ahead) {
    const auto& needs = site.facts()[procedure].needs;
    const bool takes_itself =
        !is_declared_ahead && std::find(needs.begin(), needs.end(), &procedure) != needs.end();
    Symbols& symbols = site.context.symbols;
    cpp::Variable& name = symbols[*procedure.self];
    const cpp::Type deduced = constant({cpp::Type::Form::deduced});
    cpp::Variable& holder =
        is_declared_ahead ? symbols.made_up(procedure.self->spelling, "body", deduced) : name;

    add_procedure_remarks(site, *procedure.declaration);
    site.at = procedure.self->at;
    cpp::Variable* const itself =
        takes_itself ? &symbols.renew(*procedure.self, cpp::suffixed(name.name, "self")) : nullptr;
    cpp::Function function = function_of(site, procedure);
    function.states_result = procedure.type != Type::none || takes_itself;
    if (takes_itself) {
        itself->type = reference(deduced);
        function.parameters.insert(function.parameters.begin(), {itself});
        symbols.restore(*procedure.self, name);
    }
    cpp::Expression lambda = cpp::expression(cpp::Lambda{std::move(function)});
    if (takes_itself) {
        lambda = cpp::call(cpp::expression(cpp::LibraryFunction{Library::recursive, false}),
                           cpp::list_of(std::move(lambda)));
    }
    site.add(cpp::Declare{&holder, std::move(lambda)});
    if (is_declared_ahead) {
        site.add(cpp::Evaluate{cpp::assignment(cpp::use(name), cpp::use(holder))});
    }
}

}  // namespace

bool is_defined_here(const Facts& facts, const Declaration& declaration) {
    const Procedure* const procedure = declaration.name().quantity->procedure;
    return procedure != nullptr && procedure->declaration == &declaration &&
           facts[*procedure].translated;
}

void add_prototype(Site& site, const Procedure& procedure) {
    site.at = procedure.self->at;
    cpp::Define define = definition_of(site, procedure, heading_of(site, procedure));
    define.is_prototype = true;
    define.is_nodiscard = site.facts().is_nodiscard(procedure);
    site.add(std::move(define));
}

void add_function(Site& site, const Procedure& procedure) {
    site.at = procedure.self->at;
    site.add(procedure.cpp_body != nullptr
                 ? given_definition(site, procedure)
                 : definition_of(site, procedure, function_of(site, procedure)));
    site.add(cpp::Blank{});
}

void add_stand_in(Site& site, const Procedure& external) {
    site.at = external.self->at;
    cpp::Define define = definition_of(site, external, function_of(site, external));
    define.is_stand_in = true;
    site.add(std::move(define));
}

void add_lambdas(Site& site, const Statement& block) {
    const Facts& facts = site.facts();
    LambdaOrder lambdas(facts);
    for (const Declaration& declaration : block.declarations) {
        if (is_defined_here(facts, declaration)) {
            lambdas.visit(*declaration.name().quantity->procedure);
        }
    }
    for (const Procedure* procedure : lambdas.declared_ahead) {
        cpp::Variable& name = site.context.symbols[*procedure->self];
        name.type = procedure_type(facts, *procedure);
        site.at = procedure->self->at;
        site.add(cpp::Declare{&name});
    }
    for (const Procedure* procedure : lambdas.order) {
        add_lambda(site, *procedure, lambdas.is_ahead(procedure));
    }
}

}  // namespace a60tocpp::lower
