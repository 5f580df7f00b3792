// In a port, a small routine is defined in its header, so that other files and the host inline it.
// Such a routine is a kernel. The inner product of a linear algebra library is the typical one.
#include <algorithm>

#include "analysis/passes.hpp"

namespace a60tocpp {
namespace {

std::uint32_t file_of(const Procedure& procedure) { return procedure.self->at.file; }

bool is_small_and_self_contained(const Facts& facts, const Procedure& procedure,
                                 std::size_t most_parts) {
    std::size_t parts = 0;
    bool uses_outer_state = false;
    for_each_part_within(*procedure.body, [&](const Expression& part) {
        ++parts;
        const Quantity* const used = part.quantity;
        if (used == nullptr || (used->procedure != nullptr && !used->is_formal())) return;
        uses_outer_state = uses_outer_state || used->own || used->owner != &procedure;
    });
    const ProcedureFacts& known = facts[procedure];
    return parts <= most_parts && !uses_outer_state && known.children.empty() && !known.recursive &&
           !known.effects->acts;
}

/// Inlining gains much in the library's own loops. It gains most where it takes in a callback,
/// whose subscripts the compiler can then compare with the bounds of the routine's work arrays.
std::size_t most_parts_of(const Procedure& procedure, bool is_called_from_afar) {
    const auto is_callback = [](const Quantity* formal) { return formal->kind == Kind::procedure; };
    if (std::any_of(procedure.formals.begin(), procedure.formals.end(), is_callback)) return 160;
    return is_called_from_afar ? 80 : 40;
}

class Kernels {
public:
    explicit Kernels(Facts& facts) : facts_(facts), includes_(facts.program->units.size()) {}

    void choose() {
        std::unordered_set<const Procedure*> called_from_afar;
        for (const Procedure* user : facts_.callees_first) {
            if (user->body == nullptr || facts_.program->main_of(*user) != nullptr) continue;
            for (const Procedure* used : facts_[*user].mentions) {
                if (file_of(*used) != file_of(*user)) called_from_afar.insert(used);
            }
        }
        for (const Procedure* procedure : facts_.callees_first) {
            const std::size_t most =
                most_parts_of(*procedure, called_from_afar.count(procedure) != 0);
            if (procedure->body == nullptr || !can_be_kernel(*procedure, most)) continue;
            facts_[*procedure].is_kernel = true;
            for (const Procedure* used : facts_[*procedure].mentions) {
                if (used->standard == nullptr) {
                    includes_[file_of(*procedure)].insert(file_of(*used));
                }
            }
        }
    }

private:
    [[nodiscard]] bool can_be_kernel(const Procedure& procedure, std::size_t most_parts) const {
        const auto is_in_reach = [&](const Procedure* used) {
            if (used->standard != nullptr) return true;
            if (!facts_[*used].is_kernel) return false;
            return file_of(*used) == file_of(procedure)
                       ? used->self->at < procedure.self->at
                       : !includes(file_of(*used), file_of(procedure));
        };
        const auto& mentions = facts_[procedure].mentions;
        return procedure.role == Procedure::Role::declared && procedure.at_namespace_scope() &&
               facts_.program->main_of(procedure) == nullptr &&
               std::all_of(mentions.begin(), mentions.end(), is_in_reach) &&
               is_small_and_self_contained(facts_, procedure, most_parts);
    }

    /// Two headers cannot include each other.
    [[nodiscard]] bool includes(std::uint32_t header, std::uint32_t other) const {
        std::vector<std::uint32_t> pending{header};
        std::unordered_set<std::uint32_t> seen{header};
        while (!pending.empty() && seen.count(other) == 0) {
            const std::uint32_t file = pending.back();
            pending.pop_back();
            for (const std::uint32_t next : includes_[file]) {
                if (seen.insert(next).second) pending.push_back(next);
            }
        }
        return seen.count(other) != 0;
    }

    Facts& facts_;
    std::vector<std::unordered_set<std::uint32_t>> includes_;  // by file
};

}  // namespace

void choose_kernels(Facts& facts) {
    if (facts.program->is_project) Kernels(facts).choose();
}

}  // namespace a60tocpp
