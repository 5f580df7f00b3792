// Moves the declaration of a variable into the only lambda that uses it.
#include <map>

#include "tidy/flow.hpp"
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

/// Whether nothing can read the value that the variable starts with.
bool starts_unread(const Local& local) {
    return local.has_webs && !local.mentions.front().is_read_later;
}

/// Copies the declarations to the top of the lambda. A variable that is always set there before it
/// is read loses its outer declaration. Any other may carry a value from call to call, and loses
/// the copy.
void move_unless_read_first(const Flow& outer, const std::vector<const Local*>& locals,
                            Function& lambda) {
    const auto old_start = lambda.body.begin();
    for (const Local* local : locals) {
        lambda.body.insert(old_start, *outer.points[local->declaration()].position);
    }
    const Flow inner = flow_of(lambda);
    for (std::size_t i = 0; i < locals.size(); ++i) {
        const Point& spare = starts_unread(inner.locals[i])
                                 ? outer.points[locals[i]->declaration()]
                                 : inner.points[inner.locals[i].declaration()];
        erase(*spare.block, spare.position);
    }
}

}  // namespace

void move_into_lambdas(Function& function) {
    bool has_lambda = false;
    for_each_lambda(function.body, [&](const Function& lambda) {
        has_lambda = has_lambda || !lambda.may_be_reentered;
    });
    if (!has_lambda) return;

    const Flow flow = flow_of(function);
    std::map<PointId, std::vector<const Local*>> by_captor;
    for (const Local& local : flow.locals) {
        if (!local.is_lambda && local.mentions.size() == 1 && local.captors.size() == 1) {
            by_captor[local.captors.front()].push_back(&local);
        }
    }
    for (const auto& [captor, locals] : by_captor) {
        Function& lambda = *lambda_in(*flow.points[captor].position->as<Declare>())->function;
        if (!lambda.may_be_reentered) move_unless_read_first(flow, locals, lambda);
    }
}

}  // namespace a60tocpp::tidy
