// Fixed points over the call graph, in an order that needs one sweep where there is no recursion.
#pragma once

#include <set>
#include <vector>

#include "analysis/facts.hpp"

namespace a60tocpp {

/// The procedures that have yet to be visited. At first it holds every translated one.
class Worklist {
public:
    enum class Order { callees_first, callers_first };

    Worklist(const Facts& facts, Order order)
        : procedures_(facts.callees_first), position_(facts.procedures.size(), SIZE_MAX) {
        if (order == Order::callers_first) std::reverse(procedures_.begin(), procedures_.end());
        for (std::size_t i = 0; i < procedures_.size(); ++i) {
            pending_.insert(pending_.end(), position_[procedures_[i]->id] = i);
        }
    }

    void add(const Procedure& procedure) {
        if (position_[procedure.id] != SIZE_MAX) pending_.insert(position_[procedure.id]);
    }

    /// Gives the next procedure, or null if none is left. It finishes a sweep before it starts
    /// again from the front, so that a large cycle takes few sweeps.
    const Procedure* next() {
        if (pending_.empty()) return nullptr;
        const auto ahead = pending_.lower_bound(sweep_);
        const std::size_t position =
            pending_.extract(ahead != pending_.end() ? ahead : pending_.begin()).value();
        sweep_ = position + 1;
        return procedures_[position];
    }

private:
    std::vector<const Procedure*> procedures_;
    std::vector<std::size_t> position_;
    std::set<std::size_t> pending_;
    std::size_t sweep_ = 0;
};

/// `update` tells whether it changed what the procedure's callers depend on.
template <class Update>
void solve_callees_first(const Facts& facts, Update update) {
    std::vector<std::vector<const Procedure*>> users(facts.procedures.size());
    for (const Procedure* user : facts.callees_first) {
        for (const Procedure* used : facts[*user].mentions) users[used->id].push_back(user);
    }
    Worklist pending(facts, Worklist::Order::callees_first);
    while (const Procedure* procedure = pending.next()) {
        if (procedure->body == nullptr || !update(*procedure)) continue;
        for (const Procedure* user : users[procedure->id]) pending.add(*user);
    }
}

}  // namespace a60tocpp
