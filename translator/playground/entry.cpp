// The functions that worker.js calls. It hands over the files and the options one by one, and then
// asks for an answer in JSON.
#include <algorithm>
#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/predicate.hpp>
#include <boost/algorithm/string/split.hpp>
#include <map>
#include <stdexcept>
#include <utility>

#include "dialect/builtin.hpp"
#include "driver/bundling.hpp"
#include "driver/namespace_option.hpp"
#include "driver/pass_option.hpp"
#include "driver/translate.hpp"
#include "intake/catalogue.hpp"
#include "page/json.hpp"
#include "page/listing.hpp"
#include "playground/support_headers.hpp"
#include "source/unicode.hpp"

namespace a60tocpp {
namespace {

namespace json = page::json;

struct Request {
    std::vector<InputFile> files;
    std::map<std::string, std::string> options;  // named as on the command line
};

Request pending;
std::string room;    // the worker writes the next file's bytes here
std::string answer;  // the worker reads this; it lasts until the next request

std::vector<std::string> words_of(const std::string& text, const char* separators) {
    std::vector<std::string> words;
    boost::split(words, text, boost::is_any_of(separators));
    words.erase(std::remove(words.begin(), words.end(), ""), words.end());
    return words;
}

TranslateOptions options_of(Request& request) {
    auto& given = request.options;
    TranslateOptions options;
    options.listing = true;
    options.tidying.verifies = false;
    options.intake.encoding = "UTF-8";
    options.intake.stropping = given["stropping"];
    options.dialect = find_builtin_dialect(given["dialect"]);
    options.output.header = !given["header"].empty();
    options.link.exports = words_of(given["export"], ",");
    options.link.as_library = options.output.header || !options.link.exports.empty();
    if (!given["namespace"].empty()) options.output.name_space = given["namespace"];
    check_namespace(options.output.name_space);
    options.snake_case = given["names"] == "snake";
    options.line_directives = !given["line-directives"].empty();
    options.analysis.literal = !given["literal"].empty();
    options.link.plain = given["interface"] == "plain";
    if (options.link.plain && options.analysis.literal) {
        throw std::invalid_argument("a literal translation has no plain interface");
    }
    for (const std::string& text : words_of(given["pass"], ";")) {
        if (!options.link.plain) throw std::invalid_argument("forms need the plain interface");
        options.analysis.overrides.push_back(parse_override(text));
    }
    return options;
}

/// A dialect's file is not translated as a source, and neither is a file that another includes with
/// `copy`. Only translating shows which files are copied, so it is then repeated without them.
Translation translation_of(Request& request) {
    TranslateOptions options = options_of(request);
    std::vector<InputFile> sources;
    for (const InputFile& file : request.files) {
        if (file.name == request.options["dialect"]) options.dialect_file = file;
        if (!boost::ends_with(file.name, ".dialect")) sources.push_back(file);
    }
    bool has_found_copy = false;
    std::vector<InputFile> uncopied = sources;
    options.intake.find_file = [&](const std::string& name, const std::string& /*beside*/) {
        const auto is_it = [&](const InputFile& file) {
            return file.name == name || file.name.substr(0, file.name.rfind('.')) == name;
        };
        const auto copied = std::remove_if(uncopied.begin(), uncopied.end(), is_it);
        has_found_copy = has_found_copy || copied != uncopied.end();
        uncopied.erase(copied, uncopied.end());
        const auto found = std::find_if(request.files.begin(), request.files.end(), is_it);
        return found != request.files.end() ? std::optional(*found) : std::nullopt;
    };
    if (sources.empty()) throw std::invalid_argument("there is no ALGOL to translate");
    Translation translation = translate_on_this_stack(sources, options);
    if (!has_found_copy || uncopied.empty()) return translation;
    return translate_on_this_stack(std::vector(uncopied), options);
}

std::string translated(Request& request) {
    const Translation result = translation_of(request);
    const bool failed = result.diagnostics.has_errors();
    const auto read = [](const std::string& name) {
        return std::string(support_headers().at(name));
    };
    const bool is_standalone = !request.options["standalone"].empty();
    return json::object(
        {{"listing", result.listing.empty() ? "null" : result.listing},
         {"errors", failed ? page::notes_of(result.diagnostics, result.sources) : "[]"},
         {"readAs", json::array(result.spellings, json::string)},
         {"output",
          json::string(is_standalone ? with_headers_inlined(result.cpp, read) : result.cpp)}});
}

std::string decoded(Request& request) {
    const std::string& encoding = request.options["encoding"];
    if (!encoding.empty() && !is_known_encoding(encoding)) {
        throw std::invalid_argument("unknown encoding " + quoted(encoding));
    }
    Diagnostics diagnostics;
    const SourceFile source = decode(request.files.at(0), encoding, 0, diagnostics);
    const std::string problem = diagnostics.has_errors() ? diagnostics.sorted()[0].message : "";
    return json::object(
        {{"text", json::string(to_utf8(source.text()))}, {"problem", json::string(problem)}});
}

const char* answer_by(std::string (*work)(Request&)) {
    Request request = std::exchange(pending, {});
    try {
        answer = work(request);
    } catch (const std::exception& error) {
        answer = json::object({{"refusal", json::string(printable(error.what()))}});
    }
    return answer.c_str();
}

}  // namespace

extern "C" {

char* make_room(std::size_t size) { return room.assign(size, '\0').data(); }
void add_file(const char* name) { pending.files.push_back({name, std::exchange(room, {})}); }
void set_option(const char* name, const char* value) { pending.options[name] = value; }

const char* decode_file() { return answer_by(decoded); }
const char* translate_files() { return answer_by(translated); }

const char* describe() {
    return answer_by([](Request& /*request*/) {
        const auto name_of = [](const auto& record) { return json::string(record.name); };
        return json::object({{"dialects", json::array(builtin_dialect_files(), name_of)},
                             {"stroppings", json::array(stroppings(), name_of)}});
    });
}

}  // extern "C"

}  // namespace a60tocpp
