// Drops the assignments whose value nothing can read.
#include <map>

#include "tidy/flow.hpp"
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

bool drop_once(Function& function) {
    const Flow flow = flow_of(function);
    std::map<PointId, std::vector<const Variable*>> dead;
    for (const Local& local : flow.locals) {
        for (const Mention& mention : local.mentions) {
            if (local.has_webs && mention.stores && !mention.is_read_later &&
                mention.point != local.declaration()) {
                dead[mention.point].push_back(local.variable);
            }
        }
    }
    for (const auto& [id, variables] : dead) {
        const Point& point = flow.points[id];
        if (point.block == nullptr) {
            drop_store(point.position->as<Loop>()->advance, *variables.front());
            continue;
        }
        for (const Variable* variable : variables) {
            unlink(point.position->as<Evaluate>()->expression, *variable);
        }
        drop_store(*point.block, point.position, *variables.front());
    }
    return !dead.empty();
}

}  // namespace

void drop_dead_stores(Function& function) {
    // Dropping `y = x` can make an earlier store to x dead, so this takes several sweeps.
    constexpr int most_sweeps = 4;
    for (int sweep = 0; sweep < most_sweeps && drop_once(function); ++sweep) {
    }
}

}  // namespace a60tocpp::tidy
