// Runs the translator on a text.
#pragma once

#include <sstream>
#include <string>

#include "catch.hpp"
#include "driver/translate.hpp"

namespace a60tocpp {

inline std::string shown(const Translation& translation, ReportStyle style = {}) {
    std::ostringstream text;
    report(text, translation.diagnostics, translation.sources, style);
    return text.str();
}

inline std::string diagnostics_of(const std::string& source, const TranslateOptions& options = {}) {
    return shown(translate({{"t.alg", source}}, options));
}

inline std::string cpp_of(const std::string& source, const TranslateOptions& options = {}) {
    const Translation translation = translate({{"t.alg", source}}, options);
    INFO(source << '\n' << shown(translation));
    REQUIRE_FALSE(translation.diagnostics.has_errors());
    return translation.cpp;
}

inline TranslateOptions as_header() {
    TranslateOptions options;
    options.link.as_library = options.output.header = true;
    return options;
}

}  // namespace a60tocpp
