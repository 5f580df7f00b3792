// Drops the variables that nothing reads, and the stores into them.
#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "tidy/passes.hpp"
#include "tidy/usage.hpp"

namespace a60tocpp::tidy {
namespace {

class UnusedVariables {
public:
    explicit UnusedVariables(Function& outermost) : usage_(usage_in(outermost)) {}

    bool changed = false;

    void drop_from(Function& function) {
        for (const Parameter& parameter : function.parameters) {
            if (parameter.variable->type.is_scalar() && !usage_[parameter.variable].is_read()) {
                unread_.insert(parameter.variable);
            }
        }
        drop_from(function.body, false);
    }

private:
    void drop_from(Block& block, bool is_loop_head) {
        for (auto position = block.begin(); position != block.end();) {
            Loop* const loop = position->as<Loop>();
            for_each_block(*position, [&](Block& inner) {
                drop_from(inner, loop != nullptr && &inner == &loop->start);
            });
            if (const Variable* stored =
                    loop != nullptr && loop->advance ? unread_in(*loop->advance) : nullptr) {
                drop_store(loop->advance, *stored);
            }

            auto* const evaluate = position->as<Evaluate>();
            if (const Variable* stored =
                    evaluate != nullptr ? unread_in(evaluate->expression) : nullptr) {
                position = drop_store(block, position, *stored);
            } else if (position->is<Declare>() && !is_loop_head) {
                position = drop_declaration(block, position);
            } else {
                ++position;
            }
        }
    }

    /// Takes all but one of the unread variables out of an assignment, and gives that one.
    const Variable* unread_in(Expression& store) {
        std::vector<const Variable*> found;
        for_each_stored_variable(store, [&](const Variable& variable) {
            if (unread_.count(&variable) != 0) found.push_back(&variable);
        });
        for (std::size_t i = 1; i < found.size(); ++i) unlink(store, *found[i]);
        changed = changed || !found.empty();
        return found.empty() ? nullptr : found.front();
    }

    Position drop_declaration(Block& block, Position position) {
        Declare& declare = *position->as<Declare>();
        const Type& type = declare.variable->type;
        const Usage& usage = usage_[declare.variable];
        const bool can_be_dropped =
            type.is_scalar() || type.is(Library::exit) ||
            (type.is(Library::array, Library::thread_array) &&
             std::all_of(declare.arguments.begin(), declare.arguments.end(), is_harmless));
        if (!can_be_dropped || usage.is_read()) return std::next(position);
        unread_.insert(declare.variable);
        changed = true;
        auto remains = declare.value ? remains_of(std::move(*declare.value)) : std::nullopt;
        if (!remains) return erase(block, position);
        position->form = Evaluate{std::move(*remains)};
        return std::next(position);
    }

    Usages usage_;
    std::unordered_set<const Variable*> unread_;
};

}  // namespace

void drop_unused_variables(Function& outermost) {
    // Whatever is still unread after these sweeps is marked [[maybe_unused]] instead.
    constexpr int most_sweeps = 6;
    for (int sweep = 0; sweep < most_sweeps; ++sweep) {
        UnusedVariables unused(outermost);
        for_each_function(outermost, [&](Function& function) { unused.drop_from(function); });
        if (!unused.changed) return;
    }
}

}  // namespace a60tocpp::tidy
