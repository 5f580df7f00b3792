// ALGOL does not declare how many dimensions a formal array has. This pass infers that rank from
// the array's subscripts and its actuals.
#include <algorithm>

#include "analysis/passes.hpp"

namespace a60tocpp {
namespace {

constexpr std::size_t unknown = SIZE_MAX;

/// Tells whether `rank` changed.
bool join(std::size_t& rank, std::size_t other) {
    if (other == unknown || rank == other || rank == any_rank) return false;
    rank = rank == unknown ? other : any_rank;
    return true;
}

class Ranks {
public:
    explicit Ranks(Facts& facts)
        : facts_(facts),
          ranks_(facts.quantities.size(), unknown),
          passed_on_(facts.quantities.size()) {
        for (const Binding& binding : facts.bindings) {
            if (binding.formal == nullptr || binding.formal->kind != Kind::array) continue;
            bindings_.push_back(&binding);
            passed_on_[binding.actual->quantity->id].push_back(&binding);
        }
    }

    void run(Diagnostics& diagnostics) {
        find_needs();
        report_mismatches(diagnostics);
        const std::vector<std::size_t> needs = ranks_;
        for (const Quantity& array : facts_.program->quantities) {
            if (array.bounds != nullptr) ranks_[array.id] = array.declared_rank();
            const bool from_host =
                array.is_formal() && array.owner->exported && !is_of_signature(array);
            if (array.kind == Kind::any || (from_host && needs[array.id] == unknown)) {
                ranks_[array.id] = any_rank;
            }
        }
        pass_forward([&](const Quantity& formal, const Quantity& actual) {
            const bool is_free =
                needs[formal.id] == unknown || (is_of_signature(formal) && !formal.owner->exported);
            return is_free && join(ranks_[formal.id], ranks_[actual.id]);
        });
        take_ranks_for_inner_signatures();
        // Only a view of any rank follows an own array to its new bounds.
        for (std::size_t id = 0; id < ranks_.size(); ++id) {
            facts_.quantities[id].rank =
                facts_.quantities[id].moves || ranks_[id] == unknown ? any_rank : ranks_[id];
        }
    }

private:
    static bool is_of_signature(const Quantity& formal) {
        return formal.owner->role == Procedure::Role::signature;
    }

    /// Finds the rank that each formal needs, from its subscripts and from the formals that it is
    /// passed to.
    void find_needs() {
        const auto may_have_subscripts = [](const Quantity& formal) {
            return formal.kind != Kind::simple;
        };
        for (const Procedure* procedure : facts_.callees_first) {
            if (procedure->body == nullptr || !procedure->sees_formal(may_have_subscripts)) {
                continue;
            }
            for_each_part_within(*procedure->body, [&](const Expression& part) {
                if (part.form == Expression::Form::element) {
                    join(ranks_[part.quantity->id], part.operands.size());
                }
            });
        }
        std::vector<const Binding*> pending = bindings_;
        while (!pending.empty()) {
            const Quantity& formal = *pending.back()->formal;
            const Quantity& actual = *pending.back()->actual->quantity;
            pending.pop_back();
            const bool is_for_host =
                actual.is_formal() && is_of_signature(actual) && actual.owner->exported &&
                !actual.owner->is_inner_signature() && !is_of_signature(formal);
            // One of the procedures behind a signature may take this array, and another that one.
            const bool may_be_unused =
                is_of_signature(formal) && actual.is_formal() && !actual.owner->exported;
            if (!actual.is_formal() || is_for_host || may_be_unused ||
                !join(ranks_[actual.id], ranks_[formal.id])) {
                continue;
            }
            for (const std::size_t index : facts_[actual].bindings) {
                if (actual.kind == Kind::array) pending.push_back(&facts_.bindings[index]);
            }
        }
    }

    /// A host's callback may be given a procedure that takes an array. No call in the sources shows
    /// that array's rank, so it is taken from the formals that the array is passed on to.
    void take_ranks_for_inner_signatures() {
        for (const Quantity& array : facts_.program->quantities) {
            if (!array.is_formal() || !array.owner->is_inner_signature() ||
                ranks_[array.id] != unknown) {
                continue;
            }
            for (const Binding* binding : passed_on_[array.id]) {
                join(ranks_[array.id], ranks_[binding->formal->id]);
            }
        }
    }

    void report_mismatches(Diagnostics& diagnostics) const {
        for (const Binding* binding : bindings_) {
            const Quantity& actual = *binding->actual->quantity;
            const std::size_t needed = ranks_[binding->formal->id];
            if (actual.bounds == nullptr || needed == unknown || needed == any_rank ||
                needed == facts_.rank_of(actual) || is_of_signature(*binding->formal)) {
                continue;
            }
            diagnostics
                .error(binding->actual->at, quoted(actual.name) + " has " +
                                                counted(facts_.rank_of(actual), "dimension") +
                                                ", but " +
                                                quoted(binding->formal->owner->self->name) +
                                                " uses it with " + counted(needed, "subscript"))
                .note(binding->formal->at, "the formal parameter is here");
        }
    }

    template <class Changes>
    void pass_forward(Changes changes) {
        std::vector<const Binding*> pending = bindings_;
        while (!pending.empty()) {
            const Binding& binding = *pending.back();
            pending.pop_back();
            if (!changes(*binding.formal, *binding.actual->quantity)) continue;
            const auto& next = passed_on_[binding.formal->id];
            pending.insert(pending.end(), next.begin(), next.end());
        }
    }

    Facts& facts_;
    std::vector<std::size_t> ranks_;
    std::vector<const Binding*> bindings_;                // the bindings of formal arrays
    std::vector<std::vector<const Binding*>> passed_on_;  // the same, by the actual's id
};

}  // namespace

void find_ranks(Facts& facts, Diagnostics& diagnostics) { Ranks(facts).run(diagnostics); }

}  // namespace a60tocpp
