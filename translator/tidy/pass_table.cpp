#include "tidy/pass_table.hpp"

#include <map>

#include "source/diagnostics.hpp"
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

template <class Result, class... Arguments>
TableEntry pass(const char* name, Result (*run)(Arguments&...), std::vector<After> after = {}) {
    const auto call = [run](const PassArguments& all) {
        if constexpr (std::is_void_v<Result>) {
            run(std::get<Arguments&>(all)...);
            return false;
        } else {
            return run(std::get<Arguments&>(all)...);
        }
    };
    return {TableEntry::Kind::pass, {}, name, call, std::move(after)};
}

TableEntry in_each_function(PassTable entries) {
    return {TableEntry::Kind::for_each_function, std::move(entries)};
}
TableEntry if_it_has_gotos(PassTable entries) {
    return {TableEntry::Kind::if_it_has_gotos, std::move(entries)};
}

PassTable with_distinct_names(PassTable entries) {
    std::map<std::string, int> uses;
    for_each_pass(entries, [&](TableEntry& entry) {
        if (const int number = ++uses[entry.name]; number > 1) {
            entry.name += "." + std::to_string(number);
        }
    });
    return entries;
}

// clang-format off

/// Each of these passes can uncover work for the others.
TableEntry restructure_with(TableEntry loop_recovery) {
    return {TableEntry::Kind::until_nothing_changes, {
        pass("make_guards", make_guards),
        pass("thread_jumps", thread_jumps,
             {{"make_guards", "an 'else' that is opened can leave a label just before a goto"}}),
        pass("drop_dead_code", drop_dead_code,
             {{"thread_jumps", "a goto that only passed a jump on is now dead"}}),
        pass("join_conditions", join_conditions,
             {{"thread_jumps", "two conditions are joined only if their gotos name one label"}}),
        pass("rotate_loops", rotate_loops),
        std::move(loop_recovery),
        pass("move_segments", move_segments,
             {{"recover_loops", "it has to know whether a segment would land in a loop"}}),
        pass("recover_conditionals", recover_conditionals,
             {{"move_segments", "a moved segment ends in a goto, which can become an 'else'"}}),
    }};
}

PassTable usual_table() {
    return {
        in_each_function({
            pass("count_jumps", count_jumps),
            pass("return_directly", return_directly,
                 {{"count_jumps", "a label counts as code only if something jumps to it"}}),
            pass("drop_dead_code", drop_dead_code,
                 {{"return_directly", "that can leave the last 'return' unreachable"}}),
            if_it_has_gotos({
                pass("thread_jumps", thread_jumps),
                pass("join_cases", join_cases,
                     {{"thread_jumps", "two cases are joined only if their gotos name one label"}}),
                restructure_with(pass("recover_loops", recover_loops,
                     {{"rotate_loops", "that gives a loop a single entry"}})),
                restructure_with(pass("recover_entered_loops", recover_entered_loops,
                     {{"recover_conditionals", "a loop that a goto enters is the last resort"}})),
                pass("spell_exits", spell_exits,
                     {{"recover_entered_loops", "a new loop would capture a 'break' within it"}}),
                pass("drop_dead_code", drop_dead_code),
                pass("return_directly", return_directly,
                     {{"spell_exits", "that has put a 'return' after more stores"}}),
            }),
            pass("drop_dead_code", drop_dead_code),
        }),
        pass("drop_unused_variables", drop_unused_variables,
             {{"drop_dead_code.5", "dead code may be all that reads a variable"}}),
        pass("declare_counters", declare_counters,
             {{"drop_unused_variables", "a dropped store may be all that read a counter"}}),
        in_each_function({
            pass("make_guards", make_guards),
            pass("open_scopes", open_scopes,
                 {{"spell_exits", "moving statements needs declarations to come before labels"}}),
            pass("shape_loops", shape_loops,
                 {{"open_scopes", "braces would hide the test at a loop's end"}}),
            pass("make_alternatives", make_alternatives,
                 {{"shape_loops", "that looks for the 'continue' which this removes"}}),
            pass("return_last_stores", return_last_stores,
                 {{"open_scopes", "the store and the 'return' have to stand in one block"}}),
            pass("drop_last_returns", drop_last_returns),
            pass("drop_unused_labels", drop_unused_labels,
                 {{"spell_exits", "that removes the last gotos"}}),
            pass("return_literals", return_literals),
            pass("move_into_lambdas", move_into_lambdas,
                 {{"declare_counters", "that can leave a variable to one lambda"}}),
            pass("drop_dead_stores", drop_dead_stores,
                 {{"return_literals", "the store of such a literal is now dead"}}),
            pass("drop_empty_branches", drop_empty_branches,
                 {{"drop_dead_stores", "a dead store may be all that a branch held"}}),
            pass("use_swap", use_swap,
                 {{"move_into_lambdas", "the values of a captured spare cannot be traced"}}),
            pass("place_declarations", place_declarations,
                 {{"drop_dead_stores", "a dead store would become the declaration"}}),
        }),
        pass("drop_unused_variables", drop_unused_variables,
             {{"drop_dead_stores", "a dead store may be all that read a variable"}}),
        in_each_function({
            pass("take_first_tests", take_first_tests,
                 {{"drop_unused_variables.2", "a dead store may have stood before the test"}}),
            pass("choose_initial_values", choose_initial_values,
                 {{"place_declarations", "the declaration has to stand just before the 'if'"}}),
        }),
        pass("add_const", add_const,
             {{"place_declarations", "a variable's one store has to be its declaration"}}),
        in_each_function({
            pass("drop_empty_branches", drop_empty_branches,
                 {{"choose_initial_values", "that can take all that a branch held"}}),
            pass("open_scopes", open_scopes,
                 {{"place_declarations", "fewer braces now hold a declaration"}}),
            pass("drop_repeated_checks", drop_repeated_checks,
                 {{"add_const", "a check of a const range holds for good"}}),
            pass("defer_stack_check", defer_stack_check,
                 {{"place_declarations", "that expects no declaration to move afterwards"}}),
            pass("use_short_circuits", use_short_circuits,
                 {{"defer_stack_check", "that splits a 'return' only at a '?'"}}),
            pass("use_min_and_max", use_min_and_max,
                 {{"add_const", "that does not know that compilers work out such a call"}}),
            pass("spread_negations", spread_negations,
                 {{"use_short_circuits", "that can put && or || under a negation"}}),
            pass("use_strict_limits", use_strict_limits),
            pass("make_compound_assignments", make_compound_assignments,
                 {{"place_declarations", "the passes about variables know only '='"}}),
        }),
        pass("deduce_results", deduce_results,
             {{"defer_stack_check", "that can split a 'return' into two of different types"}}),
        pass("lift_lambdas", lift_lambdas,
             {{"move_into_lambdas", "that leaves a lambda less to capture"},
              {"deduce_results", "no pass sees a function once it is lifted"}}),
        pass("capture_echoed_parameters", capture_echoed_parameters,
             {{"lift_lambdas", "a lambda that captures more might not be lifted"}}),
    };
}

PassTable literal_table() {
    return {in_each_function({
        pass("count_jumps", count_jumps),
        pass("comment_unused_labels", comment_unused_labels,
             {{"count_jumps", "it reads the counts"}}),
        pass("drop_unused_labels", drop_unused_labels,
             {{"comment_unused_labels", "that needs the labels"}}),
        pass("open_scopes", open_scopes),
    })};
}

// clang-format on

/// `is_wanted` sees the passes from first to last.
template <class Predicate>
void keep_passes(PassTable& entries, Predicate&& is_wanted) {
    PassTable kept;
    for (TableEntry& entry : entries) {
        keep_passes(entry.entries, is_wanted);
        if (entry.kind == TableEntry::Kind::pass ? is_wanted(entry) : !entry.entries.empty()) {
            kept.push_back(std::move(entry));
        }
    }
    entries = std::move(kept);
}

void require_pass(const PassTable& entries, const std::string& name) {
    bool is_there = false;
    std::string names;
    for_each_pass(entries, [&](const TableEntry& entry) {
        is_there = is_there || entry.name == name;
        names += " " + entry.name;
    });
    if (!is_there) {
        throw std::invalid_argument("there is no pass " + quoted(name) + "; the passes are" +
                                    names);
    }
}

}  // namespace

const PassTable& usual_passes() {
    static const PassTable entries = with_distinct_names(usual_table());
    return entries;
}

const PassTable& literal_passes() {
    static const PassTable entries = literal_table();
    return entries;
}

PassTable passes_up_to(const std::string& name, PassTable entries) {
    require_pass(entries, name);
    bool has_passed = false;
    keep_passes(entries, [&](const TableEntry& entry) {
        return !std::exchange(has_passed, has_passed || entry.name == name);
    });
    return entries;
}

PassTable pass_alone(const std::string& name) {
    PassTable entries = usual_passes();
    require_pass(entries, name);
    const std::string counting = entries.front().entries.front().name;
    keep_passes(entries, [&](const TableEntry& entry) {
        return entry.name == name || entry.name == counting;
    });
    return entries;
}

}  // namespace a60tocpp::tidy
