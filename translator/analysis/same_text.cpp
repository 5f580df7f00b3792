#include "analysis/same_text.hpp"

#include <algorithm>

namespace a60tocpp {
namespace {

template <class Part>
bool same_texts(const std::vector<Part>& a, const std::vector<Part>& b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [](const Part& x, const Part& y) { return same_text(x, y); });
}

bool same_element(const ForElement& a, const ForElement& b) {
    return a.form == b.form && same_texts(a.assignments, b.assignments) &&
           (!a.test || same_text(*a.test, *b.test));
}

}  // namespace

bool same_text(const Expression& a, const Expression& b) {
    const auto same_operand = [](const Expression& x, const Expression& y) {
        return x.joint == y.joint && same_text(x, y);
    };
    return a.form == b.form && a.sign == b.sign && a.quantity == b.quantity &&
           (a.quantity != nullptr || a.text == b.text) &&
           std::equal(a.operands.begin(), a.operands.end(), b.operands.begin(), b.operands.end(),
                      same_operand);
}

bool same_text(const Statement& a, const Statement& b) {
    const auto is_simple = [](const Statement& s) {
        return s.labels.empty() && s.declarations.empty();
    };
    return a.form == b.form && is_simple(a) && is_simple(b) &&
           same_texts(a.expressions, b.expressions) &&
           std::equal(a.elements.begin(), a.elements.end(), b.elements.begin(), b.elements.end(),
                      same_element) &&
           same_texts(a.body, b.body);
}

}  // namespace a60tocpp
