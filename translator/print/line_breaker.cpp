#include "print/line_breaker.hpp"

#include <vector>

namespace a60tocpp::print {
namespace {

constexpr std::size_t deepest_column = page_width * 2 / 3;

/// Fills each line as far as the next piece fits, preferring the breaks of outer groups.
class LineBreaker {
public:
    LineBreaker(const Document& statement, std::size_t indent)
        : items_(statement.items()), bodies_{{indent, 0, true}} {}

    std::string run() {
        start_line(bodies_.back().base);
        for (std::size_t i = 0; i < items_.size(); ++i) {
            switch (const Document::Item item = items_[i]; item.mark) {
            case Mark::open: open_group(i); break;
            case Mark::close: groups_.pop_back(); break;
            case Mark::space: space_or_break(i); break;
            case Mark::arm:
                groups_.back().is_broken ? new_line(groups_.back().align) : put(' ');
                break;
            case Mark::seam:
                if (groups_.back().is_broken) continue_string();
                break;
            case Mark::body: open_body(i); break;
            case Mark::body_end: close_body(); break;
            case Mark::new_line:
                new_line(bodies_.back().base +
                         indent_width * static_cast<unsigned char>(item.value));
                break;
            case Mark::character: put(item.value);
            }
        }
        return std::move(out_);
    }

private:
    /// A body is the statement itself, or the body of a lambda in it.
    struct Body {
        std::size_t base;          // the indentation of its statements
        std::size_t outer_indent;  // the indentation of its closing brace
        bool has_own_lines;
    };

    struct Group {
        std::size_t align;
        bool is_broken;
    };

    enum class Until { first_break, break_of_this_group, end_of_group };
    enum class Lambdas { in_line, on_own_lines };

    /// Whether the text from `from`, up to where the line may next be broken, fits at `column`.
    [[nodiscard]] bool fits(std::size_t column, std::size_t from, Until until,
                            Lambdas lambdas = Lambdas::in_line) const {
        int level = 0;
        int bodies = 0;
        bool has_left_group = false;
        for (std::size_t i = from; i < items_.size() && column <= page_width; ++i) {
            const Mark c = items_[i].mark;
            if (c == Mark::open || c == Mark::close) {
                level += c == Mark::open ? 1 : -1;
                has_left_group = has_left_group || level < 0;
                continue;
            }
            if (c == Mark::new_line) return bodies == 0;
            if (c == Mark::body && (lambdas == Lambdas::on_own_lines || has_left_group)) break;
            if (c == Mark::body_end && bodies == 0 && bodies_.back().has_own_lines) break;
            if (c == Mark::body || (c == Mark::body_end && bodies > 0)) {
                bodies += c == Mark::body ? 1 : -1;
            }
            if ((c == Mark::space || c == Mark::arm || c == Mark::seam) && bodies == 0 &&
                (until == Until::first_break || has_left_group ||
                 (until == Until::break_of_this_group && level == 0))) {
                break;
            }
            column += c != Mark::seam && takes_column(items_[i].value) ? 1 : 0;
        }
        return column <= page_width;
    }

    [[nodiscard]] std::size_t hanging_indent() const {
        return std::min(indent_ + indent_width, deepest_column);
    }

    /// A group that starts far to the right, and does not fit there, moves to a line of its own.
    void open_group(std::size_t at) {
        const std::size_t hanging = hanging_indent();
        const bool after_opening =
            !out_.empty() && std::string_view("({ ").find(out_.back()) != std::string_view::npos;
        if (after_opening && column_ > hanging + indent_width &&
            !fits(column_, at + 1, Until::end_of_group, Lambdas::on_own_lines) &&
            (column_ > page_width * 3 / 5 ||
             !fits(column_, at + 1, Until::first_break, Lambdas::on_own_lines))) {
            new_line(hanging);
        }
        const bool hangs = column_ > deepest_column || column_ == bodies_.back().base;
        groups_.push_back({hangs ? hanging : column_, !fits(column_, at + 1, Until::end_of_group)});
    }

    void continue_string() {
        put('"');
        new_line(groups_.back().align);
        put('"');
        ends_long_string_ = true;
    }

    void space_or_break(std::size_t at) {
        const std::size_t align = groups_.empty() ? hanging_indent() : groups_.back().align;
        const auto fits_at = [&](std::size_t column, Lambdas lambdas) {
            return fits(column, at + 1, Until::break_of_this_group, lambdas);
        };
        const bool stays =
            fits_at(column_ + 1, Lambdas::in_line) || column_ <= align + indent_width ||
            (!fits_at(align, Lambdas::in_line) && fits_at(column_ + 1, Lambdas::on_own_lines));
        stays && !ends_long_string_ ? put(' ') : new_line(align);
    }

    void open_body(std::size_t at) {
        const bool in_line = fits(column_, at, Until::first_break);
        bodies_.push_back({in_line ? bodies_.back().base : hanging_indent(), indent_, !in_line});
        in_line ? put(' ') : new_line(bodies_.back().base);
        groups_.push_back({bodies_.back().base + indent_width, false});
    }

    void close_body() {
        const Body body = bodies_.back();
        bodies_.pop_back();
        groups_.pop_back();
        body.has_own_lines ? new_line(body.outer_indent) : put(' ');
    }

    void put(char c) {
        out_ += c;
        column_ += takes_column(c) ? 1 : 0;
    }

    void new_line(std::size_t indent) {
        out_.erase(out_.find_last_not_of(' ') + 1);
        out_ += '\n';
        start_line(indent);
    }

    void start_line(std::size_t indent) {
        out_.append(indent, ' ');
        column_ = indent_ = indent;
        ends_long_string_ = false;
    }

    const std::vector<Document::Item>& items_;
    std::vector<Body> bodies_;
    std::vector<Group> groups_;
    std::string out_;
    std::size_t column_ = 0;
    std::size_t indent_ = 0;
    bool ends_long_string_ = false;  // nothing else follows on such a line
};

}  // namespace

std::string break_lines(const Document& statement, std::size_t indent) {
    return LineBreaker(statement, indent).run();
}

}  // namespace a60tocpp::print
