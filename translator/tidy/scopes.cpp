// Drops bare braces, where no name would clash and no goto would pass a declaration.
#include <algorithm>
#include <unordered_set>

#include "tidy/region.hpp"

namespace a60tocpp::tidy {
namespace {

using Names = std::unordered_set<std::string_view>;

bool is_short_lived(const Declare& declare) {
    return declare.variable->type.is_scalar() || declare.variable->is_made_up ||
           declare.storage != Declare::Storage::automatic || lambda_in(declare) != nullptr;
}

void note_names(Statement& statement, Names& names) {
    for_each_statement(statement, [&](const Statement& s) {
        if (const auto* declare = s.as<Declare>()) names.insert(declare->variable->name);
    });
    for_each_use_within(statement,
                        [&](const Use& use, Access) { names.insert(use.variable->name); });
}

/// `taken` has the other names in the scope of the block: parameters, or the variable of a loop.
void open_in(Block& block, Names taken) {
    for (const Statement& s : block) {
        if (const auto* declare = s.as<Declare>()) taken.insert(declare->variable->name);
    }
    Region later;
    bool work_follows = false;  // if so, braces stay to free an array before that work
    const auto can_leave = [&](const Statement& s) {
        const auto* const declare = s.as<Declare>();
        return declare == nullptr ||
               (later.entries() == 0 && (!work_follows || is_short_lived(*declare)) &&
                (declare->variable->is_made_up || taken.count(declare->variable->name) == 0));
    };
    for (auto position = block.end(); position != block.begin();) {
        auto* const scope = (--position)->as<Scope>();
        const bool opens =
            scope != nullptr && std::all_of(scope->body.begin(), scope->body.end(), can_leave);
        later.add(*position);
        work_follows = work_follows || (is_code(*position) && !is_jump(*position));
        note_names(*position, taken);
        if (!opens) continue;
        const auto braces = position;
        position = scope->body.empty() ? std::next(braces) : scope->body.begin();
        block.splice(braces, scope->body);
        block.erase(braces);
    }
}

void open_within(Block& block, const Names& taken) {
    bool has_scope = false;
    for (Statement& statement : block) {
        has_scope = has_scope || statement.is<Scope>();
        Names of_head;
        if (auto* loop = statement.as<Loop>(); loop != nullptr && declares(loop->start)) {
            of_head.insert(loop->start.front().as<Declare>()->variable->name);
        }
        for_each_block(statement, [&](Block& inner) { open_within(inner, of_head); });
    }
    if (has_scope) open_in(block, taken);
}

}  // namespace

void open_scopes(Function& function) {
    Names parameters;
    for (const Parameter& parameter : function.parameters) {
        parameters.insert(parameter.variable->name);
    }
    open_within(function.body, parameters);
}

}  // namespace a60tocpp::tidy
