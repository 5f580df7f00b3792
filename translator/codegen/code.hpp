// Lines of C++ on their way to being laid out.
#pragma once

#include <list>
#include <string>
#include <vector>

#include "semantics/program.hpp"

namespace a60tocpp {

/// Marks in the text of a line. A user's strings and comments never hold control characters here.
namespace mark {
inline constexpr char open = '\x01';  // a group, whose continuation lines align with its start
inline constexpr char close = '\x02';
inline constexpr char space = '\x03';  // a blank, or a place to break the line
inline constexpr char body = '\x04';   // of a lambda, which gets lines of its own if it needs them
inline constexpr char body_end = '\x05';
}  // namespace mark

inline std::string group(const std::string& text) { return mark::open + text + mark::close; }

/// "a, b, c" as a group.
std::string comma_list(const std::vector<std::string>& items);

std::string without_marks(const std::string& text);

struct Line {
    enum class Kind : std::uint8_t { code, directive, comment, label, blank };

    Kind kind = Kind::code;
    int depth = 0;
    std::string text;
    std::string remark = {};  // a comment at its end
    Location at = {};
    const Quantity* label = nullptr;  // such a line is dropped if no goto names it
};

class Code {
public:
    Location at;  // of the ALGOL that the next lines come from

    void line(std::string text) { add(Line::Kind::code, std::move(text)); }
    void comment(std::string text) { add(Line::Kind::comment, std::move(text)); }
    void directive(std::string text) { add(Line::Kind::directive, std::move(text)); }
    void blank() { add(Line::Kind::blank, ""); }
    void label(const std::string& name, const Quantity* only_if_used = nullptr,
               const std::string& statement = "");

    /// "head {"
    void open(const std::string& head);

    /// "}tail"
    void close(const std::string& tail = "");

    /// "} head {"
    void reopen(const std::string& head);

    /// Adds a comment to the last line, if that is code and has none.
    bool add_remark(const std::string& text);

    /// A comment for the next line if that closes a brace, and otherwise a line of its own.
    void remark_on_closing(std::string text) { closing_remark_ = std::move(text); }

    [[nodiscard]] bool has_closing_remark() const { return !closing_remark_.empty(); }

    void append(Code other);

    [[nodiscard]] bool empty() const { return lines_.empty(); }
    [[nodiscard]] const std::list<Line>& lines() const { return lines_; }

    /// As the body of a lambda inside an expression, with its braces.
    [[nodiscard]] std::string as_braced_text() const;

private:
    void add(Line::Kind kind, std::string text);

    std::list<Line> lines_;  // spliced from buffer to buffer
    int depth_ = 0;
    std::string closing_remark_;
};

}  // namespace a60tocpp
