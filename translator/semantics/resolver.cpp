#include "semantics/resolver.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "dialect/internal_names.hpp"
#include "semantics/dialect_procedures.hpp"
#include "semantics/exports.hpp"
#include "semantics/extensions.hpp"
#include "semantics/headings.hpp"
#include "semantics/label_switches.hpp"
#include "semantics/roots.hpp"
#include "semantics/scope.hpp"
#include "semantics/single_steps.hpp"
#include "semantics/undeclared.hpp"
#include "source/unicode.hpp"
#include "syntax/made.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;

bool is_block(const Statement& statement) {
    return std::any_of(
        statement.declarations.begin(), statement.declarations.end(),
        [](const Declaration& declaration) { return declaration.kind != Kind::invalid; });
}

class Resolver {
public:
    Resolver(Program& program, const ScannedText& text, const LinkOptions& options,
             Diagnostics& diagnostics)
        : program_(program),
          options_(options),
          diagnostics_(diagnostics),
          linker_(program, text.builtin_dialects, diagnostics) {}

    void run() {
        program_.is_project = options_.as_project;
        const std::vector<Statement*> mains = find_mains(program_, diagnostics_);
        Statement* const library_block = is_library_itself(mains, options_) ? mains[0] : nullptr;
        program_.is_library = mains.empty() || library_block != nullptr || program_.is_project;
        arrays_move_ = program_.is_library && has_moving_arrays(program_);
        for (Statement* main : mains) {
            Procedure& procedure = program_.add_procedure(
                {"program", main->at}, Procedure::Role::program, Type::none, nullptr);
            if (main != library_block) {
                program_.roots.push_back(program_.mains.emplace_back(&procedure));
            }
            outermost_ = main;
            if (main != library_block) add_start(program_, *main);
            resolve_body(procedure, *main, nullptr);
        }
        add_root_procedures(program_, linker_, library_block, options_, diagnostics_);
        resolve_what_is_reached();
        undeclared_.report();
    }

private:
    struct Pending {
        Declaration* declaration;
        const Scope* scope;
    };

    void resolve_what_is_reached() {
        for (adopt_reached(); !pending_.empty(); adopt_reached()) {
            const Pending next = pending_.front();
            pending_.pop_front();
            resolve_procedure(*next.declaration, next.scope);
        }
    }

    void adopt_reached() {
        for (Declaration* declaration : linker_.take_reached()) {
            if (program_.is_library && !program_.is_of_dialect(declaration->at)) {
                mark_exported(*declaration, nullptr);
            }
            pending_.push_back({declaration, nullptr});
        }
    }

    void mark_exported(Declaration& declaration, const Scope* scope) {
        Procedure& procedure = *declaration.name().quantity->procedure;
        procedure.exported = true;
        procedure.plain = options_.plain;
        if (!is_copied(procedure) && !may_need_copy(procedure, arrays_move_)) return;
        spares_[&procedure] = {&program_.made_declarations.emplace_back(declaration), scope};
    }

    [[nodiscard]] bool is_copied(const Procedure& exported) const {
        return options_.copied.count(exported.self->at) != 0;
    }

    Quantity* private_copy(Procedure& exported) {
        const Pending spare = spares_.at(&exported);
        Name& name = spare.declaration->name();
        if (name.quantity == exported.self) {
            Procedure& copy =
                declare_procedure(program_, *spare.declaration, exported.parent, diagnostics_);
            copy.original = &exported;
            copy.self->outermost = exported.self->outermost;
            pending_.push_back(spare);
        }
        return name.quantity;
    }

    void resolve_procedure(Declaration& declaration, const Scope* outer) {
        if (declaration.damaged || declaration.body.empty()) return;
        Scope& formals = scopes_.emplace_back(Scope{outer, {}});
        for (const Name& name : declaration.formals) {
            formals.names.emplace(key_of(program_, name.text, name.at), name.quantity);
        }
        resolve_body(*declaration.name().quantity->procedure, declaration.body.front(), &formals);
    }

    /// A body acts like a block, whether it has the form of one or not (Report 5.4.3).
    void resolve_body(Procedure& procedure, Statement& body, const Scope* outer) {
        Procedure* const around = std::exchange(procedure_, &procedure);
        const Scope* const scope_around = scope_;
        procedure.body = &body;
        if (outer != nullptr && has(Extension::label_switches, body.at)) {
            label_switches_.prepare_body(body, *outer);
        }
        Scope& labels = scopes_.emplace_back(Scope{outer, {}});
        scope_ = &labels;
        if (std::vector<Declaration> steps =
                is_block(body) ? std::vector<Declaration>() : apply_step_once(body);
            !steps.empty()) {
            Statement block = made(Statement::Form::block, body.at);
            block.end = std::max(body.end, body.at);
            block.declarations = std::move(steps);
            block.body.push_back(std::move(body));
            body = std::move(block);
        }
        declare_labels(body, labels, body, nullptr);
        publish_loop_labels(labels);
        resolve(body);
        scope_ = scope_around;
        procedure_ = around;
    }

    void bind(Scope& scope, const Name& name) {
        const auto [earlier, is_new] =
            scope.names.emplace(key_of(program_, name.text, name.at), name.quantity);
        if (is_new) return;
        const bool in_order = earlier->second->at < name.at;
        diagnostics_.error(name.at, quoted(name.text) + " is declared twice in this block")
            .note(earlier->second->at,
                  in_order ? "it is first declared here" : "it is also declared here");
        earlier->second = &program_.add_quantity({name.text, earlier->second->at}, Kind::invalid,
                                                 Type::invalid, procedure_);
    }

    /// This has to come before the labels in the loops are declared.
    std::vector<Declaration> apply_step_once(Statement& block) {
        if (!has(Extension::step_once, block.at)) return {};
        return evaluate_steps_once(
            block, [&](const Expression& name) { return find(name.text, name.at); }, diagnostics_);
    }

    void declare_labels(Statement& statement, Scope& scope, const Statement& block,
                        const Statement* loop) {
        for (Name& name : statement.labels) {
            Quantity& label = program_.add_quantity(name, Kind::simple, Type::label, procedure_);
            label.role = Quantity::Role::label;
            label.block = &block;
            label.loop = loop;
            label.outermost = &block == outermost_;
            name.quantity = &label;
            if (is_digit(static_cast<char32_t>(name.text[0]))) has_numbers_as_labels_ = true;
            bind(loop != nullptr ? loop_scopes_[loop] : scope, name);
            if (loop != nullptr) loop_labels_.push_back(&label);
        }
        if (is_block(statement)) return;
        for (Statement& inner : statement.body) {
            declare_labels(inner, scope, block,
                           statement.form == Statement::Form::loop ? &statement : loop);
        }
    }

    /// A label in a for statement is visible in the whole block. But if the block has that name
    /// twice, the label is visible only in its for statement, as in the Modified Report (4.6.6).
    void publish_loop_labels(Scope& block) {
        std::map<std::string, std::vector<Quantity*>> by_key;
        for (Quantity* label : std::exchange(loop_labels_, {})) {
            by_key[key_of(program_, label->name, label->at)].push_back(label);
        }
        for (const auto& [key, labels] : by_key) {
            if (labels.size() == 1) block.names.emplace(key, labels[0]);
        }
    }

    void declare(Declaration& declaration, Scope& scope, const Statement& block) {
        if (declaration.kind == Kind::procedure) {
            Procedure& procedure =
                declare_procedure(program_, declaration, procedure_, diagnostics_);
            procedure.self->outermost = &block == outermost_;
            procedure.self->block = &block;
            if (declaration.body.empty()) {
                declaration.name().quantity = &linker_.link(procedure);
                adopt_reached();
            } else if (program_.mains.empty() && procedure.self->outermost) {
                mark_exported(declaration, &scope);
            }
            return bind(scope, declaration.name());
        }
        for (Segment& segment : declaration.segments) {
            for (Name& name : segment.names) {
                // An own variable or array is like a static one, so a private copy of a routine
                // shares it with the original.
                Quantity* const shared = declaration.own ? owns_[name.at] : nullptr;
                name.quantity =
                    shared != nullptr ? shared : &make_quantity(declaration, segment, name, block);
                bind(scope, name);
            }
        }
    }

    Quantity& make_quantity(Declaration& declaration, Segment& segment, const Name& name,
                            const Statement& block) {
        Quantity* quantity = nullptr;
        if (declaration.kind == Kind::switch_) {
            Procedure& lookup =
                program_.add_procedure(name, Procedure::Role::switch_, Type::label, procedure_);
            lookup.declaration = &declaration;
            lookup.body = &program_.made_statements.emplace_back();
            lookup.body->at = declaration.at;
            lookup.body->expressions = std::exchange(segment.expressions, {});
            quantity = lookup.self;
        } else {
            const Type type = held_type(program_, declaration.type, name.at);
            quantity = &program_.add_quantity(name, declaration.kind, type, procedure_);
            if (declaration.kind == Kind::array) quantity->bounds = &segment.expressions;
        }
        quantity->own = declaration.own;
        quantity->block = &block;
        quantity->outermost = &block == outermost_;
        if (declaration.own) owns_[name.at] = quantity;
        return *quantity;
    }

    void resolve_block(Statement& block) {
        const bool has_label_switches = has(Extension::label_switches, block.at);
        if (has_label_switches) label_switches_.prepare_block(block, *scope_);
        const Scope* const around = scope_;
        Scope& scope = scopes_.emplace_back(Scope{around, {}});
        scope.names.reserve(block.declarations.size());
        scope_ = &scope;
        // The declarations must not move when those for the steps are added.
        if (has(Extension::step_once, block.at)) {
            block.declarations.reserve(block.declarations.size() + 2);
        }
        for (Declaration& declaration : block.declarations) {
            if (declaration.kind != Kind::invalid) declare(declaration, scope, block);
        }
        for (Declaration& step : apply_step_once(block)) {
            declare(block.declarations.emplace_back(std::move(step)), scope, block);
        }
        for (Statement& inner : block.body) declare_labels(inner, scope, block, nullptr);
        publish_loop_labels(scope);
        if (has_label_switches) label_switches_.note_switches(block, scope);
        for (Declaration& declaration : block.declarations) {
            if (declaration.kind == Kind::procedure) resolve_procedure(declaration, &scope);
            if (declaration.kind == Kind::switch_) {
                Procedure& lookup = *declaration.name().quantity->procedure;
                resolve_switch(lookup,
                               has_label_switches ? label_switches_.scope_of(lookup) : scope);
            }
            for (Segment& segment : declaration.segments) {
                for (Expression& bound : segment.expressions) resolve_bound(bound, scope);
            }
        }
        for (Statement& inner : block.body) resolve(inner);
        scope_ = around;
    }

    void resolve_switch(Procedure& lookup, const Scope& scope) {
        const Scope* const around = std::exchange(scope_, &scope);
        for (Expression& element : lookup.body->expressions) resolve(element);
        scope_ = around;
    }

    void resolve_bound(Expression& bound, const Scope& own_block) {
        resolve(bound);
        for_each_part(bound, [&](Expression& part) {
            if (part.quantity == nullptr || part.form == Form::integer ||
                own_block.names.count(key_of(program_, part.text, part.at)) == 0) {
                return;
            }
            diagnostics_
                .error(part.at, "a bound cannot use " + quoted(part.text) +
                                    ", which belongs to the same block")
                .note(part.quantity->at, "it is declared here");
            part.form = Form::invalid;
        });
    }

    [[nodiscard]] bool has(Extension extension, Location at) const {
        return program_.dialect_at(at).has(extension);
    }

    Quantity* find(const std::string& identifier, Location at) {
        Quantity* quantity = scope_->find(key_of(program_, identifier, at));
        if (quantity == nullptr) quantity = linker_.find(identifier, at);
        adopt_reached();
        return quantity;
    }

    void resolve(Statement& statement) {
        if (is_transfer_list(statement)) {
            expand_transfer_list(
                statement, [&](const std::string& name, Location at) { return find(name, at); });
        }
        if (statement.form == Statement::Form::call) repeat_for_many(statement);
        if (is_block(statement) || &statement == procedure_->body) {
            collect_unparsed_names(statement);
        }
        if (is_block(statement)) return resolve_block(statement);
        for_each_expression(statement, [&](Expression& expression) { resolve(expression); });
        if (statement.form == Statement::Form::assignment) {
            for (Expression& left : statement.left_parts()) resolve_left_part(left);
        }
        const Scope* const around = scope_;
        if (const auto labels = loop_scopes_.find(&statement); labels != loop_scopes_.end()) {
            labels->second.outer = std::exchange(scope_, &labels->second);
        }
        for (Statement& inner : statement.body) resolve(inner);
        scope_ = around;
        if (statement.form == Statement::Form::call && statement.call().form == Form::conditional) {
            choose_among_calls(statement);
        }
    }

    void repeat_for_many(Statement& statement) {
        const Expression& call = statement.call();
        // The calls that have been repeated know their procedure.
        if (call.quantity != nullptr || call.text.empty()) return;
        const std::size_t count = call.operands.size();
        const Environment::Entry* entry = linker_.entry_of(find(call.text, call.at));
        if (entry == nullptr) return;
        entry = &program_.environment.overload_of(*entry, count, call.at);
        if ((entry->settings.takes_many || entry->settings.labels_actuals) &&
            entry->declaration->type == Type::none && entry->takes(count)) {
            repeat_call(program_, statement, *entry, linker_.reach(*entry));
        }
    }

    void collect_unparsed_names(const Statement& statement) {
        for (const Declaration& declaration : statement.declarations) {
            if (declaration.kind != Kind::invalid) continue;
            for (const Name& name : declaration.segments.front().names) {
                undeclared_.excuse(name.text);
            }
        }
        for (const Statement& inner : statement.body) {
            if (!is_block(inner)) collect_unparsed_names(inner);
        }
    }

    /// A function sets its result by assigning to its own name. So within its body, that name on
    /// the left of := stands for the result.
    void resolve_left_part(Expression& left) const {
        if (left.form != Form::name || left.quantity->kind != Kind::procedure) return;
        for (const Procedure* around = procedure_; around != nullptr; around = around->parent) {
            const Procedure* const named = around->original != nullptr ? around->original : around;
            const bool is_duplicate = named->parent == nullptr && left.quantity->owner == nullptr &&
                                      named->self->name == left.text;
            if ((named->self == left.quantity || is_duplicate) && around->result != nullptr) {
                left.quantity = around->result;
            }
        }
    }

    void resolve(Expression& expression) {
        if (expression.form == Form::chain) call_own_operators(program_, expression, diagnostics_);
        for (Expression& operand : expression.operands) resolve(operand);
        if (has_repeatable_case_index(expression)) {
            repeat_case_index(expression, *linker_.find(internal::case_, expression.at));
        }
        if (expression.form == Form::integer && has_numbers_as_labels_) {
            expression.quantity = scope_->find(expression.text);
        }
        if (expression.form != Form::name && expression.form != Form::element &&
            expression.form != Form::call) {
            return;
        }

        if (linker_.entry_of(expression.quantity) == nullptr) {
            expression.quantity = find(expression.text, expression.at);
            expression.quantity = linker_.overload_for(expression);
        }
        adopt_reached();
        if (expression.quantity == nullptr) undeclared_.add(expression, *scope_, *procedure_);
        if (expression.quantity == nullptr || expression.quantity->kind == Kind::invalid) {
            expression.form = Form::invalid;
            expression.quantity = nullptr;
        } else if (expression.quantity->procedure != nullptr) {
            check_definition(expression);
        }
        if (expression.form == Form::call && has_round_subscripts(program_, expression)) {
            expression.form = Form::element;
        }
        if (expression.form != Form::call) return;
        if (const Environment::Entry* entry = linker_.entry_of(expression.quantity);
            entry != nullptr && entry->settings.takes_many &&
            entry->declaration->type != Type::none) {
            fold_call(expression, diagnostics_);
        }
        redirect(expression);
        if (has(Extension::conditional_strings, expression.at)) {
            lift_choice_of_strings(expression, diagnostics_);
        }
    }

    void check_definition(Expression& use) {
        const Procedure& procedure = *use.quantity->procedure;
        linker_.note_use(*use.quantity, use.at);
        if (procedure.is_lacking && procedure.formals.empty() && use.form == Form::call) {
            use.operands.clear();
        }
        if (procedure.role == Procedure::Role::external && procedure.cpp_body == nullptr &&
            !procedure.declaration->is_machine_code && !program_.is_library &&
            procedure.self->at.file != outermost_->at.file) {
            const std::string message = "no file defines the procedure " + quoted(use.text);
            (options_.is_run ? diagnostics_.warning(use.at, message + ", so calling it is a fault")
                             : diagnostics_.error(use.at, message))
                .note(procedure.self->at, "it is declared here, with a 'code' body");
        }
    }

    /// Makes a call use the private copy of a routine, if the routine cannot serve it or is passed
    /// as an actual. Only a routine with an entry in `spares_` can have a copy.
    void redirect(Expression& call) {
        const auto has_spare = [&](const Expression& e) {
            return spares_.count(e.quantity->procedure) != 0;
        };
        for (Expression& actual : call.operands) {
            if (actual.form == Form::name && has_spare(actual)) {
                actual.quantity = private_copy(*actual.quantity->procedure);
            }
        }
        if (!has_spare(call)) return;
        Procedure& callee = *call.quantity->procedure;
        if (is_copied(callee) || needs_copy(callee, call.operands, arrays_move_)) {
            call.quantity = private_copy(callee);
        }
    }

    Program& program_;
    const LinkOptions& options_;
    Diagnostics& diagnostics_;
    Linker linker_;
    UndeclaredNames undeclared_{program_, linker_, diagnostics_};
    LabelSwitches label_switches_{program_};
    bool arrays_move_ = false;
    bool has_numbers_as_labels_ = false;
    const Statement* outermost_ = nullptr;

    Procedure* procedure_ = nullptr;
    const Scope* scope_ = nullptr;
    std::deque<Scope> scopes_;
    std::map<const Statement*, Scope> loop_scopes_;
    std::vector<Quantity*> loop_labels_;  // the labels within the current block's loops
    std::deque<Pending> pending_;
    /// For each routine that may need a private copy, its declaration as it was before resolving.
    std::map<const Procedure*, Pending> spares_;
    std::map<Location, Quantity*> owns_;  // own quantities, by where they are declared
};

}  // namespace

void resolve(Program& program, const ScannedText& text, const LinkOptions& options,
             Diagnostics& diagnostics) {
    Resolver(program, text, options, diagnostics).run();
}

}  // namespace a60tocpp
