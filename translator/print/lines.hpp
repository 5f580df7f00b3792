// Lines of C++ on their way to being laid out.
#pragma once

#include <deque>
#include <string>
#include <vector>

#include "print/document.hpp"
#include "print/text.hpp"

namespace a60tocpp::print {

struct Line {
    enum class Kind : std::uint8_t { code, closing, directive, comment, doxygen, label, blank };

    Kind kind = Kind::code;
    int depth = 0;
    Document code;
    std::string text;  // a directive, a comment line, or the comment that follows `code`
    Location at;
    Origin origin;
};

class Lines {
public:
    Location at;                  // the place in the ALGOL that the next lines come from
    bool follows_source = false;  // false for includes, namespaces and other lines with no ALGOL

    void line(Document code) { add(Line::Kind::code, std::move(code), ""); }
    void label(Document code) { add(Line::Kind::label, std::move(code), ""); }
    void comment(std::string text, std::optional<Location> written_at = {},
                 Line::Kind kind = Line::Kind::comment);
    void directive(std::string text) { add(Line::Kind::directive, {}, std::move(text)); }
    void blank() { add(Line::Kind::blank, {}, ""); }

    /// Adds the line "head {".
    void open(Document head);
    /// Adds the line "}tail".
    void close(const Document& tail = {});
    /// Adds the line "} head {".
    void reopen(const Document& head);

    /// Notes that the last line holds a second ALGOL statement, as `if (c) break;` does.
    void add_origin(Location second) { lines_.back().origin.second = second; }

    /// Adds a comment to the last line, if that is code and has none.
    bool add_remark(const std::string& text);
    /// Puts a comment after the next line if that closes a brace. Otherwise the comment gets a line
    /// of its own.
    void remark_on_closing(std::string text) { closing_remark_ = std::move(text); }

    void append(Lines other);

    [[nodiscard]] const std::deque<Line>& lines() const { return lines_; }

    /// Writes the lines, within braces, as the body of a lambda inside an expression.
    void write_braced(Document& out) const;

private:
    void add(Line::Kind kind, Document code, std::string text);

    std::deque<Line> lines_;
    std::vector<Origin> openings_;  // of the braces that are open
    std::string closing_remark_;
};

}  // namespace a60tocpp::print
