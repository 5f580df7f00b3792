// The tags and entities of HTML, in a program that was copied from the source of a web page.
#pragma once

#include <string>

namespace a60tocpp {

/// Reads them in place, so that no offset changes. What is left over becomes `ignored_character`.
class HtmlReader {
public:
    explicit HtmlReader(std::u32string& text) : text_(text) {}

    /// Each replaces what starts at `offset`, if it is of that kind, and tells whether it was.
    bool read_tag(std::size_t offset);
    bool read_entity(std::size_t offset);

    /// Tells whether the tags so far leave the text in bold, or underlined.
    [[nodiscard]] bool is_bold() const { return is_bold_; }

private:
    void put(std::size_t start, std::size_t end, std::u32string_view meaning);
    bool erase_up_to(std::size_t offset, std::u32string_view closing);
    void read_lowered(std::size_t start, std::size_t end);

    std::u32string& text_;
    bool is_bold_ = false;
    bool has_unclosed_part_ = false;  // searching for more ends would take quadratic time
    std::size_t end_of_ten_ = 0;      // an exponent that is raised there belongs to a number
    bool is_in_number_ = false;
};

}  // namespace a60tocpp
