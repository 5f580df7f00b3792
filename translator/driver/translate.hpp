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

/// Given "lib/y.alg" and "in", this gives the file "lib/y.in" if there is one.
using CompanionFinder = std::function<std::optional<InputFile>(const std::string& source,
                                                               const std::string& extension)>;

struct TranslateOptions {
    IntakeOptions intake;
    CompanionFinder find_companion = [](const std::string&, const std::string&) {
        return std::nullopt;
    };

    // If neither of these two is given, the dialect is detected.
    const Dialect* dialect = nullptr;
    std::optional<InputFile> dialect_file;

    LinkOptions link;
    AnalysisOptions analysis;
    bool explain = false;
    bool review = false;
    bool python = false;  // a port gets a Python module
    bool snake_case = false;
    lower::Options output;
    tidy::Options tidying;
    bool line_directives = false;
    bool listing = false;  // the data of the side-by-side page, which a project always gets
};

struct Translation {
    Sources sources;
    Diagnostics diagnostics;
    std::vector<std::string> spellings;  // what each file was read as
    std::string cpp;                     // empty after an error
    std::vector<OutputFile> project;     // replaces `cpp` in a port; lacks the support library
    std::string listing;                 // the data of the side-by-side page, if asked for
    std::string data;                    // the program's input, if that follows it in the source
    Location data_start;
    bool is_program = false;
    bool has_margins = false;     // a source has a title, or text after the program
    bool is_well_formed = false;  // there is no error of spelling or of syntax
};

/// Translates once, and tries no other dialect. Only the stropping, which is the way that keywords
/// are marked, can still select one.
Translation translate_as_given(const std::vector<InputFile>& files,
                               const TranslateOptions& options);

/// Translates, and detects the dialect unless one is given. The caller provides a large stack.
Translation translate_on_this_stack(const std::vector<InputFile>& files,
                                    const TranslateOptions& options);

/// Calls `translate_on_this_stack` on a new stack, which is large enough for the deepest nesting
/// that is accepted.
Translation translate(const std::vector<InputFile>& files, const TranslateOptions& options);

}  // namespace a60tocpp
