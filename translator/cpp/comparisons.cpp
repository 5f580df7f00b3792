#include "cpp/comparisons.hpp"

namespace a60tocpp::cpp {
namespace {

bool compare(long double left, Operator sign, long double right) {
    switch (sign) {
    case Operator::less: return left < right;
    case Operator::not_greater: return left <= right;
    case Operator::equal: return left == right;
    case Operator::not_less: return left >= right;
    case Operator::greater: return left > right;
    case Operator::not_equal: return left != right;
    default: unhandled("Operator");
    }
}

}  // namespace

bool Comparison::holds_at(long double x) const {
    return (is_mirrored ? compare(number, sign, x) : compare(x, sign, number)) != is_negated;
}

bool have_one_outcome(const Comparison& first, Operator joint, const Comparison& second) {
    // Each comparison holds somewhere and fails somewhere, so || can only be always true, and &&
    // always false. If any x gives the other outcome, so does one at or next to the two numbers.
    const bool outcome = joint == Operator::logical_or;
    for (const long double number : {first.number, second.number}) {
        for (const long double x : {number - 1, number, number + 1}) {
            if (first.holds_at(x) != outcome && second.holds_at(x) != outcome) return false;
        }
    }
    return true;
}

}  // namespace a60tocpp::cpp
