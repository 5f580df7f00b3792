#include "tidy/tidy.hpp"

#include "cpp/verify.hpp"
#include "tidy/helpers.hpp"
#include "tidy/marks.hpp"
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

bool has_gotos(const Block& body) {
    bool found = false;
    for_each_statement(body, [&](const Statement& s) { found = found || s.is<Goto>(); });
    return found;
}

template <class Visit>
void for_each_helper(Helpers& helpers, Visit visit) {
    for (Statement& line : helpers.pending()) {
        if (auto* helper = line.as<Define>()) visit(*helper);
    }
}

/// Runs entries of the table on one function.
class Runner {
public:
    /// `outside` has the variables that are declared around the function. It is null if the tree
    /// is not to be verified.
    Runner(Function& function, Entities& entities, Helpers& helpers, VariableSet* outside)
        : function_(function), entities_(entities), helpers_(helpers), outside_(outside) {}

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
        VariableSet outside = outside_ != nullptr ? verify_structure(function) : VariableSet();
        Runner(function, entities_, helpers_, outside_ != nullptr ? &outside : nullptr)
            .run(entries);
    }

    bool run_pass(const TableEntry& pass) try {
        const bool changed = pass.run({function_, function_.body, entities_, budget_, helpers_});
        if (outside_ == nullptr) return changed;
        for_each_helper(helpers_, [&](const Define& helper) {
            verify(*helper.function, *outside_);
            outside_->insert(helper.name);
        });
        verify(function_, *outside_);
        has_counted_lambdas_ ? for_each_function(function_, verify_jump_counts)
                             : verify_jump_counts(function_);
        return changed;
    } catch (const InternalError& error) {
        throw InternalError("in the pass " + pass.name + ": " + error.what());
    }

    Function& function_;
    Entities& entities_;
    Helpers& helpers_;
    VariableSet* outside_;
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
    VariableSet members = options.verifies ? namespace_members(output) : VariableSet();
    UnusedMarker marker(output);
    Helpers helpers(output);
    for (File& file : output.files) {
        helpers.enter(file);
        for (auto member = file.members.begin(); member != file.members.end(); ++member) {
            auto* const define = member->as<Define>();
            if (define == nullptr || define->is_prototype) continue;
            if (options.verifies) verify_lowering(*define->function, members);
            helpers.enter(*define);
            Runner(*define->function, output.entities, helpers,
                   options.verifies ? &members : nullptr)
                .run(options.passes ? *options.passes : usual);
            for_each_helper(helpers, [&](Define& helper) { marker.add(helper); });
            helpers.place(file.members, member);
            marker.add(*define);
        }
    }
    marker.finish();
}

}  // namespace a60tocpp::tidy
