#include "print/layout.hpp"

#include <algorithm>
#include <array>

#include "print/line_breaker.hpp"
#include "print/literals.hpp"

namespace a60tocpp::print {
namespace {

constexpr int deepest_indent = 14;

/// Counts how deep each kind of bracket nests. Clang accepts 256 levels, and the support library
/// needs a few of them.
class NestingCheck {
public:
    static constexpr int limit = 250;

    bool accepts(const Document& statement) {
        const std::vector<Document::Item>& code = statement.items();
        bool in_string = false;
        for (std::size_t i = 0; i < code.size(); ++i) {
            if (code[i].mark != Mark::character) continue;
            if (code[i].value == '"') in_string = !in_string;
            if (in_string) {
                if (code[i].value == '\\') ++i;
                continue;
            }
            const std::size_t kind = std::string_view("([{)]}").find(code[i].value);
            if (kind == std::string_view::npos) continue;
            const bool opens = kind < depths_.size();
            int& depth = depths_[kind % depths_.size()];
            depth += opens ? 1 : -1;
            if (depth > limit) return false;
        }
        return true;
    }

private:
    std::array<int, 3> depths_{};
};

class Page {
public:
    explicit Page(const Sources* sources) : sources_(sources) {}

    std::string text;
    std::vector<Origin> origins;
    Origin origin;  // of the next lines

    void add_comment(const std::string& comment, std::size_t indent,
                     std::string_view more_slashes = "") {
        std::size_t room = page_width - indent - more_slashes.size() - 3;
        // The further lines of an item in a list are indented.
        const bool is_item = !more_slashes.empty() && comment.rfind("- ", 0) == 0;
        std::string lead;
        std::string_view rest = comment;
        do {
            std::size_t end = rest.size();
            if (width_of(rest) > room) {
                std::size_t fitting = 0;
                for (std::size_t width = 0; width <= room; ++fitting) {
                    width += takes_column(rest[fitting]) ? 1 : 0;
                }
                const std::size_t blank = rest.rfind(' ', fitting - 1);
                const bool has_word_before =
                    blank != rest.npos && blank > rest.find_first_not_of(' ');
                end = has_word_before ? blank : std::min(rest.find(' ', fitting), rest.size());
            }
            add_text(std::string(indent, ' ').append(more_slashes) +
                     line_comment(lead + std::string(rest.substr(0, end))));
            if (is_item && lead.empty()) room -= (lead = "  ").size();
            rest.remove_prefix(std::min(rest.find_first_not_of(' ', end), rest.size()));
        } while (!rest.empty());
    }

    void add_code(const Line& line, std::size_t indent) {
        std::string laid = break_lines(line.code, indent);
        if (!line.text.empty()) {
            const std::string comment = "  " + line_comment(line.text);
            if (width_of(laid.substr(laid.rfind('\n') + 1) + comment) <= page_width) {
                laid += comment;
            } else {
                add_comment(line.text, indent);
            }
        }
        for (std::size_t start = 0; start < laid.size();) {
            const std::size_t end = std::min(laid.find('\n', start), laid.size());
            if (sources_ != nullptr) direct_to(line.at);
            add_text(std::string_view(laid).substr(start, end - start));
            start = end + 1;
        }
    }

    void add_text(std::string_view line) {
        (text += line) += '\n';
        origins.push_back(origin);
        ++presumed_line_;
    }

private:
    /// Adds a #line directive, unless the compiler already takes the next line to come from `at`.
    void direct_to(Location at) {
        auto [name, line] = (*sources_)[at.file].place_of(at.offset);
        if (name == presumed_name_ && line == presumed_line_) return;
        text += "#line " + std::to_string(line);
        text += name == presumed_name_ ? "\n" : " " + quoted_for_cpp(printable(name)) + "\n";
        origins.emplace_back();
        presumed_name_ = std::move(name);
        presumed_line_ = line;
    }

    const Sources* sources_;
    std::string presumed_name_;
    std::size_t presumed_line_ = 0;
};

}  // namespace

Text lay_out(const Lines& code, const Sources* sources, Diagnostics& diagnostics) {
    const std::deque<Line>& lines = code.lines();
    Page page(sources);
    NestingCheck nesting;
    const Line* previous = nullptr;
    for (auto next = lines.begin(); next != lines.end();) {
        const Line& line = *next++;
        page.origin = line.origin;
        const std::size_t indent =
            indent_width * static_cast<std::size_t>(std::min(line.depth, deepest_indent));
        if (line.kind == Line::Kind::blank) {
            const bool at_edge = previous == nullptr || previous->kind == Line::Kind::blank ||
                                 previous->depth < line.depth || next == lines.end() ||
                                 next->kind == Line::Kind::closing;
            if (at_edge) continue;
            page.add_text("");
        } else if (line.kind == Line::Kind::directive) {
            page.add_text(line.text);
        } else if (line.kind == Line::Kind::comment) {
            page.add_comment(line.text, indent);
        } else if (line.kind == Line::Kind::doxygen) {
            page.add_comment(line.text, indent, "/");
        } else if (nesting.accepts(line.code)) {
            page.add_code(line, line.kind == Line::Kind::label ? indent - indent_width : indent);
        } else {
            diagnostics.error(line.at, "the C++ for this would nest deeper than the limit of " +
                                           std::to_string(NestingCheck::limit) +
                                           " levels that compilers accept");
            return {};
        }
        previous = &line;
    }
    if (previous != nullptr && previous->kind == Line::Kind::blank) {
        page.text.pop_back();
        page.origins.pop_back();
    }
    return {std::move(page.text), std::move(page.origins)};
}

}  // namespace a60tocpp::print
