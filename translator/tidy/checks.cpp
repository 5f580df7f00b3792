// Drops a check of subscripts where an earlier check of the same array still covers its ranges.
#include <algorithm>
#include <unordered_set>

#include "tidy/region.hpp"

namespace a60tocpp::tidy {
namespace {

using Variables = std::unordered_set<const Variable*>;

/// A check that has been made. It holds until a variable that it depends on changes.
struct Made {
    const Variable* array;
    const std::vector<Expression>* ranges;
    std::vector<const Variable*> depends_on;
    bool holds_at_labels;  // it depends on no variable, and no goto can skip it
};

std::optional<long> small_number(const Expression& e) {
    return e.is<Literal>() && e.type == ValueType::int_
               ? std::optional(std::stol(e.as<Literal>()->text))
               : std::nullopt;
}

/// {1, n} covers {2, n}: if the second is not empty, neither is the first.
bool covers(const Expression& made, const Expression& wanted) {
    if (!made.is<Braces>() || !wanted.is<Braces>()) return same(made, wanted);
    const auto& outer = made.as<Braces>()->items;
    const auto& inner = wanted.as<Braces>()->items;
    const auto is_in_order = [](const Expression& a, const Expression& b) {
        return same(a, b) || (small_number(a) && small_number(a) <= small_number(b));
    };
    return is_in_order(outer[0], inner[0]) && is_in_order(inner[1], outer[1]);
}

/// Gives the block's checks that no goto can skip, as none leads to a later statement of the block.
std::unordered_set<const Check*> find_unavoidable(Block& block) {
    std::unordered_set<const Check*> checks;
    if (std::none_of(block.begin(), block.end(),
                     [](const Statement& s) { return s.is<Check>(); })) {
        return checks;
    }
    Region later;
    for (auto statement = block.rbegin(); statement != block.rend(); ++statement) {
        if (statement->is<Check>() && later.entries() == 0) checks.insert(statement->as<Check>());
        later.add(*statement);
    }
    return checks;
}

class Checks {
public:
    /// `followed` has the variables that change only where this function names them.
    explicit Checks(Variables followed) : followed_(std::move(followed)) {}

    /// `made` has the checks that hold on every way to the block.
    void drop_from(Block& block, std::vector<Made> made) {
        const std::unordered_set<const Check*> unavoidable = find_unavoidable(block);
        for (auto position = block.begin(); position != block.end();) {
            if (auto* check = position->as<Check>()) {
                position = is_needed(*check, made, unavoidable.count(check) != 0)
                               ? std::next(position)
                               : erase(block, position);
                continue;
            }
            Statement& statement = *position++;
            // Only the condition of an `if` runs before its branches, so they start with the checks
            // that the condition leaves valid. The body of a loop may follow its own stores.
            std::vector<Made> within = statement.is<If, Scope>() ? made : std::vector<Made>();
            forget(made, statement);
            if (auto* choice = statement.as<If>()) {
                for_each_use(choice->condition,
                             [&](const Use& use, Access access) { forget(within, use, access); });
            }
            const bool keeps_more = statement.is<If, Scope>();
            for_each_block(statement,
                           [&](Block& inner) { drop_from(inner, keeps_more ? within : made); });
        }
    }

private:
    static void forget(std::vector<Made>& made, const Use& use, Access access) {
        const auto is_outdated = [&](const Made& check) {
            return std::count(check.depends_on.begin(), check.depends_on.end(), use.variable) != 0;
        };
        if (access != Access::read) {
            made.erase(std::remove_if(made.begin(), made.end(), is_outdated), made.end());
        }
    }

    static void forget(std::vector<Made>& made, Statement& statement) {
        if (made.empty()) return;
        const auto may_be_passed = [](const Made& check) { return !check.holds_at_labels; };
        if (holds_label(statement)) {
            made.erase(std::remove_if(made.begin(), made.end(), may_be_passed), made.end());
        }
        for_each_use_within(statement,
                            [&](const Use& use, Access access) { forget(made, use, access); });
    }

    bool is_needed(Check& check, std::vector<Made>& made, bool is_unavoidable) const {
        constexpr std::size_t most_remembered = 48;
        const auto was_made = [&](const Expression& array) {
            return std::any_of(made.begin(), made.end(), [&](const Made& earlier) {
                return earlier.array == variable_in(array) &&
                       std::equal(earlier.ranges->begin(), earlier.ranges->end(),
                                  check.ranges.begin(), covers);
            });
        };
        check.arrays.erase(std::remove_if(check.arrays.begin(), check.arrays.end(), was_made),
                           check.arrays.end());

        std::vector<const Variable*> depends_on;
        bool can_follow = true;
        for (Expression& range : check.ranges) {
            for_each_use(range, [&](const Use& use, Access) {
                const Type& type = use.variable->type;
                if ((type.is_const && !type.is_reference) ||
                    std::count(check.steady.begin(), check.steady.end(), use.variable) != 0) {
                    return;
                }
                can_follow = can_follow && followed_.count(use.variable) != 0;
                depends_on.push_back(use.variable);
            });
        }
        for (const Expression& array : check.arrays) {
            if (can_follow) {
                made.push_back({variable_in(array), &check.ranges, depends_on,
                                is_unavoidable && depends_on.empty()});
            }
            if (made.size() > most_remembered) made.erase(made.begin());
        }
        return !check.arrays.empty();
    }

    Variables followed_;
};

}  // namespace

void drop_repeated_checks(Function& function) {
    Variables followed;
    std::size_t checks = 0;
    for_each_statement(function.body, [&](const Statement& s) { checks += s.is<Check>() ? 1 : 0; });
    if (checks < 2) return;
    for_each_statement(function.body, [&](const Statement& s) {
        const auto* const declare = s.as<Declare>();
        if (declare != nullptr && declare->storage == Declare::Storage::automatic) {
            followed.insert(declare->variable);
        }
    });
    for (const Parameter& parameter : function.parameters) {
        if (parameter.variable->type.is_scalar()) followed.insert(parameter.variable);
    }
    for_each_lambda(function.body, [&](Function& lambda) {
        for_each_use_within(lambda.body, [&](const Use& use, Access access) {
            if (access != Access::read) followed.erase(use.variable);
        });
    });
    Checks(std::move(followed)).drop_from(function.body, {});
}

}  // namespace a60tocpp::tidy
