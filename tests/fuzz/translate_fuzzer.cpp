// A libFuzzer target over every phase of the translator, and over the display of diagnostics.
#include <algorithm>
#include <cctype>
#include <cstdint>
#include <cstdlib>
#include <random>
#include <sstream>

#include "driver/translate.hpp"
#include "intake/catalogue.hpp"

// The options come from the input's length, so that a seed is a plain ALGOL file.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace a60tocpp;
    TranslateOptions options;
    options.explain = options.review = true;
    options.listing = size % 4 == 0;
    options.analysis.literal = size % 7 == 0;
    options.line_directives = size % 11 == 0;
    options.link.as_library = options.output.header = size % 5 == 0;
    options.link.as_project = size % 5 == 1 && !options.analysis.literal;
    options.link.plain = options.snake_case = size % 2 == 0 && !options.analysis.literal;
    const auto& dialects = builtin_dialects();
    if (size % 3 == 0) options.dialect = &dialects[size / 3 % dialects.size()];

    // What comes before a line of two percent signs is a dialect file.
    constexpr std::string_view parting = "\n%%\n";
    std::string source(data, data + size);
    if (const std::size_t end = source.find(parting); end != std::string::npos) {
        options.dialect_file = {"fuzz.dialect", source.substr(0, end)};
        source.erase(0, end + parting.size());
    }
    options.intake.find_file = [&](const std::string& name, const std::string& /*beside*/) {
        return name == "none" ? std::nullopt
                              : std::optional<InputFile>(
                                    {name, name == "self" ? source.substr(0, 100) : "\n"});
    };

    const Translation translation = translate_on_this_stack({{"fuzz.alg", source}}, options);
    std::ostringstream shown;
    report(shown, translation.diagnostics, translation.sources, {});
    const bool has_output = !translation.cpp.empty() || !translation.project.empty();
    if (translation.diagnostics.has_errors() == has_output) std::abort();
    return 0;
}

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t room);

// Changing bytes seldom leaves a program valid. Putting one of its words for another often does,
// and so reaches the analysis and the generator.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t room, unsigned seed) {
    std::minstd_rand random(seed);
    if (size == 0 || random() % 2 == 0) return LLVMFuzzerMutate(data, size, room);
    std::string text(data, data + size);
    const auto some_word = [&] {
        const auto is_part = [&](std::size_t i) { return i < size && std::isalnum(data[i]) != 0; };
        std::size_t start = random() % size;
        while (start < size && !is_part(start)) ++start;
        while (start > 0 && is_part(start - 1)) --start;
        std::size_t end = start;
        while (is_part(end)) ++end;
        return std::pair(start, end - start);
    };
    const auto [from, from_length] = some_word();
    const auto [to, to_length] = some_word();
    text.replace(to, to_length, text.substr(from, from_length));
    text.resize(std::min(text.size(), room));
    std::copy(text.begin(), text.end(), data);
    return text.size();
}
