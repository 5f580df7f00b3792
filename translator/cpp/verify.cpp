#include "cpp/verify.hpp"

#include <unordered_map>

#include "cpp/walk.hpp"
#include "source/diagnostics.hpp"

namespace a60tocpp::cpp {
namespace {

/// C++ forbids a jump from outside into the scope of a variable, or into a try block. Such a
/// stretch of statements is a fence here. Fences nest, so it is enough to look at a label's
/// innermost one.
struct Fence {
    const Variable* variable;  // null for a try block or its handler
    std::size_t first;         // statements are numbered in the order of the text
    std::size_t end = SIZE_MAX;
};

class StructureCheck {
public:
    StructureCheck(VariableSet& in_scope, VariableSet& undeclared)
        : in_scope_(in_scope), undeclared_(undeclared) {}

    void check(const Function& function) {
        for (const Parameter& parameter : function.parameters) declare(*parameter.variable);
        check_scope(function.body, {});
        for (const Parameter& parameter : function.parameters) in_scope_.erase(parameter.variable);
        for (const auto& [label, position] : jumps_) check_jump(*label, position);
    }

private:
    struct Around {
        bool has_loop = false;
        bool has_switch = false;
    };

    void declare(const Variable& variable) {
        if (!in_scope_.insert(&variable).second) {
            throw InternalError(quoted(variable.name) + " is declared twice");
        }
    }

    void open_fence(const Variable* variable) {
        open_fences_.push_back(&fences_.emplace_back(Fence{variable, position_ + 1}));
    }

    /// Runs `check_contents` as if within braces.
    template <class Contents>
    void within_braces(Contents check_contents) {
        const std::size_t fences = open_fences_.size();
        const std::size_t variables = declared_.size();
        check_contents();
        for (; open_fences_.size() > fences; open_fences_.pop_back()) {
            open_fences_.back()->end = position_ + 1;
        }
        for (; declared_.size() > variables; declared_.pop_back()) {
            in_scope_.erase(declared_.back());
        }
    }

    void check_scope(const Block& block, Around around, bool is_try = false) {
        within_braces([&] {
            if (is_try) open_fence(nullptr);
            for (const Statement& statement : block) check_statement(statement, around);
        });
    }

    void check_uses(const Statement& statement) {
        for_each_expression(statement, [&](const Expression& whole) {
            for_each_part(whole, [&](const Expression& part) {
                if (const auto* lambda = part.as<Lambda>()) {
                    StructureCheck(in_scope_, undeclared_).check(*lambda->function);
                }
                const auto* const use = part.as<Use>();
                if (use != nullptr && in_scope_.count(use->variable) == 0) {
                    undeclared_.insert(use->variable);
                }
            });
        });
    }

    void check_statement(const Statement& statement, Around around) {
        ++position_;
        if (const auto* loop = statement.as<Loop>()) {
            return within_braces([&] {
                for (const Statement& start : loop->start) check_statement(start, around);
                check_uses(statement);
                check_scope(loop->body, {true, false});
            });
        }
        check_uses(statement);
        ensure(!statement.is<Continue>() || around.has_loop, "a 'continue' stands in no loop");
        ensure(!statement.is<Break>() || around.has_loop || around.has_switch,
               "a 'break' stands in no loop and no switch");
        if (const auto* declaration = statement.as<Declare>()) note(*declaration);
        if (const auto* target = statement.as<Target>()) note(*target);
        if (const auto* jump = statement.as<Goto>()) jumps_.emplace_back(jump->label, position_);
        around.has_switch = around.has_switch || statement.is<Switch>();
        for_each_block(statement, [&](const Block& inner) {
            check_scope(inner, around, statement.is<Try>());
        });
    }

    void note(const Declare& declaration) {
        declare(*declaration.variable);
        declared_.push_back(declaration.variable);
        if (declaration.storage == Declare::Storage::automatic) open_fence(declaration.variable);
    }

    void note(const Target& target) {
        const Fence* const innermost = open_fences_.empty() ? nullptr : open_fences_.back();
        if (!targets_.emplace(target.label, innermost).second) {
            throw InternalError("the label " + quoted(target.label->name) + " stands twice");
        }
    }

    void check_jump(const Label& label, std::size_t position) const {
        const auto target = targets_.find(&label);
        const Fence* const fence = target != targets_.end() ? target->second : nullptr;
        const bool crosses =
            fence != nullptr && (position < fence->first || position >= fence->end);
        if (target != targets_.end() && !crosses) return;
        const std::string jump = "a goto to " + quoted(label.name);
        if (!crosses) throw InternalError(jump + " has no label in its function");
        throw InternalError(fence->variable == nullptr ? jump + " enters a try block"
                                                       : jump + " passes the initialisation of " +
                                                             quoted(fence->variable->name));
    }

    VariableSet& in_scope_;  // also those of the functions around this one
    VariableSet& undeclared_;
    std::vector<const Variable*> declared_;
    std::size_t position_ = 0;
    std::deque<Fence> fences_;
    std::vector<Fence*> open_fences_;
    std::unordered_map<const Label*, const Fence*> targets_;
    std::vector<std::pair<const Label*, std::size_t>> jumps_;
};

}  // namespace

VariableSet verify_structure(const Function& function) {
    VariableSet in_scope;
    VariableSet undeclared;
    StructureCheck(in_scope, undeclared).check(function);
    return undeclared;
}

void verify(const Function& function, const VariableSet& outside) {
    for (const Variable* variable : verify_structure(function)) {
        if (outside.count(variable) == 0 && !variable->is_qualified) {
            throw InternalError(quoted(variable->name) + " is used outside its scope");
        }
    }
}

void verify_jump_counts(const Function& function) {
    std::unordered_map<const Label*, std::size_t> counts;
    for_each_statement(function.body, [&](const Statement& s) {
        if (const auto* target = s.as<Target>()) counts.try_emplace(target->label, 0);
        if (const auto* jump = s.as<Goto>()) ++counts[jump->label];
    });
    for (const auto& [label, count] : counts) {
        if (label->jumps == count) continue;
        throw InternalError("the label " + quoted(label->name) + " has " + counted(count, "goto") +
                            ", but its count is " + std::to_string(label->jumps));
    }
}

VariableSet namespace_members(const Output& output) {
    VariableSet members;
    for (const File& file : output.files) {
        for (const Block* block : {&file.externals, &file.members}) {
            for (const Statement& member : *block) {
                if (const auto* declaration = member.as<Declare>()) {
                    members.insert(declaration->variable);
                }
                if (const auto* definition = member.as<Define>()) members.insert(definition->name);
            }
        }
    }
    return members;
}

}  // namespace a60tocpp::cpp
