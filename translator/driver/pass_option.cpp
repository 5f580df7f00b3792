#include "driver/pass_option.hpp"

#include <algorithm>
#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/split.hpp>
#include <charconv>
#include <stdexcept>

#include "source/diagnostics.hpp"

namespace a60tocpp {
namespace {

std::vector<std::string> split(const std::string& text, const char* separator) {
    std::vector<std::string> parts;
    return text.empty() ? parts : boost::split(parts, text, boost::is_any_of(separator));
}

}  // namespace

Override parse_override(const std::string& text) {
    const auto require = [&](bool condition) {
        if (condition) return;
        throw std::invalid_argument(
            "--pass takes PROCEDURE.FORMAL=FORM, not " + a60tocpp::quoted(text) +
            "; the forms are value, const, reference, function(X,Y), either(X,Y) and name");
    };
    const std::vector<std::string> sides = split(text, "=");
    require(sides.size() == 2);
    const std::vector<std::string> path = split(sides[0], ".");
    require(path.size() == 2 || path.size() == 3);
    Override wish{path[0], path[1]};
    if (path.size() == 3) {
        const char* const end = path[2].data() + path[2].size();
        require(std::from_chars(path[2].data(), end, wish.position).ptr == end &&
                wish.position != 0);
    }

    const std::string& form = sides[1];
    const std::size_t opening = form.find('(');
    const auto* const word =
        std::find(passing_words.begin(), passing_words.end(), form.substr(0, opening));
    require(word != passing_words.end());
    wish.passing = static_cast<Passing>(word - passing_words.begin());
    if (opening != std::string::npos) {
        require(Choice{wish.passing}.is_expression() && form.back() == ')');
        wish.receives = split(form.substr(opening + 1, form.size() - opening - 2), ",");
    }
    return wish;
}

}  // namespace a60tocpp
