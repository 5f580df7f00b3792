#include "driver/understanding.hpp"

#include "rewrite/loops.hpp"
#include "rewrite/snake_case.hpp"
#include "semantics/signatures.hpp"
#include "syntax/parser.hpp"

namespace a60tocpp {
namespace {

bool understand_once(Understanding& known, ScannedText& text, const TranslateOptions& options,
                     Translation& result) {
    Diagnostics& diagnostics = result.diagnostics;
    Program& program = known.program;
    std::vector<Unit> units = parse(result.sources, text, diagnostics);
    result.is_well_formed = !diagnostics.has_errors();
    program = check(result.sources, text, std::move(units), options.link, diagnostics);
    if (diagnostics.has_errors()) return false;
    if (!options.analysis.literal) {
        find_counted_loops(program);
        split_for_lists(program);
    }
    fit_formal_procedures(program, diagnostics);
    if (diagnostics.has_errors()) return false;
    if (options.snake_case) spell_in_snake_case(program);
    AnalysisOptions analysis = options.analysis;
    analysis.finds_misprints = options.review || options.listing || options.link.as_project;
    known.facts = analyse(program, analysis, diagnostics);
    return !diagnostics.has_errors();
}

}  // namespace

/// With `--pass p.x=value`, only the analysis can tell whether the calls of p in the sources can do
/// with a value. If they cannot, they have to go to a private copy of p. Copies are made when the
/// names are resolved, so the work then starts again from the tokens.
bool understand(Understanding& known, ScannedText& text, const TranslateOptions& options,
                Translation& result) {
    if (options.analysis.overrides.empty()) return understand_once(known, text, options, result);
    const ScannedText scanned = text;
    const Diagnostics so_far = result.diagnostics;
    TranslateOptions with_copies = options;
    while (understand_once(known, text, with_copies, result)) {
        std::set<Location>& copied = with_copies.link.copied;
        const std::size_t before = copied.size();
        for (const Location routine : overruled_routines(known.facts)) copied.insert(routine);
        if (copied.size() == before) return true;
        text = scanned;
        result.diagnostics = so_far;
    }
    return false;
}

}  // namespace a60tocpp
