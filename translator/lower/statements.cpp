#include "lower/statements.hpp"

#include <algorithm>

#include "lower/assignments.hpp"
#include "lower/branches.hpp"
#include "lower/calls.hpp"
#include "lower/comments.hpp"
#include "lower/declarations.hpp"
#include "lower/expressions.hpp"
#include "lower/jumps.hpp"
#include "lower/loops.hpp"

namespace a60tocpp::lower {
namespace {

/// Whether a goto from outside the statement can land within it.
bool can_be_entered(const Statement& statement) {
    return statement.form != Statement::Form::loop && statement.declarations.empty() &&
           std::any_of(statement.body.begin(), statement.body.end(), [](const Statement& inner) {
               return !inner.labels.empty() || can_be_entered(inner);
           });
}

void add_block(Site& site, const Statement& block) {
    add_declarations(site, block);
    const auto add_statements = [&](Site& region, auto first, auto last) {
        std::for_each(first, last,
                      [&](const Statement& statement) { add_statement(region, statement); });
    };
    if (const Statement* landing = sole_landing(site, block)) {
        add_region_before_landing(
            site, block, [&](Site& region) { add_statements(region, block.body.data(), landing); });
        add_statements(site, landing, &block.body.back() + 1);
    } else {
        add_region(site, &block, [&](Site& region) {
            add_statements(region, block.body.begin(), block.body.end());
        });
    }
    site.at = block.end;
    add_end_comment(site, block, cpp::Remark::Place::closing);
}

void add_conditional(Site& site, const Statement& conditional) {
    Alternatives choice{{}, conditional.has_else(), can_be_entered(conditional)};
    for (const Expression& condition : conditional.conditions()) {
        site.at = condition.at;
        choice.conditions.push_back(deferred(site, condition, Type::boolean));
    }
    add_branches(site, std::move(choice), [&](Site& branch, std::size_t index) {
        add_inner(branch, conditional.branches()[index]);
    });
}

void add_unlabelled(Site& site, const Statement& statement) {
    site.at = statement.at;
    switch (statement.form) {
    case Statement::Form::dummy: break;
    case Statement::Form::assignment: site.add(cpp::Evaluate{last_store(site, statement)}); break;
    case Statement::Form::call: add_call(site, statement.call()); break;
    case Statement::Form::go_to: add_go_to(site, statement.destination()); break;
    case Statement::Form::conditional: add_conditional(site, statement); break;
    case Statement::Form::loop: add_loop(site, statement); break;
    case Statement::Form::block: add_block(site, statement); break;
    }
}

void add_labelled(Site& site, const Statement& statement) {
    site.at = statement.at;
    for (const Name& label : statement.labels) {
        site.add(cpp::Target{&site.context.symbols.label(*label.quantity)});
    }
    cpp::Block code;
    Site inner = site.into(code);
    add_unlabelled(inner, statement);
    site.add_closed(std::move(code));
    site.at = inner.at;
}

}  // namespace

void add_inner(Site& site, const Statement& statement) {
    statement.labels.empty() ? add_unlabelled(site, statement) : add_labelled(site, statement);
}

void add_statement(Site& site, const Statement& statement) {
    add_remarks(site, statement.at);
    // A block among other statements seldom keeps its braces, so its end comment goes above it.
    if (statement.form == Statement::Form::block && !site.facts().literal) {
        add_end_comment(site, statement, cpp::Remark::Place::above);
    }
    add_labelled(site, statement);
}

}  // namespace a60tocpp::lower
