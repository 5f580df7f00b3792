// Finds loops that are spelt out with jumps. After `i := a`, with S for statements and n an
// integer, it looks for any of:
//     L: if i > n then go to M; S; i := i + 1; go to L
//     L: if i ≤ n then begin S; i := i + 1; go to L end
//     go to T; L: S; i := i + 1; T: if i ≤ n then go to L
//     L: S; i := i + 1; if i ≤ n then go to L          where a ≤ n is known
// The step may be any integer literal but 0, and the loop may count down as well.
#include <algorithm>

#include "rewrite/loops.hpp"
#include "semantics/constants.hpp"
#include "semantics/expansion.hpp"

namespace a60tocpp {
namespace {

const Expression* sole_condition(const Statement& s) {
    return s.form == Statement::Form::conditional && s.branches().size() == 1
               ? &s.conditions().front()
               : nullptr;
}

const Quantity* destination_of(const Statement& s) {
    const bool names_label =
        s.form == Statement::Form::go_to && s.destination().form == Expression::Form::name;
    return names_label ? s.destination().quantity : nullptr;
}

const Quantity* conditional_destination(const Statement& s) {
    return sole_condition(s) != nullptr && s.branches().front().labels.empty()
               ? destination_of(s.branches().front())
               : nullptr;
}

const Quantity* counter_set_by(const Statement& s) {
    if (s.form != Statement::Form::assignment || s.left_parts().size() != 1) return nullptr;
    const Expression& left = s.left_parts().front();
    return left.form == Expression::Form::name && left.type == Type::integer &&
                   !left.quantity->by_name()
               ? left.quantity
               : nullptr;
}

/// Gives x if `e` is `counter joint x` and x is an integer, and else null.
const Expression* operand_after(const Expression& e, const Quantity& counter, Symbol joint) {
    const bool matches = e.form == Expression::Form::chain && e.operands.size() == 2 &&
                         e.operands[0].form == Expression::Form::name &&
                         e.operands[0].quantity == &counter && e.operands[1].joint == joint &&
                         e.operands[1].type == Type::integer;
    return matches ? &e.operands[1] : nullptr;
}

class CountedLoops {
public:
    explicit CountedLoops(Program& program)
        : program_(program),
          has_labels_(program.procedures.size()),
          uses_(program.quantities.size()) {
        for (const Quantity& quantity : program.quantities) {
            if (quantity.role == Quantity::Role::label) has_labels_[quantity.owner->id] = true;
        }
        for (const Procedure& procedure : program.procedures) {
            if (procedure.body == nullptr || !sees_labels(procedure)) continue;
            for_each_part_within(std::as_const(*procedure.body), [&](const Expression& part) {
                if (part.quantity != nullptr) ++uses_[part.quantity->id];
            });
        }
    }

    void find_in(const Procedure& procedure) {
        if (procedure.body != nullptr && has_labels_[procedure.id]) find_within(*procedure.body);
    }

private:
    [[nodiscard]] bool sees_labels(const Procedure& procedure) const {
        return has_labels_[procedure.id] ||
               (procedure.parent != nullptr && sees_labels(*procedure.parent));
    }

    /// Searches each block from its end, so that inner loops are found first.
    void find_within(Statement& statement) {
        for (Statement& inner : statement.body) find_within(inner);
        if (statement.form != Statement::Form::block) return;
        Statement* const end = statement.body.data() + statement.body.size();
        for (Statement* start = end; start != statement.body.data();) {
            const Quantity* const counter = counter_set_by(*--start);
            if (counter == nullptr || start + 1 == end) continue;
            if (!find_test_at_top(*counter, start, end)) find_test_at_foot(*counter, start, end);
        }
    }

    /// The parts of a loop that has been found. `first` to `advance` are the statements of its
    /// body.
    struct Parts {
        const Quantity& counter;
        Statement* start;
        Statement* first;
        Statement* advance;
        const Expression& test;
        bool test_leaves;
    };

    /// Gives the statement's label if exactly one of its labels is used, and that only once.
    [[nodiscard]] const Quantity* label_of(const Statement& s) const {
        const auto is_used = [&](const Name& label) { return uses_[label.quantity->id] != 0; };
        const auto used = std::find_if(s.labels.begin(), s.labels.end(), is_used);
        const bool is_sole = used != s.labels.end() && uses_[used->quantity->id] == 1 &&
                             std::none_of(used + 1, s.labels.end(), is_used);
        return is_sole ? used->quantity : nullptr;
    }

    /// Whether the statement has no declarations, which quantities point to, and no label that is
    /// used, other than `except`.
    [[nodiscard]] bool is_movable(const Statement& statement,
                                  const Quantity* except = nullptr) const {
        bool movable = true;
        for_each_statement(statement, [&](const Statement& s) {
            movable = movable && s.declarations.empty() &&
                      std::all_of(s.labels.begin(), s.labels.end(), [&](const Name& label) {
                          return label.quantity == except || uses_[label.quantity->id] == 0;
                      });
        });
        return movable;
    }

    /// Gives the first wanted statement from `first` on. Gives `end` if there is none within
    /// `longest_body`, or if a statement before it cannot be moved.
    template <class Wanted>
    Statement* scan(Statement* first, Statement* end, const Quantity* except,
                    Wanted is_wanted) const {
        constexpr std::ptrdiff_t longest_body = 200;
        Statement* const limit = first + std::min(end - first, longest_body);
        Statement* const found = std::find_if(first, limit, [&](const Statement& s) {
            return is_wanted(s) || !is_movable(s, except);
        });
        return found != limit && is_wanted(*found) ? found : end;
    }

    bool find_test_at_top(const Quantity& counter, Statement* start, Statement* end) {
        Statement& top = start[1];
        const Quantity* const label = label_of(top);
        if (label == nullptr || sole_condition(top) == nullptr) return false;
        const bool leaves = conditional_destination(top) != nullptr;
        Statement& branch = top.body.front();
        if (!is_movable(branch) || (!leaves && branch.form != Statement::Form::block)) return false;
        Statement* const first = leaves ? start + 2 : branch.body.data();
        Statement* const last = leaves ? end : first + branch.body.size();
        Statement* const jump = scan(
            first, last, nullptr, [&](const Statement& s) { return destination_of(s) == label; });
        if (jump == last || jump == first || !is_movable(*jump) || (!leaves && jump + 1 != last)) {
            return false;
        }

        std::optional<Statement> loop =
            loop_of({counter, start, first, jump - 1, *sole_condition(top), leaves}, false);
        if (!loop) return false;
        --uses_[label->id];
        if (leaves) {
            jump->destination() = branch.destination();
        } else {
            loop->loop_body().end = branch.end;
            loop->loop_body().body.push_back(emptied(*jump));
        }
        replace(top, std::move(*loop));
        return true;
    }

    void find_test_at_foot(const Quantity& counter, Statement* start, Statement* end) {
        const Quantity* const entry = start[1].labels.empty() ? destination_of(start[1]) : nullptr;
        Statement* const first = start + (entry != nullptr ? 2 : 1);
        const Quantity* const label = first != end ? label_of(*first) : nullptr;
        if (label == nullptr) return;
        Statement* const foot = scan(first, end, label, [&](const Statement& s) {
            return conditional_destination(s) == label;
        });
        if (foot == end || foot == first ||
            (entry != nullptr ? label_of(*foot) != entry : !is_movable(*foot))) {
            return;
        }

        std::optional<Statement> loop = loop_of(
            {counter, start, first, foot - 1, *sole_condition(*foot), false}, entry == nullptr);
        if (!loop) return;
        --uses_[label->id];
        if (entry != nullptr) {
            --uses_[entry->id];
            start[1] = emptied(start[1]);
        }
        *foot = emptied(*foot);
        replace(*first, std::move(*loop));
    }

    /// Builds the for statement, if the parts make one. It leaves dummy statements in place of the
    /// start and the body, so that no other statement moves.
    std::optional<Statement> loop_of(const Parts& parts, bool must_run_once) {
        const Quantity& counter = parts.counter;
        if (counter_set_by(*parts.advance) != &counter) return std::nullopt;
        const Expression* const up = operand_after(parts.advance->value(), counter, Symbol::plus);
        const Expression* const size =
            up != nullptr ? up : operand_after(parts.advance->value(), counter, Symbol::minus);
        const Symbol past_limit = up != nullptr ? Symbol::greater : Symbol::less;
        const Symbol within_limit = up != nullptr ? Symbol::not_greater : Symbol::not_less;
        const Symbol relation = parts.test_leaves ? past_limit : within_limit;
        const Expression* const limit = operand_after(parts.test, counter, relation);
        if (size == nullptr || size->form != Expression::Form::integer ||
            integer_constant(*size) == 0 || limit == nullptr) {
            return std::nullopt;
        }
        const auto first = folded(parts.start->value());
        const auto last = folded(*limit);
        if (must_run_once &&
            !(first && last && (up != nullptr ? *first <= *last : *first >= *last))) {
            return std::nullopt;
        }

        Statement loop;
        loop.form = Statement::Form::loop;
        ForElement& element = loop.elements.emplace_back();
        element.form = ForElement::Form::step_until;
        element.parts = {parts.start->value(), up != nullptr ? *size : negative(*size), *limit};
        expand(program_, element, parts.start->left_parts().front());
        *parts.start = emptied(*parts.start);
        *parts.advance = emptied(*parts.advance);
        Statement& body = loop.body.emplace_back();
        body.form = Statement::Form::block;
        body.at = body.end = parts.first->at;
        for (Statement* s = parts.first; s <= parts.advance; ++s) body.body.push_back(vacate(*s));
        return loop;
    }

    static Expression negative(const Expression& size) {
        Expression step;
        step.form = Expression::Form::unary;
        step.sign = Symbol::minus;
        step.type = size.type;
        step.at = size.at;
        step.operands = {size};
        return step;
    }

    /// Gives a dummy statement that keeps the labels, and the position by which comments are found.
    static Statement emptied(const Statement& statement) {
        Statement dummy;
        dummy.at = statement.at;
        dummy.labels = statement.labels;
        return dummy;
    }

    /// Moves the statement out, and leaves a dummy statement with its labels behind.
    static Statement vacate(Statement& statement) {
        Statement moved = std::exchange(statement, emptied(statement));
        moved.labels.clear();
        return moved;
    }

    static void replace(Statement& statement, Statement loop) {
        loop.at = statement.at;
        loop.labels = std::move(statement.labels);
        statement = std::move(loop);
    }

    Program& program_;
    std::vector<bool> has_labels_;   // by procedure
    std::vector<std::size_t> uses_;  // how often each label is used, by its id
};

}  // namespace

void find_counted_loops(Program& program) {
    CountedLoops loops(program);
    for (const Procedure& procedure : program.procedures) loops.find_in(procedure);
}

}  // namespace a60tocpp
