// The syntax of format strings (Knuth and others, 1964), with which the translator also checks
// literals. For example, "+2ZD.2D, 3B, /" has three items: a number with a sign and two decimals,
// three blanks, and a new line. A count such as the 3 is a replicator, and an item that takes no
// value is a title.
#ifndef A60_DETAIL_MACHINES_CDC_FORMAT_HPP
#define A60_DETAIL_MACHINES_CDC_FORMAT_HPP

#include <a60/detail/io/typography.hpp>
#include <a60/types.hpp>

#include <array>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace a60::detail {

/// One position of a field. The code is 'E' for the exponent's symbol, '*' for a new page, and '`'
/// for inserted text.
struct FormatSymbol {
    char code;
    std::string text;
};

struct FormatItem {
    enum class Kind { title, number, standard, string, character, boolean, open, close };
    static constexpr integer endless = -1;

    Kind kind = Kind::title;
    std::vector<FormatSymbol> symbols;
    integer repeats = 1;    // in an `open` item, how often the group repeats
    std::size_t match = 0;  // the other end of a group

    [[nodiscard]] int count(std::string_view codes, std::size_t from = 0,
                            std::size_t to = SIZE_MAX) const {
        int found = 0;
        for (std::size_t i = from; i < to && i < symbols.size(); ++i) {
            if (codes.find(symbols[i].code) != std::string_view::npos) ++found;
        }
        return found;
    }

    /// Gives the index of the first symbol with one of `codes`, or symbols.size() if there is none.
    [[nodiscard]] std::size_t find(std::string_view codes) const {
        std::size_t i = 0;
        while (i < symbols.size() && codes.find(symbols[i].code) == std::string_view::npos) ++i;
        return i;
    }
};

struct Format {
    std::vector<FormatItem> items;
    std::string error;  // empty if the format is valid
    std::size_t replicators_used = 0;
};

inline constexpr std::array<std::pair<std::string_view, std::string_view>, 6> format_quotes{
    {{"\"(\"", "\")\""}, {"'('", "')'"}, {"`", "'"}, {"‘", "’"}, {"“", "”"}, {"|<", "|>"}}};

class FormatParser {
public:
    /// Each X in the text takes its count from the next of `replicators`, or 1 once they are used
    /// up.
    FormatParser(std::string_view text, std::vector<integer> replicators)
        : rest_(text), replicators_(std::move(replicators)) {}

    Format parse() {
        while (format_.error.empty() && skip_blanks()) parse_symbol();
        finish_item();
        if (!groups_.empty()) refuse("a group is not closed");
        return std::move(format_);
    }

private:
    using Kind = FormatItem::Kind;
    static constexpr integer most_repeats = 10000;

    bool skip_blanks() {
        while (!rest_.empty() && peek().code <= ' ') rest_.remove_prefix(peek().size);
        return !rest_.empty();
    }

    /// Gives the next character in ASCII. Inserted strings are not read through this, so they keep
    /// their dashes.
    [[nodiscard]] Character peek() const {
        const Character c = character_from(rest_, 0);
        return {in_ascii(c.code), c.size};
    }

    bool accept(std::string_view prefix) {
        if (rest_.substr(0, prefix.size()) != prefix) return false;
        rest_.remove_prefix(prefix.size());
        return true;
    }

    void refuse(const std::string& cause) {
        if (format_.error.empty()) format_.error = cause;
    }

    integer parse_replicator() {
        if (accept("X") || accept("x")) {
            const std::size_t index = format_.replicators_used++;
            const integer given = index < replicators_.size() ? replicators_[index] : 1;
            return given < 0 ? 0 : given;
        }
        integer count = FormatItem::endless;
        for (; skip_blanks() && rest_[0] >= '0' && rest_[0] <= '9'; rest_.remove_prefix(1)) {
            if (count < INT32_MAX) count = (count < 0 ? 0 : count * 10) + (rest_[0] - '0');
        }
        return count;
    }

    void parse_symbol() {
        const integer replicator = parse_replicator();
        if (!skip_blanks()) return refuse("a replicator has nothing to repeat");
        FormatSymbol symbol{'`', ""};
        if (!parse_insertion(symbol.text)) {
            if (accept("(")) return open_group(replicator);
            if (rest_[0] == ')' || rest_[0] == ',') {
                if (replicator >= 0) refuse("a replicator has nothing to repeat");
                finish_item();
                return accept(",") ? void() : close_group();
            }
            symbol = parse_code();
        }
        if (replicator > most_repeats) return refuse("a replicator is above 10000");
        item_.symbols.insert(item_.symbols.end(),
                             static_cast<std::size_t>(replicator < 0 ? 1 : replicator), symbol);
    }

    bool parse_insertion(std::string& text) {
        for (const auto& [open, close] : format_quotes) {
            if (!accept(open)) continue;
            for (int depth = 1; !rest_.empty();) {
                const std::string_view before = rest_;
                if (accept(close)) {
                    if (--depth == 0) return true;
                } else if (accept(open)) {
                    ++depth;
                } else {
                    rest_.remove_prefix(1);
                }
                text += before.substr(0, before.size() - rest_.size());
            }
            refuse("an inserted string is not closed");
            return true;
        }
        return false;
    }

    FormatSymbol parse_code() {
        for (const char* ten : {"\"", "'", "⏨", "₁₀", "#", "E", "e"}) {
            if (accept(ten)) return {'E', ten};
        }
        if (accept("↑")) return {'*', ""};
        const char c = peek().code < 0x80 ? static_cast<char>(peek().code) : '\0';
        const char code = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
        rest_.remove_prefix(peek().size);
        if (std::string_view("BZDC.VT+-SANIRLPFJ/*").find(code) == std::string_view::npos) {
            refuse(c > ' ' && c <= '~' ? std::string("'") + c + "' is no format code"
                                       : "a character is no format code");
        }
        return {code, ""};
    }

    void open_group(integer repeats) {
        finish_item();
        groups_.push_back(format_.items.size());
        format_.items.push_back({Kind::open, {}, repeats, 0});
    }

    void close_group() {
        rest_.remove_prefix(1);
        if (groups_.empty()) return refuse("')' closes no group");
        const std::size_t open = groups_.back();
        groups_.pop_back();
        format_.items[open].match = format_.items.size();
        format_.items.push_back({Kind::close, {}, 1, open});
        if (format_.items[open].repeats == FormatItem::endless && !takes_value(open + 1)) {
            refuse(
                "a group without a replicator repeats for ever, so it needs an "
                "item with a value");
        }
    }

    [[nodiscard]] bool takes_value(std::size_t from) const {
        for (std::size_t i = from; i < format_.items.size(); ++i) {
            const FormatItem& item = format_.items[i];
            if (item.kind == Kind::open && item.repeats == 0) i = item.match;
            if (item.kind > Kind::title && item.kind < Kind::open) return true;
        }
        return false;
    }

    void finish_item() {
        if (item_.symbols.empty()) return;
        const std::array<std::pair<const char*, Kind>, 5> kinds{{{"ZDC.VT+-E", Kind::number},
                                                                 {"NIRL", Kind::standard},
                                                                 {"S", Kind::string},
                                                                 {"A", Kind::character},
                                                                 {"PF", Kind::boolean}}};
        for (const auto& [codes, kind] : kinds) {
            if (item_.count(codes) == 0) continue;
            if (item_.kind != Kind::title) {
                refuse("an item mixes two kinds of field; is a comma missing?");
            }
            item_.kind = kind;
        }
        if (item_.kind == Kind::number) check_number();
        if (item_.count("NIRL") > 1) refuse("an item has two standard fields; is a comma missing?");
        format_.items.push_back(std::exchange(item_, {}));
    }

    void check_number() {
        const std::size_t ten = item_.find("E");
        if (item_.count("ZD", 0, ten) == 0) refuse("a number field has no digit");
        if (item_.count("E") == 1 && item_.count("ZD", ten) == 0) {
            refuse("an exponent has no digit");
        }
        if (item_.count("E") > 1 || item_.count(".V") > 1 || item_.count(".V", ten) > 0 ||
            item_.count("+-", 0, ten) > 1 || item_.count("+-", ten) > 1) {
            refuse("an item has two number fields; is a comma missing?");
        }
    }

    std::string_view rest_;
    std::vector<integer> replicators_;
    Format format_;
    FormatItem item_;
    std::vector<std::size_t> groups_;
};

/// Goes through the items of a format, repeating its groups.
class FormatCursor {
public:
    explicit FormatCursor(Format format) : items_(std::move(format.items)) {}

    /// Gives the next item that takes a value, or null when the format is used up. The titles on
    /// the way are passed to `transfer`.
    template <class Transfer>
    const FormatItem* next_field(Transfer transfer) {
        using Kind = FormatItem::Kind;
        while (next_ < items_.size()) {
            const FormatItem& item = items_[next_++];
            if (item.kind == Kind::title) {
                transfer(item);
            } else if (item.kind == Kind::open) {
                if (item.repeats == 0) next_ = item.match + 1;
                if (item.repeats != 0) repeats_left_.push_back(item.repeats);
            } else if (item.kind != Kind::close) {
                return &item;
            } else if (repeats_left_.back() == FormatItem::endless || --repeats_left_.back() > 0) {
                next_ = item.match + 1;
            } else {
                repeats_left_.pop_back();
            }
        }
        return nullptr;
    }

private:
    std::vector<FormatItem> items_;
    std::size_t next_ = 0;
    std::vector<integer> repeats_left_;
};

}  // namespace a60::detail

#endif
