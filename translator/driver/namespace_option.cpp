#include "driver/namespace_option.hpp"

#include <algorithm>
#include <stdexcept>

#include "cpp/entities.hpp"
#include "cpp/reserved.hpp"
#include "source/diagnostics.hpp"
#include "source/unicode.hpp"

namespace a60tocpp {

void check_namespace(const std::string& name) {
    const auto require = [](bool condition, const std::string& complaint) {
        if (!condition) throw std::invalid_argument(complaint);
    };
    const std::string refusal = a60tocpp::quoted(name) + " cannot name a namespace";
    const auto fits = [](char c) {
        return is_digit(static_cast<char32_t>(c)) || c == '_' ||
               (c > 0 && is_letter(static_cast<char32_t>(c)));
    };
    for (std::size_t start = 0, end = 0; end != std::string::npos; start = end + 2) {
        end = name.find("::", start);
        const std::string part = name.substr(start, end - start);
        require(!part.empty() && !is_digit(static_cast<char32_t>(part[0])) &&
                    std::all_of(part.begin(), part.end(), fits),
                refusal + "; use letters, digits and '_', with '::' between the parts");
        const auto advised = [&](const char* before, const char* after) {
            return refusal + before + a60tocpp::quoted(part) + after + "; try " +
                   a60tocpp::quoted(cpp::suffixed(part, "lib"));
        };
        require(!cpp::is_reserved(part), advised(", as ", " has a meaning in the C++"));
        require(start != 0 || !cpp::is_global_name(part),
                advised(", as the C library declares ", ""));
    }
}

}  // namespace a60tocpp
