#include "analysis/treatment.hpp"

#include <algorithm>
#include <boost/dynamic_bitset.hpp>
#include <set>
#include <unordered_set>

#include "analysis/accesses.hpp"
#include "analysis/facts.hpp"

namespace a60tocpp {
namespace {

using Access = Accesses::Access;

/// What is known of each cell at one point of a procedure.
struct CellStates {
    using Bits = boost::dynamic_bitset<>;

    explicit CellStates(std::size_t cells)
        : always_set(cells), ever_set(cells), set_at_first(cells), left(cells) {}

    Bits always_set;
    Bits ever_set;
    Bits set_at_first;  // it may be set when the point is first reached, before any loop goes round
    Bits left;          // it has been set since an expression parameter was last evaluated

    /// Joins another way to this point, and tells whether that changed anything.
    bool join(const CellStates& other, bool goes_back) {
        const bool is_known = always_set.is_subset_of(other.always_set) &&
                              other.ever_set.is_subset_of(ever_set) &&
                              other.left.is_subset_of(left) &&
                              (goes_back || other.set_at_first.is_subset_of(set_at_first));
        always_set &= other.always_set;
        ever_set |= other.ever_set;
        left |= other.left;
        if (!goes_back) set_at_first |= other.set_at_first;
        return !is_known;
    }
};

Treatments unknown_treatments() {
    Treatments unknown;
    unknown.is_complete = false;
    return unknown;
}

/// Follows the accesses of one procedure to its treatments.
class TreatmentFinder {
public:
    TreatmentFinder(const Facts& facts, const Procedure& procedure, Accesses accesses)
        : facts_(facts),
          procedure_(procedure),
          accesses_(std::move(accesses)),
          treatments_(accesses_.cells.size()) {}

    Treatments run() {
        constexpr std::size_t most_bits = std::size_t{1} << 27;
        found_.is_complete =
            accesses_.is_complete && accesses_.points.size() * accesses_.cells.size() < most_bits;
        if (!found_.is_complete) return found_;
        std::vector<std::optional<CellStates>> states = states_at_points();
        for (std::size_t point = 0; point < states.size(); ++point) {
            if (!states[point]) continue;
            for (const Access& access : accesses_.points[point].accesses) {
                note(access, *states[point]);
                apply(access, *states[point]);
            }
        }
        finish(states[accesses_.end]);
        return std::move(found_);
    }

private:
    [[nodiscard]] bool outlives_call(const Quantity& quantity) const {
        const auto& formals = procedure_.formals;
        const bool is_formal =
            std::find(formals.begin(), formals.end(), &quantity) != formals.end();
        if (is_formal) return quantity.by_name();
        return quantity.owner != &procedure_;
    }

    /// Whether each use of it runs code of the caller.
    [[nodiscard]] bool is_evaluated(const Quantity& quantity) const {
        return quantity.by_name() && quantity.kind != Kind::array && !facts_[quantity].assigned;
    }

    void apply(const Access& access, CellStates& states) const {
        const std::size_t cell = access.cell;
        if (access.kind == Access::Kind::read) {
            const Quantity& read = *accesses_.cells[cell].quantity;
            if (is_evaluated(read) && facts_.is_lambda(read)) states.left.reset();
            return;
        }
        states.ever_set[cell] = states.set_at_first[cell] = true;
        if (access.kind == Access::Kind::pass_out) return;
        if (access.certainty == Certainty::surely) {
            states.always_set[cell] = true;
            states.left[cell] = false;
        }
        if (!access.is_for_expression) states.left[cell] = true;
    }

    /// A point that cannot be reached has no states.
    [[nodiscard]] std::vector<std::optional<CellStates>> states_at_points() const {
        std::vector<std::optional<CellStates>> states(accesses_.points.size());
        states[0].emplace(accesses_.cells.size());
        for (std::set<std::size_t> pending{0}; !pending.empty();) {
            const std::size_t point = pending.extract(pending.begin()).value();
            CellStates after = *states[point];
            for (const Access& access : accesses_.points[point].accesses) apply(access, after);
            for (const Accesses::Edge& edge : accesses_.points[point].next) {
                const bool is_new = !states[edge.to];
                if (is_new) states[edge.to] = after;
                if (is_new || states[edge.to]->join(after, edge.goes_back)) pending.insert(edge.to);
            }
        }
        return states;
    }

    static Certainty gets_given_value(const Access& access, const CellStates& states) {
        const auto& by_callee = access.set_by_callee;
        if (states.always_set[access.cell] ||
            std::count(by_callee.begin(), by_callee.end(), access.cell) != 0) {
            return Certainty::never;
        }
        const bool may_be_set =
            access.may_be_put_off ? states.ever_set[access.cell] : states.set_at_first[access.cell];
        return std::min(access.certainty, may_be_set ? Certainty::perhaps : Certainty::surely);
    }

    void note(const Access& access, const CellStates& states) {
        const Quantity& quantity = *accesses_.cells[access.cell].quantity;
        Treatment& treatment = treatments_[access.cell];
        if (access.kind == Access::Kind::store) {
            treatment.sets = Certainty::perhaps;
            return;
        }
        const Certainty given = gets_given_value(access, states);
        const bool is_local =
            quantity.role == Quantity::Role::declared && quantity.owner == &procedure_;
        if (access.kind == Access::Kind::pass_out) {
            treatment.is_passed_out = true;
            treatment.reads_given =
                std::max(treatment.reads_given, std::min(given, Certainty::perhaps));
            if (is_local && access.receiver != nullptr && !states.set_at_first[access.cell]) {
                passed_out_unset_.push_back(&access);
            }
            return;
        }
        const bool is_first_early_read =
            given == Certainty::surely && treatment.reads_given != given;
        // An array may be filled by an earlier round of the loop that reads it.
        const bool is_whole_and_unset =
            !accesses_.cells[access.cell].element && !states.ever_set[access.cell];
        if (is_local && is_first_early_read && !access.is_up_to_callee &&
            (quantity.kind == Kind::simple || is_whole_and_unset)) {
            found_.early_reads.push_back({&quantity, access.at});
        }
        treatment.is_read = true;
        if (given == Certainty::surely && !access.is_conditional) {
            treatment.reads_given_always = true;
        }
        treatment.reads_given = std::max(treatment.reads_given, given);
        if (is_evaluated(quantity)) note_use(treatment, access, states);
    }

    void note_use(Treatment& treatment, const Access& access, const CellStates& states) const {
        CellStates::Bits set = states.always_set;
        for (const std::size_t cell : access.set_by_callee) set[cell] = true;
        std::vector<Cell> cells;
        const auto& earlier = treatment.set_before_use;
        for (std::size_t i = set.find_first(); i != CellStates::Bits::npos; i = set.find_next(i)) {
            const Cell& cell = accesses_.cells[i];
            if (outlives_call(*cell.quantity) &&
                (!earlier || std::find(earlier->begin(), earlier->end(), cell) != earlier->end())) {
                cells.push_back(cell);
            }
        }
        treatment.set_before_use = std::move(cells);
    }

    void finish(const std::optional<CellStates>& at_end) {
        found_.returns = at_end.has_value();
        for (const Access* access : passed_out_unset_) {
            if (treatments_[access->cell].is_read) found_.to_be_filled.push_back(access->receiver);
        }
        for (std::size_t i = 0; i < treatments_.size(); ++i) {
            if (!outlives_call(*accesses_.cells[i].quantity)) continue;
            Treatment& treatment = found_.cells[accesses_.cells[i]] = std::move(treatments_[i]);
            if (at_end && at_end->always_set[i]) treatment.sets = Certainty::surely;
            treatment.is_left_for_caller = !at_end || at_end->left[i];
        }
        for (const Quantity* array : accesses_.with_other_subscripts) {
            if (outlives_call(*array)) found_.cells[{array}].has_other_subscripts = true;
        }
        // A store with another subscript may have set an element first.
        for (auto& [cell, treatment] : found_.cells) {
            const Treatment& whole = found_.of({cell.quantity});
            if (whole.has_other_subscripts) {
                treatment.reads_given = std::min(treatment.reads_given, whole.reads_given);
            }
        }
        std::unordered_set<const Quantity*> seen;
        std::copy_if(accesses_.outer_labels.begin(), accesses_.outer_labels.end(),
                     std::back_inserter(found_.labels),
                     [&](const Quantity* label) { return seen.insert(label).second; });
        // Each call repeats its callee's cells, so a limit keeps the analysis linear.
        constexpr std::size_t most_cells = 400;
        if (found_.cells.size() + found_.labels.size() > most_cells) found_ = unknown_treatments();
    }

    const Facts& facts_;
    const Procedure& procedure_;
    const Accesses accesses_;
    std::vector<Treatment> treatments_;  // by cell
    std::vector<const Access*> passed_out_unset_;
    Treatments found_;
};

}  // namespace

bool Treatment::operator==(const Treatment& other) const {
    const auto parts = [](const Treatment& t) {
        return std::tie(t.reads_given, t.sets, t.is_read, t.reads_given_always, t.is_passed_out,
                        t.has_other_subscripts, t.is_left_for_caller, t.set_before_use);
    };
    return parts(*this) == parts(other);
}

const Treatment& Treatments::of(const Cell& cell) const {
    static const Treatment untouched;
    const auto found = cells.find(cell);
    return found != cells.end() ? found->second : untouched;
}

TreatmentsByProcedure find_treatments(const Facts& facts) {
    // Only a recursion needs more than one sweep. What has not settled in time stays unknown.
    constexpr int most_sweeps = 8;
    TreatmentsByProcedure known;
    std::unordered_set<const Procedure*> outdated(facts.callees_first.begin(),
                                                  facts.callees_first.end());
    std::unordered_map<const Procedure*, std::vector<const Procedure*>> users;
    for (const Procedure* user : facts.callees_first) {
        for (const Procedure* used : facts[*user].mentions) users[used].push_back(user);
    }
    for (int sweep = 0; sweep <= most_sweeps && !outdated.empty(); ++sweep) {
        for (const Procedure* procedure : facts.callees_first) {
            if (outdated.erase(procedure) == 0 || procedure->body == nullptr) continue;
            Treatments found =
                TreatmentFinder(facts, *procedure, accesses_of(facts, *procedure, known)).run();
            if (sweep == most_sweeps) found = unknown_treatments();
            const bool is_new = known.count(procedure) == 0;
            Treatments& former = known[procedure];
            if (is_new || found.returns != former.returns || found.cells != former.cells ||
                found.labels != former.labels || found.is_complete != former.is_complete) {
                outdated.insert(users[procedure].begin(), users[procedure].end());
            }
            former = std::move(found);
        }
    }
    return known;
}

}  // namespace a60tocpp
