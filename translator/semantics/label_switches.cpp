#include "semantics/label_switches.hpp"

#include <algorithm>

#include "semantics/headings.hpp"
#include "syntax/made.hpp"

namespace a60tocpp {
namespace {

using Keys = std::set<std::string>;

void collect_labels(const Program& program, const Statement& statement, Keys& keys) {
    for (const Name& label : statement.labels) keys.insert(key_of(program, label.text, label.at));
    if (!statement.declarations.empty()) return;
    for (const Statement& inner : statement.body) collect_labels(program, inner, keys);
}

Keys labels_of(const Program& program, const Statement& block) {
    Keys keys;
    for (const Name& label : block.labels) keys.insert(key_of(program, label.text, label.at));
    for (const Statement& statement : block.body) collect_labels(program, statement, keys);
    return keys;
}

/// Calls `visit` with the key of each label or switch that the list may choose.
template <class Visit>
void for_each_destination(const Program& program, const std::vector<Expression>& list,
                          Visit visit) {
    for (const Expression& element : list) {
        for_each_alternative(element, [&](const Expression& e) {
            if (!e.text.empty()) visit(key_of(program, e.text, e.at), e);
        });
    }
}

/// A label may be a number, as in `go to 10`.
bool can_name_label(const Expression& e) {
    return e.form == Expression::Form::name || e.form == Expression::Form::integer;
}

}  // namespace

bool LabelSwitches::is_placeholder(const Quantity* quantity) const {
    return quantity != nullptr && placeholders_.count(quantity->at) != 0;
}

std::vector<Declaration> LabelSwitches::copies_for(const Statement& block,
                                                   const Scope& around) const {
    const Keys labels = placeholders_.empty() ? Keys() : labels_of(program_, block);
    if (labels.empty()) return {};
    Keys hidden = labels;
    for (const Declaration& declaration : block.declarations) {
        for (const Segment& segment : declaration.segments) {
            for (const Name& name : segment.names) {
                hidden.insert(key_of(program_, name.text, name.at));
            }
        }
    }
    std::vector<const Procedure*> visible;
    for (const Scope* scope = &around; scope != nullptr; scope = scope->outer) {
        for (const auto& [key, quantity] : scope->names) {
            if (hidden.insert(key).second && lists_.count(quantity->procedure) != 0) {
                visible.push_back(quantity->procedure);
            }
        }
    }
    // A switch needs a copy if it lists one of the labels, or a switch that has a copy.
    std::map<Location, const Procedure*> copied;
    for (std::size_t size_before = SIZE_MAX; size_before != copied.size();) {
        size_before = copied.size();
        for (const Procedure* lookup : visible) {
            const List& list = lists_.at(lookup);
            for_each_destination(
                program_, list.elements, [&](const std::string& key, const Expression&) {
                    const Quantity* const meant = list.scope->find(key);
                    if (is_placeholder(meant) ? labels.count(key) != 0
                                              : meant != nullptr && copied.count(meant->at) != 0) {
                        copied.emplace(lookup->self->at, lookup);
                    }
                });
        }
    }
    std::vector<Declaration> copies;
    for (const auto& [at, lookup] : copied) {
        Declaration& copy = copies.emplace_back();
        copy.kind = Kind::switch_;
        copy.at = at;
        copy.segments.push_back({{{lookup->self->name, at}}, lists_.at(lookup).elements});
    }
    return copies;
}

void LabelSwitches::prepare_body(Statement& body, const Scope& around) const {
    std::vector<Declaration> copies =
        body.declarations.empty() ? copies_for(body, around) : std::vector<Declaration>();
    if (copies.empty()) return;
    if (body.form != Statement::Form::block) {
        Statement block = made(Statement::Form::block, body.at);
        block.end = body.at;
        block.labels = std::exchange(body.labels, {});
        block.body.push_back(std::move(body));
        body = std::move(block);
    }
    body.declarations = std::move(copies);
}

void LabelSwitches::prepare_block(Statement& block, const Scope& around) {
    for (Declaration& copy : copies_for(block, around)) {
        block.declarations.push_back(std::move(copy));
    }
    Keys placed = labels_of(program_, block);
    Statement landing = made_fault("a switch names a label that is not in reach", block.end);
    for (const Declaration& declaration : block.declarations) {
        if (declaration.kind != Kind::switch_) continue;
        for_each_destination(
            program_, declaration.segments[0].expressions,
            [&](const std::string& key, const Expression& e) {
                if (can_name_label(e) && around.find(key) == nullptr && placed.insert(key).second) {
                    landing.labels.push_back({e.text, e.at});
                    placeholders_.insert(e.at);
                }
            });
    }
    if (landing.labels.empty()) return;
    const Name end{internal::block_end, block.end};
    block.body.push_back(
        made(Statement::Form::go_to, block.end, made(Expression::Form::name, end.text, block.end)));
    block.body.push_back(std::move(landing));
    block.body.emplace_back(made(Statement::Form::dummy, block.end)).labels.push_back(end);
}

const Scope& LabelSwitches::scope_of_copy(const List& original, const Scope& block) {
    Scope& scope = scopes_of_copies_.emplace_back(Scope{original.scope, {}});
    for_each_destination(program_, original.elements,
                         [&](const std::string& key, const Expression&) {
                             const Quantity* const meant = original.scope->find(key);
                             Quantity* const here = block.find(key);
                             if (meant == nullptr || here == nullptr) return;
                             // A copy of a switch is recognised by having the position of its
                             // original.
                             if (is_placeholder(meant) ? here->role == Quantity::Role::label
                                                       : here->at == meant->at) {
                                 scope.names.emplace(key, here);
                             }
                         });
    return scope;
}

void LabelSwitches::note_switches(const Statement& block, const Scope& scope) {
    for (const Declaration& declaration : block.declarations) {
        if (declaration.kind != Kind::switch_) continue;
        const Name& name = declaration.name();
        const Quantity* const outer = scope.outer->find(key_of(program_, name.text, name.at));
        const bool is_copy = outer != nullptr && outer->at == name.at;
        const Procedure& lookup = *name.quantity->procedure;
        lists_[&lookup] = {lookup.body->switch_list(),
                           is_copy ? &scope_of_copy(lists_.at(outer->procedure), scope) : &scope};
    }
}

}  // namespace a60tocpp
