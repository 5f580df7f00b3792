// Compares what a program printed with what it should print:
//
//     compare EXPECTED PRINTED RELATIVE_TOLERANCE ABSOLUTE_TOLERANCE
//
// Numbers agree if they differ by no more than one of the tolerances, however they are spelt. All
// else must be the same, but for blanks and line ends.
#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace {

struct Item {
    std::string text;
    std::optional<long double> number;
    std::size_t line;
};

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

/// Reads a number from the start of a text, such as `-1.5e-3`, `+.123 457"+ 2` or `1.5⏨3`.
class NumberReader {
public:
    explicit NumberReader(std::string_view text) : rest(text) {}

    std::optional<long double> read() {
        std::string number = sign();
        const std::string whole = digits();
        const std::string fraction = take(".") ? fraction_digits() : "";
        const bool has_digits = !whole.empty() || !fraction.empty();
        if (!has_digits && rest.rfind("⏨", 0) != 0) return std::nullopt;
        number += has_digits ? whole + "." + fraction : "1";
        const std::string power = exponent();
        if (!has_digits && power.empty()) return std::nullopt;
        return std::strtold((number + power).c_str(), nullptr);
    }

    std::string_view rest;

private:
    bool take(std::string_view start) {
        const bool is_there = rest.substr(0, start.size()) == start;
        if (is_there) rest.remove_prefix(start.size());
        return is_there;
    }

    void skip_blanks() { rest.remove_prefix(std::min(rest.find_first_not_of(' '), rest.size())); }

    std::string sign() {
        const bool is_negative = take("-");
        if (is_negative || take("+")) skip_blanks();
        return is_negative ? "-" : "";
    }

    std::string digits() {
        std::string found;
        for (; !rest.empty() && is_digit(rest.front()); rest.remove_prefix(1)) {
            found += rest.front();
        }
        return found;
    }

    /// Some layouts print a fraction in groups of three to five digits: `.123 456 7`.
    std::string fraction_digits() {
        std::string all = digits();
        const std::size_t size = all.size();
        for (NumberReader next = *this; size >= 3 && size <= 5 && next.take(" "); *this = next) {
            const std::string group = next.digits();
            const bool starts_number = next.rest.rfind('.', 0) == 0;
            const bool may_be_short = all.size() > size || !NumberReader(next).exponent().empty();
            const bool fits = group.size() == size || (group.size() < size && may_be_short);
            if (group.empty() || starts_number || !fits || all.size() % size != 0) break;
            all += group;
        }
        return all;
    }

    std::string exponent() {
        for (const std::string_view ten : {"e", "E", "⏨", "₁₀", "\"", "'", "@", "?", "#", "&"}) {
            NumberReader next = *this;
            // Only the Elliotts put a blank before their ten.
            if (ten == "@" || ten == "?") next.take(" ");
            if (!next.take(ten)) continue;
            if (!is_letter(ten.front())) next.skip_blanks();
            const std::string minus = next.sign();
            const std::string power = next.digits();
            if (power.empty()) continue;
            *this = next;
            return ("e" + minus).append(power);
        }
        return "";
    }
};

class Output {
public:
    explicit Output(const char* path) : path_(path) {
        std::ifstream file(path, std::ios::binary);
        is_readable = file.is_open();
        for (std::string line; std::getline(file, line);) {
            lines_.push_back(line);
            split(line);
        }
    }

    /// Shows the line of an item, and the item, also if the output ends before it.
    void show(const char* title, std::size_t index) const {
        if (index >= items.size()) {
            std::cout << path_ << ":" << lines_.size() << ": " << title << " nothing more\n";
            return;
        }
        const Item& item = items[index];
        std::cout << path_ << ":" << item.line << ": " << title << " " << item.text << "\n    "
                  << lines_[item.line - 1] << "\n";
    }

    bool is_readable;
    std::vector<Item> items;

private:
    void split(std::string_view line) {
        while (true) {
            line.remove_prefix(std::min(line.find_first_not_of(" \t\r\f"), line.size()));
            if (line.empty()) return;
            NumberReader reader(line);
            const std::optional<long double> number = reader.read();
            std::size_t size = number ? line.size() - reader.rest.size() : 1;
            while (!number && size < line.size() && is_in_word(line[0]) && is_in_word(line[size])) {
                ++size;
            }
            items.push_back({std::string(line.substr(0, size)), number, lines_.size()});
            line.remove_prefix(size);
        }
    }

    static bool is_in_word(char c) { return is_letter(c) || static_cast<unsigned char>(c) > 127; }

    std::string path_;
    std::vector<std::string> lines_;
};

bool agree(const Item& expected, const Item& printed, long double relative, long double absolute) {
    if (expected.text == printed.text) return true;
    if (!expected.number || !printed.number) return false;
    const long double difference = std::abs(*expected.number - *printed.number);
    return difference <= absolute || difference <= relative * std::abs(*expected.number);
}

std::optional<long double> tolerance_in(const char* word) {
    char* end = nullptr;
    const long double tolerance = std::strtold(word, &end);
    return end != word && *end == '\0' && tolerance >= 0 ? std::optional(tolerance) : std::nullopt;
}

}  // namespace

int main(int count, char** words) {
    const auto relative = count == 5 ? tolerance_in(words[3]) : std::nullopt;
    const auto absolute = count == 5 ? tolerance_in(words[4]) : std::nullopt;
    if (!relative || !absolute) {
        std::cout << "This takes two files and two tolerances, which are numbers such as 1e-9.\n";
        return 2;
    }
    const Output expected(words[1]);
    const Output printed(words[2]);
    if (!expected.is_readable || !printed.is_readable) {
        std::cout << "Cannot read " << words[expected.is_readable ? 2 : 1] << "\n";
        return 2;
    }
    const auto [wanted, got] = std::mismatch(
        expected.items.begin(), expected.items.end(), printed.items.begin(), printed.items.end(),
        [&](const Item& a, const Item& b) { return agree(a, b, *relative, *absolute); });
    if (wanted == expected.items.end() && got == printed.items.end()) return 0;
    const auto index = static_cast<std::size_t>(wanted - expected.items.begin());
    expected.show("expected", index);
    printed.show("printed", index);
    return 1;
}
