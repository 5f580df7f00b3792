// A libFuzzer target over every phase of the translator, and over the display of diagnostics.
#include <cstdint>
#include <cstdlib>
#include <sstream>

#include "driver/translate.hpp"

// The options come from the input's length, so that a seed is a plain ALGOL file.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace a60tocpp;
    TranslateOptions options;
    options.explain = true;
    options.literal = size % 7 == 0;
    options.output.line_directives = size % 11 == 0;
    options.link.as_library = options.output.header = size % 5 == 0;
    if (size % 3 == 0) options.scan.dialect = &dialects()[size / 3 % dialects().size()];

    const Translation translation =
        translate_on_this_stack({{"fuzz.alg", {data, data + size}}}, options);
    std::ostringstream shown;
    report(shown, translation.diagnostics, translation.sources, {});
    if (translation.diagnostics.has_errors() != translation.cpp.empty()) std::abort();
    return 0;
}
