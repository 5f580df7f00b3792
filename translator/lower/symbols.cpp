#include "lower/symbols.hpp"

#include "lower/types.hpp"
#include "source/unicode.hpp"

namespace a60tocpp::lower {
namespace {

/// Whether a label's name tells a reader anything. `L2` does not, nor does a word for what a loop
/// or a jump does anyway.
bool says_something(const std::string& label) {
    constexpr std::string_view empty_words =
        " again back begin cont continue done end exit fin lab label lbl loop next nxt out rep "
        "repeat ret return skip test yes ";
    const std::string word = to_lower(label.substr(0, label.find_last_not_of("0123456789") + 1));
    const bool has_two_letters = word.find_first_not_of(word.substr(0, 1)) != word.npos;
    return from_utf8(word).size() > 2 && has_two_letters &&
           empty_words.find(" " + word + " ") == empty_words.npos;
}

}  // namespace

Symbols::Symbols(const Facts& facts, cpp::Entities& entities)
    : entities(entities),
      names(facts),
      facts_(facts),
      variables_(facts.quantities.size()),
      labels_(facts.quantities.size()) {}

cpp::Variable& Symbols::operator[](const Quantity& quantity) {
    if (variables_[quantity.id] != nullptr) return *variables_[quantity.id];
    return renew(quantity);
}

cpp::Variable& Symbols::renew(const Quantity& quantity, std::string name) {
    cpp::Type type = declared_type(facts_, quantity);
    if (facts_[quantity].generic && quantity.owner->at_namespace_scope()) {
        type.form = cpp::Type::Form::parameter;
        type.parameter = &entities.add_variable(names.type_parameter(quantity), {}, true);
    }
    cpp::Variable& variable = entities.add_variable(std::move(name), std::move(type),
                                                    quantity.role == Quantity::Role::label);
    variable.is_nodiscard =
        quantity.procedure != nullptr && facts_.is_nodiscard(*quantity.procedure);
    variable.declared_at = &quantity.at;
    return *(variables_[quantity.id] = &variable);
}

cpp::Label& Symbols::label(const Quantity& label) {
    cpp::Label*& known = labels_[label.id];
    if (known != nullptr) return *known;
    const bool is_number = is_digit(static_cast<char32_t>(label.name[0]));
    known = &entities.add_label(is_number ? "label_" + label.name : Names::kept(label.spelling));
    if (label.name[0] != '#' && says_something(label.name)) known->meaning = label.name;
    return *known;
}

cpp::Variable& Symbols::made_up(const std::string& stem, const std::string& role, cpp::Type type) {
    return entities.add_variable(cpp::suffixed(stem, role), std::move(type), true);
}

}  // namespace a60tocpp::lower
