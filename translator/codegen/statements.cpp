// Blocks, conditional statements and procedure statements.
#include <algorithm>

#include "codegen/literals.hpp"
#include "codegen/writer.hpp"

namespace a60tocpp {
namespace {

using Form = Statement::Form;

/// Whether a goto from outside the statement can land within it.
bool can_be_entered(const Statement& statement) {
    return statement.form != Form::loop && statement.declarations.empty() &&
           std::any_of(statement.body.begin(), statement.body.end(), [](const Statement& inner) {
               return !inner.labels.empty() || can_be_entered(inner);
           });
}

bool is_jump(const Code& code) {
    if (code.lines().size() != 1) return false;
    const Line& only = code.lines().front();
    const auto starts = [&](const char* word) { return only.text.rfind(word, 0) == 0; };
    return only.kind == Line::Kind::code &&
           (starts("goto ") || starts("return;") || starts("continue;") || starts("break;") ||
            (starts("return ") && only.text.find(".take") != std::string::npos));
}

}  // namespace

Code Writer::captured(const std::function<void()>& write) {
    Code inner;
    inner.at = code_->at;
    Code* const outer = std::exchange(code_, &inner);
    write();
    code_ = outer;
    return inner;
}

/// A goto may not pass the declaration of a temporary, so one before a label gets braces.
void Writer::scoped(const std::function<void()>& write) {
    if (!function_->label_follows) return write();
    const std::size_t temporaries = temporaries_;
    Code inner = captured(write);
    const bool needs_braces = std::exchange(temporaries_, temporaries) != temporaries;
    if (needs_braces) code_->open("");
    code_->append(std::move(inner));
    if (needs_braces) code_->close();
}

void Writer::write_statement(const Statement& statement, const Statement* next) {
    const auto declares = [&](const Statement& inner) {
        return inner.form == Form::assignment &&
               facts_[*inner.expressions[0].quantity].declared_at == &inner;
    };
    const bool needs_braces = statement.form == Form::block &&
                              (!statement.declarations.empty() ||
                               std::any_of(statement.body.begin(), statement.body.end(), declares));
    write_remarks(statement.at);
    write_labelled(statement, needs_braces, next);
}

/// For a statement that stands alone within braces.
void Writer::write_inner(const Statement& statement, bool needs_own_scope) {
    const bool label_follows = std::exchange(function_->label_follows, false);
    write_labelled(statement, needs_own_scope, nullptr);
    function_->label_follows = label_follows;
}

void Writer::write_labelled(const Statement& statement, bool needs_own_scope,
                            const Statement* next) {
    code_->at = statement.at;
    for (const Name& label : statement.labels) {
        code_->label(names_[*label.quantity], label.quantity);
    }
    if (needs_own_scope) code_->open("");
    const bool label_follows =
        std::exchange(function_->label_follows, function_->label_follows && !needs_own_scope);
    const std::size_t temporaries = temporaries_;
    switch (statement.form) {
    case Form::dummy: break;
    case Form::assignment: write_assignment(statement); break;
    case Form::call: scoped([&] { write_call_statement(statement.expressions[0]); }); break;
    case Form::go_to: scoped([&] { write_go_to(statement.expressions[0]); }); break;
    case Form::conditional: write_conditional(statement); break;
    case Form::loop: write_loop(statement, next); break;
    case Form::block: write_block(statement); break;
    }
    temporaries_ = temporaries;
    function_->label_follows = label_follows;
    if (needs_own_scope) code_->close();
}

void Writer::write_block(const Statement& block) {
    write_declarations(block);
    const auto last_target =
        std::find_if(block.body.rbegin(), block.body.rend(), [](const Statement& statement) {
            return !statement.labels.empty() || can_be_entered(statement);
        });
    const bool follows_block = function_->label_follows;
    write_region(&block, [&] {
        for (const Statement& statement : block.body) {
            function_->label_follows =
                follows_block || (last_target != block.body.rend() && &statement < &*last_target);
            write_statement(statement, &statement == &block.body.back() ? nullptr : &statement + 1);
        }
    });
    code_->at = block.end;
    write_end_comment(block);
}

void Writer::write_call_statement(const Expression& call) {
    const Procedure* callee = call.quantity->procedure;
    if (callee == nullptr || callee->standard == nullptr ||
        (callee->standard->traits & StandardProcedure::labels_actuals) == 0) {
        this->call(call, true);
        return;
    }
    for (std::size_t i = 0; i < call.operands.size(); ++i) {
        const Expression& actual = call.operands[i];
        const bool is_identifier = actual.quantity != nullptr && actual.operands.empty() &&
                                   !actual.parenthesised &&
                                   actual.form != Expression::Form::integer &&
                                   function_->procedure->role != Procedure::Role::adaptor;
        const Fragment shown = argument(facts_.binding(call, i)).lower();
        const std::string label =
            delimiter_before(actual.at) + quoted_for_cpp(is_identifier ? actual.text : "");
        code_->line(
            call_fragment(callee_name(*call.quantity), {label, shown.whole()}, Type::none).text +
            ";");
    }
}

void Writer::write_conditional(const Statement& conditional) {
    const bool may_be_entered = can_be_entered(conditional);
    const auto write = [&] {
        std::vector<Lowered> conditions;
        for (const Expression& condition : conditional.expressions) {
            code_->at = condition.at;
            conditions.push_back(apart(condition, Type::boolean));
        }
        const bool has_else = conditional.body.size() > conditions.size();
        write_branches(std::move(conditions), has_else, may_be_entered,
                       [&](std::size_t branch) { write_inner(conditional.body[branch]); });
    };
    may_be_entered ? write() : scoped(write);
}

/// Writes what has to come before a condition, and gives its text. `may_be_entered` says that a
/// goto could pass this place, which it may only if the variables here have no initialiser.
std::string Writer::settled(Lowered condition, bool may_be_entered) {
    code_->at = condition.before.at;
    if (condition.before.empty() || !may_be_entered) {
        code_->append(std::move(condition.before));
        return condition.fragment.whole();
    }
    std::string name = names_.fresh(*function_->procedure, "condition", "value");
    code_->line("bool " + name + ";");
    code_->open("");
    code_->append(std::move(condition.before));
    code_->line(name + " = " + condition.fragment.whole() + ";");
    code_->close();
    return name;
}

void Writer::write_branches(std::vector<Lowered> conditions, bool has_else, bool may_be_entered,
                            const std::function<void(std::size_t)>& write_branch) {
    // Each 'else' nests in a C++ compiler, and one whose condition needs statements does so
    // visibly.
    constexpr std::size_t longest_chain = 100;
    constexpr std::ptrdiff_t most_nested = 3;
    const auto needs_statements = [](const Lowered& condition) {
        return !condition.before.empty();
    };
    if (conditions.size() > longest_chain ||
        std::count_if(conditions.begin() + 1, conditions.end(), needs_statements) > most_nested) {
        return write_flat_branches(std::move(conditions), has_else, write_branch);
    }
    int braces = 1;
    for (std::size_t i = 0; i < conditions.size(); ++i) {
        const bool continues_chain = i > 0 && conditions[i].before.empty();
        if (i > 0 && !continues_chain) {
            code_->reopen("else");
            ++braces;
        }
        const std::string head = "if (" + settled(std::move(conditions[i]), may_be_entered) + ")";
        Code branch = captured([&] { write_branch(i); });
        if (conditions.size() == 1 && !has_else && is_jump(branch) &&
            !branch.has_closing_remark() &&
            without_marks(head + branch.lines().front().text).size() < 80) {
            return code_->line(head + " " + branch.lines().front().text);
        }
        continues_chain ? code_->reopen("else " + head) : code_->open(head);
        code_->append(std::move(branch));
    }
    if (has_else) {
        code_->reopen("else");
        write_branch(conditions.size());
    }
    while (braces-- > 0) code_->close();
}

void Writer::write_flat_branches(std::vector<Lowered> conditions, bool has_else,
                                 const std::function<void(std::size_t)>& write_branch) {
    const std::string done = names_.fresh(*function_->procedure, "choice", "made");
    for (std::size_t i = 0; i < conditions.size() + (has_else ? 1 : 0); ++i) {
        code_->open(i < conditions.size() ? "if (" + settled(std::move(conditions[i]), true) + ")"
                                          : "");
        write_branch(i);
        if (i < conditions.size()) code_->line("goto " + done + ";");
        code_->close();
    }
    code_->line(done + ":;");
}

}  // namespace a60tocpp
