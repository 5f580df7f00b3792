// Leaves out the result type of a lambda where C++ would deduce the same.
#include <algorithm>

#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

void deduce_result(Function& lambda) {
    // A generic lambda keeps its result type. Without it, the body would be instantiated just to
    // ask whether the lambda can be called.
    const auto is_generic = [](const Parameter& p) {
        return p.variable->type.form == Type::Form::deduced;
    };
    if (!lambda.result.is_scalar() ||
        std::any_of(lambda.parameters.begin(), lambda.parameters.end(), is_generic)) {
        return;
    }
    bool returns = false;
    bool agree = true;
    for_each_statement(lambda.body, [&](const Statement& s) {
        if (!s.is<Return>()) return;
        returns = true;
        agree = agree && s.as<Return>()->value->type == value_type(lambda.result);
    });
    if (returns && agree) lambda.states_result = false;
}

}  // namespace

void deduce_results(Function& outermost) {
    for_each_lambda(outermost.body,
                    [](Function& lambda) { for_each_function(lambda, deduce_result); });
}

}  // namespace a60tocpp::tidy
