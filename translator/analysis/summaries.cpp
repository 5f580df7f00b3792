// Sums up the effects that a call of each procedure may have outside that procedure.
#include "analysis/passes.hpp"
#include "analysis/worklist.hpp"

namespace a60tocpp {

void summarise_procedures(Facts& facts) {
    const auto& quantities = facts.program->quantities;
    solve_callees_first(facts, [&](const Procedure& procedure) {
        Effects effects =
            facts.literal ? Effects::anything() : written_effects(facts, *procedure.body);
        // Locals and formals are left out. A caller accounts for the formals through its actuals.
        const auto is_internal = [&](std::uint32_t id) {
            if (id >= quantities.size()) return false;
            const Quantity& quantity = quantities[id];
            // An adaptor's formals are its signature's, but those of an adaptor around it are not.
            const Procedure* const holder =
                procedure.formals.empty() ? &procedure : procedure.formals.front()->owner;
            return (quantity.owner == &procedure || quantity.owner == holder) && !quantity.own;
        };
        effects.reads.erase_if(is_internal);
        effects.writes.erase_if(is_internal);
        effects.branches = false;
        effects.faults = effects.faults || facts[procedure].recursive;
        return facts[procedure].effects->merge(effects);
    });
}

}  // namespace a60tocpp
