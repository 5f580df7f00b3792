#include "cpp/copy.hpp"

#include <unordered_map>
#include <utility>

#include "cpp/walk.hpp"

namespace a60tocpp::cpp {
namespace {

/// Maps each variable or label that the block declares to its twin in the copy. Pointers to any
/// others are left as they are.
template <class T>
class Twins {
public:
    void add(const T* original, T& twin) { twins_[original] = &twin; }

    template <class Pointer>
    void renew(Pointer& pointer) const {
        if (const auto found = twins_.find(pointer); found != twins_.end()) pointer = found->second;
    }

private:
    std::unordered_map<const T*, T*> twins_;
};

}  // namespace

bool can_be_renewed(const Block& block) {
    bool can = true;
    for_each_lambda(block, [&](const Function&) { can = false; });
    for_each_statement(block, [&](const Statement& s) {
        can = can && (!s.is<Declare>() || s.as<Declare>()->storage == Declare::Storage::automatic);
    });
    return can;
}

Block renewed(const Block& block, Entities& entities) {
    Block copy = block;
    Twins<Label> labels;
    Twins<Variable> variables;
    for_each_statement(copy, [&](Statement& s) {
        if (auto* target = s.as<Target>()) {
            Label& twin = entities.add_label(target->label->name);
            twin.meaning = target->label->meaning;
            twin.is_kept = target->label->is_kept;
            labels.add(std::exchange(target->label, &twin), twin);
        } else if (auto* declare = s.as<Declare>()) {
            const Variable& original = *declare->variable;
            declare->variable =
                &entities.add_variable(original.name, original.type, original.is_made_up);
            variables.add(&original, *declare->variable);
        }
    });
    for_each_statement(copy, [&](Statement& s) {
        if (auto* jump = s.as<Goto>()) labels.renew(jump->label);
        if (auto* check = s.as<Check>()) {
            for (const Variable*& variable : check->steady) variables.renew(variable);
        }
    });
    for_each_part_within(copy, [&](Expression& part) {
        if (auto* use = part.as<Use>()) variables.renew(use->variable);
    });
    return copy;
}

}  // namespace a60tocpp::cpp
