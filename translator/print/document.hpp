// The text of one statement, with the places where its line may be broken.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace a60tocpp::print {

enum class Mark : std::uint8_t {
    character,
    open,  // starts a group, whose continuation lines align with its start
    close,
    space,  // a blank, or a place to break the line
    arm,    // a blank that becomes a line break if its group does not fit on one line
    seam,   // the same within a string literal, where it is nothing unless the line is broken
    body,   // starts a lambda's body, which gets lines of its own if it needs them
    body_end,
    new_line,  // a line break within a lambda's body
};

class Document {
public:
    struct Item {
        Mark mark;
        char value;  // the character, or the depth of a new line
    };

    Document() = default;
    Document(std::string_view text) { *this << text; }

    Document& operator<<(std::string_view text) {
        for (const char c : text) items_.push_back({Mark::character, c});
        return *this;
    }
    Document& operator<<(Mark mark) { return *this << Item{mark, 0}; }
    Document& operator<<(Item item) {
        items_.push_back(item);
        return *this;
    }
    Document& operator<<(const Document& more) {
        items_.insert(items_.end(), more.items_.begin(), more.items_.end());
        return *this;
    }

    /// Writes "a, b, c" as one group.
    template <class Items, class Write>
    void list(const Items& items, Write write) {
        *this << Mark::open;
        bool is_first = true;
        for (const auto& item : items) {
            if (!is_first) *this << "," << Mark::space;
            is_first = false;
            write(item);
        }
        *this << Mark::close;
    }

    [[nodiscard]] const std::vector<Item>& items() const { return items_; }

private:
    std::vector<Item> items_;
};

}  // namespace a60tocpp::print
