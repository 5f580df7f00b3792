#include "project/review.hpp"

#include <algorithm>

#include "cpp/walk.hpp"

namespace a60tocpp::project {
namespace {

void add_guesses(std::vector<Finding>& guesses, const Facts& facts) {
    for (const Quantity& formal : facts.program->quantities) {
        const auto found = facts.choices->find(&formal);
        if (found == facts.choices->end()) continue;
        const Choice& choice = found->second;
        if (!choice.is_forced &&
            (choice.is_expression() || choice.is_guess || choice.passing == Passing::name)) {
            guesses.push_back(
                {formal.at, subject_of(formal) + " is " + describe(choice) + ": " + choice.reason});
        }
    }
}

void add_externals(std::vector<Finding>& machine, const Facts& facts) {
    for (const Procedure* procedure : facts.callees_first) {
        if (procedure->role != Procedure::Role::external || procedure->cpp_body != nullptr) {
            continue;
        }
        machine.push_back(
            {procedure->self->at, quoted(procedure->self->spelling) +
                                      " has a 'code' body, and faults until it is written in C++"});
    }
}

void add_state(std::vector<Finding>& state, const Facts& facts) {
    for (const auto& [routine, contract] : *facts.contracts) {
        if (!contract.has_state()) continue;
        const Procedure* const callee = contract.callee_with_state;
        state.push_back(
            {routine->self->at,
             quoted(routine->self->spelling) +
                 (callee != nullptr ? " calls " + quoted(callee->self->spelling)
                                    : " has " + counted(contract.state.size(), "own variable"))});
    }
}

void add_jumps(std::vector<Finding>& jumps, cpp::File& file) {
    for (cpp::Statement& member : file.members) {
        auto* const define = member.as<cpp::Define>();
        if (define == nullptr) continue;
        std::size_t gotos = 0;
        bool catches = false;
        cpp::for_each_function(*define->function, [&](cpp::Function& function) {
            cpp::for_each_statement(function.body, [&](const cpp::Statement& s) {
                gotos += s.is<cpp::Goto>() ? 1 : 0;
                catches = catches || s.is<cpp::Try>();
            });
        });
        const std::string function =
            quoted(define->name->name) + (file.path.empty() ? "" : " in " + file.path);
        if (gotos != 0) jumps.push_back({member.at, function + " has " + counted(gotos, "goto")});
        if (catches) jumps.push_back({member.at, function + " catches a jump that is thrown"});
    }
}

}  // namespace

Review review_of(cpp::Output& output, const Facts& facts, const Diagnostics& diagnostics) {
    Review review;
    for (const Diagnostic& diagnostic : diagnostics.sorted()) {
        if (diagnostic.severity != Severity::warning) continue;
        (diagnostic.concerns_machine ? review.machine : review.warnings)
            .push_back({diagnostic.at, diagnostic.message});
    }
    for (const Diagnostic& misprint : *facts.misprints) {
        review.misprints.push_back({misprint.at, misprint.message});
    }
    add_guesses(review.guesses, facts);
    add_externals(review.machine, facts);
    add_state(review.state, facts);
    for (cpp::File& file : output.files) add_jumps(review.jumps, file);
    for (auto* findings : {&review.guesses, &review.machine, &review.jumps, &review.state}) {
        std::stable_sort(findings->begin(), findings->end(),
                         [](auto& a, auto& b) { return a.at < b.at; });
    }
    return review;
}

}  // namespace a60tocpp::project
