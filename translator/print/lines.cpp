#include "print/lines.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

namespace a60tocpp::print {

void Lines::add(Line::Kind kind, Document code, std::string text) {
    if (kind == Line::Kind::closing) {
        text = std::exchange(closing_remark_, {});
    } else if (!closing_remark_.empty()) {
        comment(std::exchange(closing_remark_, {}));
    }
    const bool has_origin =
        follows_source && (kind == Line::Kind::code || kind == Line::Kind::label);
    lines_.push_back({kind, static_cast<int>(openings_.size()), std::move(code), std::move(text),
                      at, has_origin ? Origin{at, {}} : Origin()});
}

void Lines::comment(std::string text, std::optional<Location> written_at, Line::Kind kind) {
    add(kind, {}, std::move(text));
    lines_.back().origin.first = written_at;
}

void Lines::open(Document head) {
    head << (head.items().empty() ? "{" : " {");
    line(std::move(head));
    openings_.push_back(lines_.back().origin);
}

/// A closing brace has the origin of its opening brace, unless it has a condition of its own, as in
/// `} while (c);`.
void Lines::close(const Document& tail) {
    const Origin origin = lines_.back().at == at ? openings_.back() : Origin{at, {}};
    openings_.pop_back();
    add(Line::Kind::closing, Document("}") << tail, "");
    lines_.back().origin = origin;
}

void Lines::reopen(const Document& head) {
    // After "} else {" the comment would seem to be about what follows.
    if (!closing_remark_.empty()) comment(std::exchange(closing_remark_, {}));
    close(Document(" ") << head << " {");
    openings_.push_back(lines_.back().origin);
}

bool Lines::add_remark(const std::string& text) {
    if (lines_.empty() || lines_.back().kind > Line::Kind::closing || !lines_.back().text.empty()) {
        return false;
    }
    lines_.back().text = text;
    return true;
}

/// Moves whichever of the two lists is shorter, to save time.
void Lines::append(Lines other) {
    if (lines_.size() >= other.lines_.size()) {
        std::move(other.lines_.begin(), other.lines_.end(), std::back_inserter(lines_));
    } else {
        std::move(lines_.rbegin(), lines_.rend(), std::front_inserter(other.lines_));
        lines_ = std::move(other.lines_);
    }
}

void Lines::write_braced(Document& out) const {
    constexpr int deepest = 8;
    out << "{" << Mark::body;
    for (const Line& line : lines_) {
        if (&line != &lines_.front()) {
            out << Document::Item{Mark::new_line, static_cast<char>(std::min(line.depth, deepest))};
        }
        out << line.code;
    }
    out << Mark::body_end << "}";
}

}  // namespace a60tocpp::print
