#include "driver/translate.hpp"

#include <a60/detail/platform.hpp>
#include <exception>
#include <tuple>

#include "intake/catalogue.hpp"
#include "page/listing.hpp"
#include "page/page.hpp"
#include "print/print.hpp"
#include "project/cmake.hpp"
#include "project/readme.hpp"
#include "semantics/snake_case.hpp"
#include "syntax/parser.hpp"
#include "tidy/tidy.hpp"

namespace a60tocpp {
namespace {

/// Only the analysis can tell that a forced interface does not serve the calls in the sources.
/// Those then go to a private copy, which takes another round. Tells whether there was no error.
bool understand(Program& program, Facts& facts, ScannedText& text, const TranslateOptions& options,
                Translation& result) {
    // Parsing uses up the tokens.
    const ScannedText scanned = options.link.plain ? text : ScannedText();
    LinkOptions link = options.link;
    link.checks_dialect = options.dialect_file.has_value();
    for (;; text = scanned) {
        Diagnostics diagnostics = result.diagnostics;
        std::vector<Unit> units = parse(result.sources, text, diagnostics);
        result.is_well_formed = !diagnostics.has_errors();
        program = check(result.sources, text, std::move(units), link, options.analysis.literal,
                        diagnostics);
        const std::size_t copied = link.copied.size();
        if (!diagnostics.has_errors()) {
            if (options.snake_case) spell_in_snake_case(program);
            facts = analyse(program, options.analysis, diagnostics);
            for (const Location routine : overruled_routines(facts)) link.copied.insert(routine);
        }
        if (diagnostics.has_errors() || link.copied.size() == copied) {
            result.diagnostics = std::move(diagnostics);
            return !result.diagnostics.has_errors();
        }
    }
}

std::vector<OutputFile> project_of(cpp::Output& output, std::vector<print::Text> texts,
                                   const Facts& facts, const Translation& result) {
    std::vector<OutputFile> files{
        {"CMakeLists.txt", project::cmake_lists(output)},
        {"cmake/" + output.project + "Config.cmake", project::cmake_config(output)},
        {"README.md", project::readme(output, facts, result.diagnostics)},
        {std::string(project::page_name), page::page_of(result.listing)}};
    for (std::size_t i = 0; i < texts.size(); ++i) {
        files.push_back({output.files[i].path, std::move(texts[i].text)});
    }
    return files;
}

void note_how_it_was_read(const ScannedText& text, Translation& result) {
    for (const ScannedFile& file : text.files) {
        if (file.defines != nullptr) break;
        const Stropping& stropping = file.stropping;
        const std::string option =
            stropping.name.empty() ? "" : " (--stropping=" + std::string(stropping.name) + ")";
        result.spellings.push_back(std::string(stropping.description) + option +
                                   ", --dialect=" + file.dialect->name);
        result.data += file.data;
        result.has_margins = result.has_margins || file.has_margins;
    }
}

void translate_scanned(ScannedText& text, const std::optional<page::AlgolText>& algol,
                       const TranslateOptions& options, Translation& result) {
    Diagnostics& diagnostics = result.diagnostics;
    Program program;
    Facts facts;
    if (!understand(program, facts, text, options, result)) return;
    result.is_program = !program.is_library;
    if (options.explain) explain(facts, diagnostics);

    cpp::Output output = lower::lower(facts, text.remarks, options.output, diagnostics);
    if (diagnostics.has_errors()) return;
    tidy::tidy(output, options.analysis.literal);
    std::vector<print::Text> texts =
        print::print(output, options.line_directives ? &result.sources : nullptr, diagnostics);
    if (diagnostics.has_errors()) return;
    if (algol) result.listing = page::listing_of(*algol, facts, output, texts, diagnostics);
    if (program.is_project) {
        result.project = project_of(output, std::move(texts), facts, result);
    } else {
        result.cpp = std::move(texts.front().text);
    }
    if (options.is_last) {
        [[maybe_unused]] static const auto* const volatile never_freed =
            new std::tuple(std::move(program), std::move(facts), std::move(output));
    }
}

}  // namespace

Translation translate_as_given(const std::vector<InputFile>& files,
                               const TranslateOptions& options) {
    Translation result;
    Diagnostics& diagnostics = result.diagnostics;
    Sources& sources = result.sources = decode(files, options.intake.encoding, diagnostics);
    std::deque<Dialect> of_user;
    if (options.dialect_file) {
        read_dialect(*options.dialect_file, options.intake, of_user, sources, diagnostics);
    }
    if (diagnostics.has_errors()) return result;

    ScannedText text = take_in(sources, of_user.empty() ? options.dialect : &of_user.back(),
                               options.intake, diagnostics);
    note_how_it_was_read(text, result);
    std::optional<page::AlgolText> algol;
    if (options.listing || options.link.as_project) algol.emplace(sources, text);
    if (!diagnostics.flooded() && !text.lacks_copies) {
        translate_scanned(text, algol, options, result);
    }
    if (options.listing && diagnostics.has_errors()) result.listing = page::listing_of(*algol);
    return result;
}

Translation translate(const std::vector<InputFile>& files, const TranslateOptions& options) {
    constexpr std::size_t stack_size = std::size_t{256} << 20;
    Translation result;
    std::exception_ptr failure;
    a60::detail::run_on_stack(stack_size, [&] {
        try {
            result = translate_on_this_stack(files, options);
        } catch (...) {
            failure = std::current_exception();
        }
    });
    if (failure) std::rethrow_exception(failure);
    return result;
}

}  // namespace a60tocpp
