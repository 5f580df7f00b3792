// The pipeline. docs/architecture.md describes each phase.
#include "driver/translate.hpp"

#include "driver/results.hpp"
#include "driver/understanding.hpp"
#include "intake/catalogue.hpp"
#include "intake/recognition.hpp"
#include "intake/scan_slips.hpp"
#include "page/listing.hpp"
#include "print/print.hpp"
#include "project/fixmes.hpp"

namespace a60tocpp {

Translation translate_as_given(const std::vector<InputFile>& files,
                               const TranslateOptions& options) {
    Translation result;
    Diagnostics& diagnostics = result.diagnostics;
    Sources& sources = result.sources = decode(files, options.intake.encoding, diagnostics);
    std::deque<Dialect> user_dialects;
    if (options.dialect_file) {
        read_dialect(*options.dialect_file, options.intake, user_dialects, sources, diagnostics);
    }
    if (diagnostics.has_errors()) return result;

    const Dialect* dialect = user_dialects.empty() ? options.dialect : &user_dialects.back();
    if (dialect != nullptr) dialect = &variant_for(sources, *dialect, diagnostics);
    ScannedText text = take_in(sources, dialect, options.intake, diagnostics);
    note_how_it_was_read(text, result);
    std::optional<page::AlgolText> algol;
    if (options.listing || options.link.as_project) algol.emplace(sources, text);
    if (options.listing) result.listing = page::listing_of(*algol);  // in case there is an error
    if (diagnostics.flooded() || text.lacks_copies) return result;

    Understanding known;
    if (!understand(known, text, options, result)) {
        guess_at_slips(sources, text, diagnostics);
        diagnostics.lead_with_file(static_cast<std::uint32_t>(files.size()));
        return result;
    }
    const Facts& facts = known.facts;
    result.is_program = !known.program.is_library;
    if (options.explain) explain(facts, diagnostics);
    if (options.review) note_misprints(facts, diagnostics);

    lower::Options lowering = options.output;
    lowering.has_stand_ins = options.link.is_run;
    lowering.marks_call_sites = options.line_directives;
    lowering.descriptions = descriptions_of(known.program, options);
    cpp::Output output = lower::lower(facts, text.remarks, lowering, diagnostics);
    if (diagnostics.has_errors()) return result;
    tidy::tidy(output, options.analysis.literal, options.tidying);
    if (known.program.is_project) project::add_fixmes(output, facts, diagnostics);
    auto texts = print::print(output, options.line_directives ? &sources : nullptr, diagnostics);
    if (diagnostics.has_errors()) return result;

    if (algol) result.listing = page::listing_of(*algol, facts, output, texts, diagnostics);
    if (known.program.is_project) {
        result.project = project_of(output, std::move(texts), facts, options.python, result);
        add_test_data(output, text, options.find_companion, result);
    } else {
        result.cpp = std::move(texts.front().text);
    }
    return result;
}

}  // namespace a60tocpp
