#include "tidy/tidy.hpp"

#include "cpp/verify.hpp"
#include "tidy/marks.hpp"
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

bool has_gotos(const Block& body) {
    bool found = false;
    for_each_statement(body, [&](const Statement& s) { found = found || s.is<Goto>(); });
    return found;
}

/// Runs entries of the table on one function.
class Runner {
public:
    /// `outside` has the variables that are declared around the function. It is null if the tree
    /// is not to be verified.
    Runner(Function& function, Entities& entities, const VariableSet* outside)
        : function_(function), entities_(entities), outside_(outside) {}

    bool run(const PassTable& entries) {
        bool changed = false;
        for (const TableEntry& entry : entries) changed = run(entry) || changed;
        return changed;
    }

private:
    bool run(const TableEntry& entry) {
        constexpr int most_sweeps = 8;
        switch (entry.kind) {
        case TableEntry::Kind::pass: return run_pass(entry);
        case TableEntry::Kind::for_each_function:
            for_each_function(function_,
                              [&](Function& function) { run_within(function, entry.entries); });
            has_counted_lambdas_ = true;
            break;
        case TableEntry::Kind::if_it_has_gotos:
            if (!has_gotos(function_.body)) break;
            budget_ = Budget(size_of(function_.body));
            run(entry.entries);
            break;
        case TableEntry::Kind::until_nothing_changes:
            for (int sweep = 0; sweep < most_sweeps && run(entry.entries); ++sweep) {
            }
            break;
        }
        return false;
    }

    void run_within(Function& function, const PassTable& entries) {
        const VariableSet outside =
            outside_ != nullptr ? verify_structure(function) : VariableSet();
        Runner(function, entities_, outside_ != nullptr ? &outside : nullptr).run(entries);
    }

    bool run_pass(const TableEntry& pass) try {
        const bool changed = pass.run({function_, function_.body, entities_, budget_});
        if (outside_ == nullptr) return changed;
        verify(function_, *outside_);
        has_counted_lambdas_ ? for_each_function(function_, verify_jump_counts)
                             : verify_jump_counts(function_);
        return changed;
    } catch (const InternalError& error) {
        throw InternalError("in the pass " + pass.name + ": " + error.what());
    }

    Function& function_;
    Entities& entities_;
    const VariableSet* outside_;
    Budget budget_{0};
    bool has_counted_lambdas_ = false;
};

void verify_lowering(const Function& function, const VariableSet& members) try {
    verify(function, members);
} catch (const InternalError& error) {
    throw InternalError(std::string("in the lowering: ") + error.what());
}

}  // namespace

void tidy(Output& output, bool literal, const Options& options) {
    const PassTable& usual = literal ? literal_passes() : usual_passes();
    const VariableSet members = options.verifies ? namespace_members(output) : VariableSet();
    UnusedMarker marker(output);
    for (File& file : output.files) {
        for_each_definition(file, [&](Define& define) {
            if (options.verifies) verify_lowering(*define.function, members);
            Runner(*define.function, output.entities, options.verifies ? &members : nullptr)
                .run(options.passes ? *options.passes : usual);
            marker.add(define);
        });
    }
    marker.finish();
}

}  // namespace a60tocpp::tidy
