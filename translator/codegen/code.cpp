#include "codegen/code.hpp"

#include <algorithm>
#include <utility>

namespace a60tocpp {

std::string comma_list(const std::vector<std::string>& items) {
    std::string text;
    for (const std::string& item : items) {
        if (!text.empty()) (text += ',') += mark::space;
        text += item;
    }
    return group(text);
}

std::string without_marks(const std::string& text) {
    std::string plain;
    for (const char c : text) {
        if (c != mark::open && c != mark::close) {
            plain += c >= mark::space && c <= mark::body_end ? ' ' : c;
        }
    }
    return plain;
}

void Code::add(Line::Kind kind, std::string text) {
    std::string remark = std::exchange(closing_remark_, {});
    const bool closes = kind == Line::Kind::code && text[0] == '}';
    if (!remark.empty() && !closes) {
        lines_.push_back({Line::Kind::comment, depth_, std::exchange(remark, {})});
    }
    lines_.push_back({kind, depth_, std::move(text), std::move(remark), at});
}

void Code::label(const std::string& name, const Quantity* only_if_used,
                 const std::string& statement) {
    add(Line::Kind::label, name + (statement.empty() ? ":" : ":" + (mark::space + statement)));
    lines_.back().label = only_if_used;
}

void Code::open(const std::string& head) {
    line(head.empty() ? "{" : head + " {");
    ++depth_;
}

void Code::close(const std::string& tail) {
    --depth_;
    line("}" + tail);
}

void Code::reopen(const std::string& head) {
    // After "} else {" the comment would seem to be about what follows.
    if (!closing_remark_.empty()) comment(std::exchange(closing_remark_, {}));
    close(" " + head + " {");
    ++depth_;
}

bool Code::add_remark(const std::string& text) {
    if (lines_.empty() || lines_.back().kind != Line::Kind::code || !lines_.back().remark.empty()) {
        return false;
    }
    lines_.back().remark = text;
    return true;
}

void Code::append(Code other) {
    if (other.empty() && other.closing_remark_.empty()) return;
    if (!closing_remark_.empty()) comment(std::exchange(closing_remark_, {}));
    for (Line& line : other.lines_) line.depth += depth_;
    lines_.splice(lines_.end(), other.lines_);
    closing_remark_ = std::move(other.closing_remark_);
}

std::string Code::as_braced_text() const {
    std::string text{'{', mark::body};
    for (const Line& line : lines_) {
        if (&line != &lines_.front()) {
            text += "\n" + std::string(4 * static_cast<std::size_t>(std::min(line.depth, 8)), ' ');
        }
        text += line.text;
    }
    return text += {mark::body_end, '}'};
}

}  // namespace a60tocpp
