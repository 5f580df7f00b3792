// Writes `case 1: goto L; case 2: goto L;` as `case 1: case 2: goto L;`.
#include <unordered_map>

#include "tidy/region.hpp"

namespace a60tocpp::tidy {
namespace {

Label* sole_destination(Switch::Case& alternative) {
    const Statement* const only = only_code(alternative.body);
    return only != nullptr && only->is<Goto>() ? only->as<Goto>()->label : nullptr;
}

void join(Switch& dispatch) {
    std::unordered_map<const Label*, std::size_t> indices;
    std::vector<Switch::Case> joined;
    for (Switch::Case& alternative : dispatch.cases) {
        Label* const label = sole_destination(alternative);
        if (label == nullptr || indices.emplace(label, joined.size()).second) {
            joined.push_back(std::move(alternative));
            continue;
        }
        std::vector<std::size_t>& numbers = joined[indices[label]].numbers;
        numbers.insert(numbers.end(), alternative.numbers.begin(), alternative.numbers.end());
        --label->jumps;
    }
    dispatch.cases = std::move(joined);
}

}  // namespace

void join_cases(Block& body) {
    for_each_block_within(body, [](Block& block) {
        for (auto position = block.begin(); position != block.end(); ++position) {
            auto* const dispatch = position->as<Switch>();
            if (dispatch == nullptr) continue;
            Block& by_default = dispatch->cases.back().body;
            const auto next = code_from(block, std::next(position));
            if (next != block.end() && next->is<Target>() && by_default.size() == 1 &&
                by_default.front().is<Break>()) {
                by_default.front() = go_to(*next->as<Target>()->label, position->at);
            }
            join(*dispatch);
        }
    });
}

}  // namespace a60tocpp::tidy
