// Go to statements (Report 4.3): as a goto, as a returned exit, or as an exception.
#include <algorithm>

#include "codegen/writer.hpp"

namespace a60tocpp {
namespace {

bool among(const std::vector<const Quantity*>& labels, const Quantity& label) {
    return std::find(labels.begin(), labels.end(), &label) != labels.end();
}

}  // namespace

void Writer::index_labels() {
    for (const Quantity& label : program_.quantities) {
        if (!facts_.is_exit(label) || !facts_[*label.owner].translated) continue;
        const Procedure& owner = *label.owner;
        const void* scope = &owner;
        if (!label.is_formal()) {
            const auto& on_body = owner.body->labels;
            const bool is_on_body = std::any_of(on_body.begin(), on_body.end(), [&](const Name& n) {
                return n.quantity == &label;
            });
            if (!is_on_body && !label.block->declarations.empty()) scope = label.block;
            if (facts_[label].has_exit && !facts_[label].global) exits_in_[scope].push_back(&label);
        }
        if (facts_[label].thrown) {
            caught_in_[label.loop != nullptr ? label.loop : scope].push_back(&label);
        }
    }
}

/// The labels after which nothing more happens within the statement.
Writer::Labels Writer::trailing_labels(const Statement& statement) {
    Labels labels;
    if (statement.form == Statement::Form::dummy) {
        for (const Name& label : statement.labels) labels.push_back(label.quantity);
    }
    if (statement.form != Statement::Form::block) return labels;
    for (auto inner = statement.body.rbegin(); inner != statement.body.rend(); ++inner) {
        const Labels more = trailing_labels(*inner);
        labels.insert(labels.end(), more.begin(), more.end());
        if (inner->form != Statement::Form::dummy) break;
    }
    return labels;
}

void Writer::write_go_to(const Expression& destination) {
    const auto& operands = destination.operands;
    if (destination.form == Expression::Form::name && facts_.is_exit(*destination.quantity)) {
        code_->line(jump_text(*destination.quantity, false));
    } else if (destination.form == Expression::Form::conditional) {
        std::vector<Lowered> conditions;
        for (std::size_t i = 0; i + 1 < operands.size(); i += 2) {
            conditions.push_back(apart(operands[i], Type::boolean));
        }
        write_branches(std::move(conditions), true, false, [&](std::size_t branch) {
            write_go_to(operands[std::min(2 * branch + 1, operands.size() - 1)]);
        });
    } else if (facts_.inline_switches.count(&destination) != 0) {
        code_->open("switch (" + value(operands[0], Type::integer).whole() + ")");
        int number = 0;
        for (const Expression& label : destination.quantity->procedure->body->expressions) {
            code_->label("case " + std::to_string(++number), nullptr,
                         jump_text(*label.quantity, false, true));
        }
        code_->label("default", nullptr, "break;");
        code_->close();
    } else {
        const Fragment label = value(destination, Type::label);
        code_->line(
            call_fragment(library_.function("go_to", "exit"), {label.whole()}, Type::none).text +
            ";");
    }
}

/// `is_taken` says that a callee has already taken the label's exit.
std::string Writer::jump_text(const Quantity& label, bool is_taken, bool in_switch) {
    const Function& function = *function_;
    if (!function.is_body || label.is_formal() || label.owner != function.procedure) {
        const std::string& exit = names_.exit(label);
        const Type type = function.procedure->type;
        if (!function.returns_exits || (facts_.literal && !label.is_formal())) {
            return exit + ".jump();";
        }
        if (is_taken) return type == Type::none ? "return;" : "return {};";
        return "return " + exit +
               (type == Type::none ? ".take();" : ".take<" + library_.type(type) + ">();");
    }
    const auto is_its_loop = [&](const Loop& loop) {
        return loop.statement == label.loop && loop.in_body;
    };
    if (label.loop != nullptr &&
        std::none_of(function.loops.begin(), function.loops.end(), is_its_loop)) {
        return library_.function("undefined", "fault") +
               "(\"go to a label inside a for statement, from outside\");";
    }
    if (!function.loops.empty() && among(function.loops.back().continue_at, label)) {
        return "continue;";
    }
    if (!function.loops.empty() && among(function.loops.back().break_at, label) && !in_switch) {
        return "break;";
    }
    if (among(function.return_at, label)) return function.final_return;
    used_labels_.insert(&label);
    return "goto " + names_[label] + ";";
}

void Writer::write_exit_tests(const Expression& call) {
    for (const Quantity* label : facts_.exits_of(call)) {
        const bool lands_here =
            function_->is_body && !label->is_formal() && label->owner == function_->procedure;
        code_->line("if (" + names_.exit(*label) + (lands_here ? ".landed()) " : ".taken()) ") +
                    jump_text(*label, true));
    }
}

/// C++ cannot jump into a try block, so the handler starts it again and it jumps from within.
void Writer::write_region(const void* scope, const std::function<void()>& write) {
    const auto found = caught_in_.find(scope);
    if (found == caught_in_.end()) return write();
    const Labels& labels = found->second;
    const bool has_landings =
        std::any_of(labels.begin(), labels.end(), [](auto* label) { return !label->is_formal(); });
    const std::string resume =
        has_landings ? names_.fresh(*function_->procedure, "after", "jump") : "";
    if (has_landings) code_->label(resume);
    code_->open("try");
    for (const Quantity* label : labels) {
        if (!label->is_formal()) {
            code_->line("if (" + names_.exit(*label) + ".landed()) " + jump_text(*label, true));
        }
    }
    write();
    code_->reopen("catch (const " + library_.qualified("Jump", "exit") + "&)");
    for (const Quantity* label : labels) {
        code_->line("if (" + names_.exit(*label) + ".taken()) " +
                    (label->is_formal() ? jump_text(*label, true) : "goto " + resume + ";"));
    }
    code_->line("throw;");
    code_->close();
}

}  // namespace a60tocpp
