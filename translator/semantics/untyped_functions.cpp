#include "semantics/untyped_functions.hpp"

#include <algorithm>
#include <map>

#include "semantics/headings.hpp"
#include "semantics/operators.hpp"

namespace a60tocpp {
namespace {

/// Looks for an assignment to a name, also in inner procedures, but not where the name is hidden.
struct AssignmentFinder {
    const Program& program;
    std::string key;

    template <class Named>
    [[nodiscard]] bool is_among(const Named& names) const {
        return std::any_of(names.begin(), names.end(), [&](const auto& name) {
            return !name.text.empty() && key_of(program, name.text, name.at) == key;
        });
    }

    [[nodiscard]] bool is_in(const Declaration& procedure) const {
        return !procedure.body.empty() && !is_among(procedure.formals) && is_in(procedure.body[0]);
    }

    [[nodiscard]] bool is_in(const Statement& statement) const {
        if (statement.form == Statement::Form::assignment) return is_among(statement.left_parts());
        for (const Declaration& declaration : statement.declarations) {
            for (const Segment& segment : declaration.segments) {
                if (is_among(segment.names)) return false;
            }
        }
        const auto holds_one = [&](const auto& part) { return is_in(part); };
        return std::any_of(statement.declarations.begin(), statement.declarations.end(),
                           holds_one) ||
               std::any_of(statement.body.begin(), statement.body.end(), holds_one);
    }
};

bool is_evidently_boolean(const Expression& value) {
    bool is_boolean = false;
    for_each_alternative(value, [&](const Expression& e) {
        const Symbol sign = e.form == Expression::Form::chain ? e.operands[1].joint : e.sign;
        is_boolean = is_boolean || e.form == Expression::Form::logical || is_logical(sign) ||
                     is_relational(sign) ||
                     (e.quantity != nullptr && e.quantity->type == Type::boolean);
    });
    return is_boolean;
}

/// All the left parts of an assignment have one type, so `f := i := 1` makes f an integer.
Type type_shown_by(const Statement& assignment) {
    if (is_evidently_boolean(assignment.value())) return Type::boolean;
    for (const Expression& left : assignment.left_parts()) {
        const Type type = left.quantity != nullptr ? left.quantity->type : Type::none;
        if (type == Type::boolean || (type == Type::integer && !is_untyped_result(left.quantity))) {
            return type;
        }
    }
    return Type::real;
}

}  // namespace

bool is_untyped_result(const Quantity* quantity) {
    return quantity != nullptr && quantity->role == Quantity::Role::result &&
           quantity->owner->declaration != nullptr &&
           quantity->owner->declaration->type == Type::none;
}

Type result_type(const Program& program, const Declaration& procedure) {
    const Name& name = procedure.name();
    const bool is_function =
        procedure.type == Type::none &&
        program.dialect_at(procedure.at).has(Extension::untyped_functions) &&
        AssignmentFinder{program, key_of(program, name.text, name.at)}.is_in(procedure);
    return is_function ? Type::real : procedure.type;
}

void type_untyped_functions(Program& program) {
    if (std::none_of(program.quantities.begin(), program.quantities.end(),
                     [](const Quantity& q) { return is_untyped_result(&q); })) {
        return;
    }
    std::map<Procedure*, std::vector<const Statement*>> assignments;
    for (const Procedure& procedure : program.procedures) {
        if (procedure.body == nullptr) continue;
        for_each_statement(*procedure.body, [&](const Statement& s) {
            if (s.form != Statement::Form::assignment) return;
            for (const Expression& left : s.left_parts()) {
                if (is_untyped_result(left.quantity)) {
                    assignments[left.quantity->owner].push_back(&s);
                }
            }
        });
    }
    // One function may take its value from another, so sweep until no type changes.
    for (bool has_changed = true; std::exchange(has_changed, false);) {
        for (const auto& [function, stores] : assignments) {
            const auto showing = [&list = stores](Type type) {
                return static_cast<std::size_t>(std::count_if(
                    list.begin(), list.end(), [&](auto* s) { return type_shown_by(*s) == type; }));
            };
            if (function->type != Type::real) continue;
            if (showing(Type::boolean) != 0) {
                function->type = Type::boolean;
            } else if (showing(Type::integer) == stores.size()) {
                function->type = Type::integer;
            }
            function->self->type = function->result->type = function->type;
            has_changed = has_changed || function->type != Type::real;
        }
    }
}

}  // namespace a60tocpp
