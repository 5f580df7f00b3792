// All the phases in order, from bytes to C++ text.
#pragma once

#include <string>
#include <vector>

#include "driver/output_file.hpp"
#include "intake/intake.hpp"
#include "lower/lower.hpp"
#include "semantics/check.hpp"
#include "source/decode.hpp"
#include "tidy/tidy.hpp"

namespace a60tocpp {

struct TranslateOptions {
    IntakeOptions intake;

    // With neither, the dialect is detected.
    const Dialect* dialect = nullptr;
    std::optional<InputFile> dialect_file;

    LinkOptions link;
    AnalysisOptions analysis;
    bool explain = false;
    bool snake_case = false;
    lower::Options output;
    tidy::Options tidying;
    bool line_directives = false;
    bool listing = false;  // a project always has one
};

struct Translation {
    Sources sources;
    Diagnostics diagnostics;
    std::vector<std::string> spellings;  // what each file was read as
    std::string cpp;                     // empty after an error
    std::vector<OutputFile> project;     // in its place, without the support library
    std::string listing;                 // for a page, if it was asked for
    std::string data;                    // that follows the program
    bool is_program = false;
    bool has_margins = false;     // a title, or text after the program
    bool is_well_formed = false;  // it has no error of spelling or of syntax
};

/// It detects no dialect but by the stropping.
Translation translate_as_given(const std::vector<InputFile>& files,
                               const TranslateOptions& options);

/// This detects the dialect, unless one is given.
Translation translate_on_this_stack(const std::vector<InputFile>& files,
                                    const TranslateOptions& options);

/// Runs on a stack of its own, which is large enough for the deepest nesting that is accepted.
Translation translate(const std::vector<InputFile>& files, const TranslateOptions& options);

}  // namespace a60tocpp
