#include "tidy/marks.hpp"

#include <algorithm>

#include "tidy/usage.hpp"

namespace a60tocpp::tidy {
namespace {

bool is_generic(const Function& function) {
    return std::any_of(
        function.parameters.begin(), function.parameters.end(),
        [](const Parameter& p) { return p.variable->type.form == Type::Form::deduced; });
}

}  // namespace

void UnusedMarker::add(Define& define) {
    reach_.resize(output_.entities.variables.size());
    note_uses(*define.function, *define.name, false);
    mark_within(*define.function);
}

void UnusedMarker::note_uses(Function& function, const Variable& owner, bool in_generic) {
    in_generic = in_generic || is_generic(function);
    for_each_statement(function.body, [&](Statement& s) {
        const Declare* const declare = s.as<Declare>();
        const Variable& user =
            declare != nullptr && lambda_in(*declare) != nullptr ? *declare->variable : owner;
        for_each_expression(s, [&](Expression& e) {
            for_each_part(e, [&](Expression& part) {
                const auto* const store = part.as<Assignment>();
                const Variable* const stored =
                    store != nullptr ? variable_in(*store->target) : nullptr;
                if (stored != nullptr && !in_generic) --reach_[stored->id].non_generic_reads;
                if (auto* lambda = part.as<Lambda>()) {
                    note_uses(*lambda->function, user, in_generic);
                }
                if (const Variable* used = variable_in(part)) {
                    reach_[owner.id].uses.push_back(used->id);
                    if (!in_generic) ++reach_[used->id].non_generic_reads;
                }
            });
        });
    });
}

void UnusedMarker::mark_within(Function& outermost) {
    Usages usages = usage_in(outermost);
    for_each_function(outermost, [&](Function& function) {
        for (Parameter& parameter : function.parameters) {
            const Usage& usage = usages[parameter.variable];
            parameter.is_named = usage.is_named;
            parameter.may_be_unused =
                usage.is_named && !usage.is_needed && parameter.variable->type.is_scalar();
        }
        for_each_statement(function.body, [&](Statement& s) {
            auto* const declare = s.as<Declare>();
            if (declare == nullptr) return;
            const Variable& variable = *declare->variable;
            declare->may_be_unused = !usages[&variable].is_needed;
            if (lambda_in(*declare) != nullptr) {
                lambdas_.push_back(declare);
            } else if (declare->storage != Declare::Storage::automatic &&
                       variable.type.is_scalar()) {
                static_numbers_.push_back(declare);
            } else if (is_stack_check(s) || variable.type.is(Library::array)) {
                declare->may_be_unused = false;  // their constructors have effects
            }
        });
    });
}

void UnusedMarker::find_reached() {
    std::vector<std::size_t> pending;
    for (const File& file : output_.files) {
        if (file.main_program != nullptr) {
            pending.push_back(file.main_program->id);
        } else {
            for_each_definition(file, [&](const Define& define) {
                if (!define.is_helper) pending.push_back(define.name->id);
            });
        }
    }
    while (!pending.empty()) {
        Reach& reach = reach_[pending.back()];
        pending.pop_back();
        if (reach.is_reached) continue;
        reach.is_reached = true;
        pending.insert(pending.end(), reach.uses.begin(), reach.uses.end());
    }
}

void UnusedMarker::finish() {
    reach_.resize(output_.entities.variables.size());
    find_reached();
    for (Declare* lambda : lambdas_) {
        const Reach& reach = reach_[lambda->variable->id];
        if (!reach.is_reached && reach.non_generic_reads == 0) lambda->may_be_unused = true;
    }
    for (Declare* number : static_numbers_) {
        if (reach_[number->variable->id].non_generic_reads == 0) number->may_be_unused = true;
    }
    for (File& file : output_.files) {
        for (Statement& member : file.members) {
            if (auto* define = member.as<Define>()) {
                define->may_be_unused = !reach_[define->name->id].is_reached;
            } else if (auto* global = member.as<Declare>()) {
                global->may_be_unused =
                    file.main_program != nullptr && !reach_[global->variable->id].is_reached;
            }
        }
    }
}

}  // namespace a60tocpp::tidy
