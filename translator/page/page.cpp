#include "page/page.hpp"

#include "page/assets.hpp"

namespace a60tocpp::page {

/// Only the template is searched for {{names}}, so such text in a source is never expanded.
std::string page_of(const std::string& listing) {
    std::string_view rest = assets().at("page.html");
    std::string page;
    for (std::size_t start = 0; (start = rest.find("{{")) != std::string_view::npos;) {
        const std::size_t end = rest.find("}}", start);
        const std::string_view name = rest.substr(start + 2, end - start - 2);
        page += rest.substr(0, start);
        page += name == "listing" ? listing : assets().at(name);
        rest.remove_prefix(end + 2);
    }
    return page += rest;
}

}  // namespace a60tocpp::page
