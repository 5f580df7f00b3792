#include "project/fixmes.hpp"

#include <map>

#include "cpp/build.hpp"
#include "cpp/walk.hpp"

namespace a60tocpp::project {
namespace {

/// Finds a statement of the C++ by the place of its ALGOL.
class StatementIndex {
public:
    void add(cpp::Block& block) {
        for (auto position = block.begin(); position != block.end(); ++position) {
            if (position->is<cpp::Remark, cpp::Blank>()) continue;
            places_.try_emplace(position->at, &block, position);
            auto* const declare = position->as<cpp::Declare>();
            if (declare != nullptr && declare->variable->declared_at != nullptr) {
                declarations_.try_emplace(*declare->variable->declared_at, &block, position);
            }
            if (auto* define = position->as<cpp::Define>()) add(define->function->body);
            if (auto* lambda = declare != nullptr ? cpp::lambda_in(*declare) : nullptr) {
                add(lambda->function->body);
            }
            // The head of a for loop has no room for a comment.
            auto* const loop = position->as<cpp::Loop>();
            cpp::for_each_block(*position, [&](cpp::Block& inner) {
                if (loop == nullptr || &inner != &loop->start) add(inner);
            });
        }
    }

    void add_comment(Location at, std::string text) const {
        const Spot* const spot = find(at);
        if (spot == nullptr) return;
        auto [block, position] = *spot;
        const Location statement_at = position->at;
        // A Doxygen comment has to stay next to its function.
        while (position != block->begin() && std::prev(position)->is<cpp::Remark>() &&
               std::prev(position)->as<cpp::Remark>()->place == cpp::Remark::Place::doxygen) {
            --position;
        }
        block->insert(position,
                      cpp::statement(cpp::Remark{std::move(text), cpp::Remark::Place::above, 0, at},
                                     statement_at));
    }

private:
    using Spot = std::pair<cpp::Block*, cpp::Block::iterator>;

    /// Gives the declaration of the name at that place, or the last statement that starts by then,
    /// or else the first one of that source.
    [[nodiscard]] const Spot* find(Location at) const {
        if (const auto name = declarations_.find(at); name != declarations_.end()) {
            return &name->second;
        }
        auto found = places_.upper_bound(at);
        if (found != places_.begin() && std::prev(found)->first.file == at.file) --found;
        return found != places_.end() && found->first.file == at.file ? &found->second : nullptr;
    }

    std::map<Location, Spot> places_;
    std::map<Location, Spot> declarations_;
};

}  // namespace

void add_fixmes(cpp::Output& output, const Facts& facts, const Diagnostics& diagnostics) {
    StatementIndex index;
    for (cpp::File& file : output.files) index.add(file.members);
    for (const Diagnostic& diagnostic : diagnostics.sorted()) {
        if (diagnostic.severity == Severity::warning) {
            index.add_comment(diagnostic.at, "FIXME: " + diagnostic.message);
        }
    }
    for (const Diagnostic& misprint : *facts.misprints) {
        index.add_comment(misprint.at, "FIXME: " + misprint.message);
    }
}

}  // namespace a60tocpp::project
