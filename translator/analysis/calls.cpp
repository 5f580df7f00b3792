// Builds the call graph, finds recursion in it, and binds each actual to its formal.
#include <algorithm>

#include "analysis/passes.hpp"

namespace a60tocpp {
namespace {

using Role = Procedure::Role;

void make_unique(std::vector<const Procedure*>& procedures) {
    std::sort(procedures.begin(), procedures.end(), [](auto* a, auto* b) { return a->id < b->id; });
    procedures.erase(std::unique(procedures.begin(), procedures.end()), procedures.end());
}

void note_mention(Facts& facts, const Procedure& user, const Procedure& used) {
    facts[user].mentions.push_back(&used);
    if (used.parent == nullptr || used.role == Role::adaptor) return;
    const Procedure* sibling = &user;
    while (sibling != nullptr && sibling->parent != used.parent) sibling = sibling->parent;
    if (sibling != nullptr && sibling->self->block == used.self->block) {
        facts[*sibling].needs.push_back(&used);
    }
}

void scan_body(Facts& facts, const Procedure& procedure) {
    for_each_part_within(*procedure.body, [&](const Expression& part) {
        if (part.quantity == nullptr) return;
        if (part.quantity->procedure != nullptr && !part.quantity->is_formal()) {
            note_mention(facts, procedure, *part.quantity->procedure);
        }
        if (part.form == Expression::Form::call) facts[procedure].calls.push_back(&part);
    });
}

/// Finds recursion by Tarjan's algorithm. Every cycle has a back edge, so a stack check at one end
/// of each back edge suffices.
class Components {
public:
    explicit Components(Facts& facts) : facts_(facts), nodes_(facts.procedures.size()) {}

    void visit(const Procedure& procedure) {
        Node& node = nodes_[procedure.id];
        if (node.index != 0) return;
        node.index = node.lowest = ++count_;
        node.open = node.on_path = true;
        facts_[procedure].translated = true;
        stack_.push_back(&procedure);
        const auto& mentions = facts_[procedure].mentions;
        bool& checks_stack = facts_[procedure].checks_stack;
        checks_stack = std::find(mentions.begin(), mentions.end(), &procedure) != mentions.end();
        for (const Procedure* next : mentions) {
            visit(*next);
            if (nodes_[next->id].open) node.lowest = std::min(node.lowest, nodes_[next->id].lowest);
            if (!nodes_[next->id].on_path) continue;
            facts_[*next].recursive = true;
            if (!checks_stack) facts_[*next].checks_stack = true;
        }
        node.on_path = false;
        facts_.callees_first.push_back(&procedure);
        if (node.lowest != node.index) return;
        const bool is_cycle = stack_.back() != &procedure;
        while (node.open) {
            nodes_[stack_.back()->id].open = false;
            if (is_cycle) facts_[*stack_.back()].recursive = true;
            stack_.pop_back();
        }
    }

private:
    struct Node {
        std::size_t index = 0;
        std::size_t lowest = 0;
        bool open = false;
        bool on_path = false;
    };

    Facts& facts_;
    std::vector<Node> nodes_;
    std::vector<const Procedure*> stack_;
    std::size_t count_ = 0;
};

void add_bindings(Facts& facts, const Procedure& caller, const Expression& call) {
    const Procedure* callee = call.quantity->procedure;
    facts.first_binding[&call] = facts.bindings.size();
    for (std::size_t i = 0; i < call.operands.size(); ++i) {
        const Quantity* formal = callee != nullptr ? callee->formals[i] : nullptr;
        if (formal != nullptr) facts[*formal].bindings.push_back(facts.bindings.size());
        facts.bindings.push_back({&caller, &call, &call.operands[i], formal});
    }
    // A procedure that is passed as an actual, and that takes procedures, can be applied to itself.
    // The call graph does not show that recursion.
    const auto is_callable = [](const Quantity* formal) { return formal->kind == Kind::any; };
    if (caller.role == Role::adaptor && callee != nullptr && callee->role == Role::declared &&
        std::any_of(callee->formals.begin(), callee->formals.end(), is_callable)) {
        facts[*callee].checks_stack = true;
    }
}

}  // namespace

void find_calls(Facts& facts) {
    const Program& program = *facts.program;
    for (const Procedure& procedure : program.procedures) {
        if (procedure.body == nullptr) continue;
        scan_body(facts, procedure);
        if (procedure.parent != nullptr) facts[*procedure.parent].children.push_back(&procedure);
    }
    for (ProcedureFacts& procedure : facts.procedures) {
        procedure.mentions.insert(procedure.mentions.end(), procedure.children.begin(),
                                  procedure.children.end());
        make_unique(procedure.mentions);
        make_unique(procedure.needs);
    }
    Components components(facts);
    for (const Procedure* root : program.roots) components.visit(*root);
    const auto is_written_by_host = [](const Procedure* procedure) {
        return procedure->role == Role::external && procedure->cpp_body == nullptr;
    };
    facts.is_whole =
        !facts.literal && !program.is_library &&
        std::none_of(facts.callees_first.begin(), facts.callees_first.end(), is_written_by_host);
    for (const Procedure& caller : program.procedures) {
        if (!facts[caller].translated) continue;
        for (const Expression* call : facts[caller].calls) add_bindings(facts, caller, *call);
    }
}

}  // namespace a60tocpp
