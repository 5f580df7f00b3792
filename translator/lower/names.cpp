#include "lower/names.hpp"

#include "cpp/entities.hpp"
#include "cpp/reserved.hpp"

namespace a60tocpp::lower {
namespace {

using Role = Procedure::Role;

bool is_from_source(const Quantity& quantity) {
    const Procedure* procedure =
        quantity.is_formal() || quantity.procedure == nullptr ? quantity.owner : quantity.procedure;
    return procedure == nullptr ||
           (procedure->role != Role::standard && procedure->role != Role::signature &&
            procedure->role != Role::adaptor);
}

bool is_function(const Quantity& quantity) {
    return !quantity.is_formal() && quantity.procedure != nullptr &&
           quantity.procedure->at_namespace_scope();
}

enum class Origin { program, other, dialect };

Origin origin_of_name(const Program& program, const Quantity& quantity) {
    if (quantity.outermost) return Origin::program;
    return program.is_of_dialect(quantity.at) ? Origin::dialect : Origin::other;
}

}  // namespace

Names::Names(const Facts& facts) : facts_(facts), members_(facts.quantities.size()) {
    algol_names_.reserve(facts.quantities.size());
    // The program's own names come first, and so hide those of libraries as they do in ALGOL. A
    // dialect's come last.
    for (const Origin turn : {Origin::program, Origin::other, Origin::dialect}) {
        for (const Quantity& quantity : facts.program->quantities) {
            if (origin_of_name(*facts.program, quantity) != turn || !is_from_source(quantity)) {
                continue;
            }
            if (turn != Origin::dialect) algol_names_.insert(quantity.spelling);
            name_namespace_member(quantity);
        }
    }
}

void Names::name_namespace_member(const Quantity& quantity) {
    if (is_function(quantity)) {
        const Procedure& procedure = *quantity.procedure;
        if (!facts_[procedure].translated || procedure.role == Role::program) return;
        claim(quantity, procedure.original != nullptr ? cpp::suffixed(quantity.spelling, "general")
                                                      : kept(quantity.spelling));
    } else if (facts_[quantity].global) {
        const bool is_hoisted = !quantity.outermost && quantity.owner != nullptr;
        claim(quantity, is_hoisted
                            ? cpp::suffixed(quantity.owner->self->spelling, quantity.spelling)
                            : (*this)[quantity]);
    }
}

void Names::claim(const Quantity& quantity, const std::string& wanted) {
    auto& claims = claims_[facts_.program->main_of(quantity)];
    claims.try_emplace("main_program", 1);
    std::string name = wanted;
    while (!claims.try_emplace(name, 1).second || cpp::is_reserved(name)) {
        name = cpp::numbered(wanted, ++claims[wanted]);
    }
    members_[quantity.id] = std::move(name);
}

std::string Names::operator[](const Quantity& quantity) const {
    if (!members_[quantity.id].empty()) return members_[quantity.id];
    if (quantity.role == Quantity::Role::label) return "to_" + quantity.spelling;
    if (quantity.role != Quantity::Role::result) return kept(quantity.spelling);
    return facts_[quantity].captured || algol_names_.count("result") != 0
               ? cpp::suffixed(quantity.spelling, "result")
               : "result";
}

std::string Names::type_parameter(const Quantity& formal) const {
    std::string name = formal.spelling;
    if (name[0] >= 'a' && name[0] <= 'z') name[0] = static_cast<char>(name[0] - 'a' + 'A');
    return algol_names_.count(name) != 0 || cpp::is_reserved(name)
               ? cpp::suffixed(formal.spelling, "type")
               : name;
}

std::string Names::kept(const std::string& name) {
    return cpp::is_reserved(name) ? name + "_" : name;
}

}  // namespace a60tocpp::lower
