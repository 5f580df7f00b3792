#include "print/statements.hpp"

#include <algorithm>
#include <array>
#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/split.hpp>
#include <boost/algorithm/string/trim.hpp>
#include <boost/range/iterator_range_core.hpp>

#include "cpp/build.hpp"
#include "cpp/walk.hpp"
#include "print/expressions.hpp"
#include "print/literals.hpp"

namespace a60tocpp::print {
namespace {

using namespace cpp;
using Position = Block::const_iterator;

bool is_jump(const Statement& s) {
    return s.is<Goto, Break, Continue, Return, Rethrow>() ||
           (s.is<Evaluate>() && s.as<Evaluate>()->never_returns);
}

bool is_code(const Statement& s) { return !s.is<Remark, Blank>(); }

bool holds_lambda(const Statement& s) {
    bool holds = false;
    for_each_lambda(s, [&](const Function&) { holds = true; });
    return holds;
}

/// Gives the `if` that is the block's only code, or else block.end().
Position sole_if(const Block& block) {
    const auto first = std::find_if(block.begin(), block.end(), is_code);
    const bool is_sole = first != block.end() && first->is<If>() &&
                         std::none_of(std::next(first), block.end(), is_code);
    return is_sole ? first : block.end();
}

/// Whether two declarations go on one line, as in `real x = 0, y = 0;`. They do if ALGOL declared
/// them together, or if one assignment sets both to a literal.
bool share_line(const Statement& first, const Statement& second) {
    const auto* const a = first.as<Declare>();
    const auto* const b = second.as<Declare>();
    if (b == nullptr || !(first.at == second.at)) return false;
    const bool start_alike = a->value && b->value
                                 ? a->value->is<Literal>() && same(*a->value, *b->value)
                                 : !a->value && !b->value;
    return start_alike && a->variable->type == b->variable->type && a->storage == b->storage &&
           a->may_be_unused == b->may_be_unused;
}

/// Splits the C++ that a dialect gives for a procedure into lines, indented as the body of a
/// function. The first line may have stood just after the brace, so its own indentation is ignored.
std::vector<std::string> given_lines(const std::string& body) {
    std::vector<std::string> lines;
    const std::string trimmed = boost::trim_right_copy(body);
    boost::split(lines, trimmed, boost::is_any_of("\n"));
    std::size_t margin = SIZE_MAX;
    for (std::size_t i = 1; i < lines.size(); ++i) {
        margin = std::min(margin, lines[i].find_first_not_of(" \t"));
    }
    boost::trim_left(lines[0]);
    for (std::size_t i = 0; i < lines.size(); ++i) {
        if (i > 0) lines[i].erase(0, margin);
        if (!lines[i].empty()) lines[i].insert(0, "    ");
    }
    if (lines[0].empty()) lines.erase(lines.begin());
    return lines;
}

class StatementPrinter {
public:
    StatementPrinter(Lines& lines, LibraryUse& library) : lines_(lines), library_(library) {}

    void block(const Block& statements) { block(statements.begin(), statements.end()); }

    void block(Position next, Position end) {
        while (next != end) {
            const auto first = next++;
            if (is_code(*first)) lines_.at = first->at;
            if (const auto* declare = first->as<Declare>();
                declare != nullptr && lambda_in(*declare) == nullptr) {
                while (next != end && share_line(*first, *next)) ++next;
                lines_.line(std::move(declarations(first, next) << ";"));
            } else if (const auto* target = first->as<Target>()) {
                lines_.label(Document(target->label->name)
                             << (std::none_of(next, end, is_code) ? ":;" : ":"));
            } else if (first->is<Evaluate, Check>() || is_jump(*first)) {
                lines_.line(simple(*first));
            } else {
                std::visit(*this, first->form);
            }
        }
    }

    template <class Simple>
    void operator()(const Simple& /*written_by_block*/) {}

    void operator()(const Blank& /*blank*/) { lines_.blank(); }

    void operator()(const Remark& remark) {
        std::vector<std::string> texts = lines_of(remark.text, remark.column);
        if (texts.size() == 1 && remark.place == Remark::Place::closing) {
            return lines_.remark_on_closing(std::move(texts[0]));
        }
        if (texts.size() == 1 && remark.place == Remark::Place::beside &&
            lines_.add_remark(texts[0])) {
            return;
        }
        const Line::Kind kind =
            remark.place == Remark::Place::doxygen ? Line::Kind::doxygen : Line::Kind::comment;
        for (std::string& text : texts) lines_.comment(std::move(text), remark.written_at, kind);
    }

    void operator()(const Declare& named_lambda) {
        const Lambda& lambda = *lambda_in(named_lambda);
        const Call* const wrapper = named_lambda.value->as<Call>();
        Document head = prefix(named_lambda);
        head << named_lambda.variable->name << " = ";
        if (wrapper != nullptr) head << text(*wrapper->callee) << "(";
        write_head(head, lambda, library_);
        lines_.open(std::move(head));
        block(lambda.function->body);
        lines_.close(Document(wrapper != nullptr ? ");" : ";"));
    }

    void operator()(const If& first) {
        Document head = enclosed("if (", first.condition);
        if (first.otherwise.empty() && write_guard(head, first.then)) return;
        lines_.open(std::move(head));
        block(first.then);
        const Block* rest = &first.otherwise;
        std::vector<boost::iterator_range<Position>> final_remarks;
        for (auto next = sole_if(*rest); next != rest->end(); next = sole_if(*rest)) {
            const If& choice = *next->as<If>();
            lines_.at = next->at;
            lines_.reopen(enclosed("else if (", choice.condition));
            block(rest->begin(), next);
            block(choice.then);
            final_remarks.emplace_back(std::next(next), rest->end());
            rest = &choice.otherwise;
        }
        if (!rest->empty()) lines_.reopen(Document("else"));
        block(*rest);
        for (auto remarks = final_remarks.rbegin(); remarks != final_remarks.rend(); ++remarks) {
            block(remarks->begin(), remarks->end());
        }
        lines_.close();
    }

    void operator()(const Loop& loop) {
        lines_.open(head_of(loop));
        block(loop.body);
        if (loop.kind != Loop::Kind::do_while) return lines_.close();
        lines_.at = loop.test->at;
        lines_.close(enclosed(" while (", *loop.test) << ";");
    }

    void operator()(const Scope& scope) {
        lines_.open({});
        block(scope.body);
        lines_.close();
    }

    void operator()(const Switch& dispatch) {
        lines_.open(enclosed("switch (", dispatch.subject));
        for (const auto& [numbers, body] : dispatch.cases) {
            const auto label_of = [](std::size_t number) {
                return Document(number == 0 ? "default:" : "case " + std::to_string(number) + ":");
            };
            std::for_each(numbers.begin(), numbers.end() - 1,
                          [&](std::size_t number) { lines_.label(label_of(number)); });
            Document label = label_of(numbers.back());
            if (std::any_of(body.begin(), body.end(),
                            [](auto& s) { return s.template is<Declare>(); })) {
                lines_.label(label << " {");
                block(body);
                lines_.label(Document("}"));
            } else if (body.size() == 1 &&
                       body.front().is<Goto, Break, Continue, Return, Evaluate>()) {
                lines_.at = body.front().at;  // a fault here has to name this line
                lines_.label(label << Mark::space << simple(body.front()));
                lines_.add_origin(body.front().at);
            } else {
                lines_.label(std::move(label));
                block(body);
            }
        }
        lines_.close();
    }

    void operator()(const Try& region) {
        lines_.open(Document("try"));
        block(region.body);
        lines_.reopen(Document("catch (const ")
                      << library_.qualified_outside_projects(Library::jump) << "&)");
        block(region.handler);
        lines_.close();
    }

    void operator()(const NamespaceBrace& brace) {
        const std::string head = "namespace " + brace.name;
        lines_.line(Document(brace.opens ? head + " {" : "}"));
        if (!brace.opens) lines_.add_remark(head);
    }

    void operator()(const Define& define) {
        if (!define.template_parameters.empty()) {
            Document out("template <");
            out.list(define.template_parameters,
                     [&](auto* type) { out << "class " << type->name; });
            lines_.line(out << ">");
        }
        if (define.is_stand_in) lines_.directive("#ifndef " + std::string(no_stand_ins));
        Document head(define.may_be_unused ? "[[maybe_unused]] " : "");
        if (define.is_stand_in) head << "[[gnu::weak]] ";
        if (define.is_nodiscard) head << "[[nodiscard]] ";
        if (define.is_static) head << "static ";
        write(head << (define.is_inline ? "inline " : ""), define.function->result, library_);
        write_parameters(head << " " << define.name->name, *define.function, library_);
        if (define.is_prototype && define.given_body == nullptr) return lines_.line(head << ";");
        lines_.open(std::move(head));
        if (define.given_body != nullptr) {
            library_.include(*define.given_includes);
            for (const std::string& line : given_lines(*define.given_body)) lines_.directive(line);
        }
        block(define.function->body);
        lines_.close();
        if (define.is_stand_in) lines_.directive("#endif");
    }

private:
    /// Writes a short guard such as `if (c) break;` on one line. Tells whether it did.
    bool write_guard(Document head, const Block& then) {
        constexpr std::ptrdiff_t widest = 80;
        const auto* const remark = then.size() == 2 ? then.back().as<Remark>() : nullptr;
        const bool has_remark = remark != nullptr && remark->place == Remark::Place::beside;
        if (then.size() != (has_remark ? 2 : 1) || !is_jump(then.front()) ||
            holds_lambda(then.front())) {
            return false;
        }
        head << " " << simple(then.front());
        const auto takes_room = [](Document::Item item) {
            return item.mark != Mark::open && item.mark != Mark::close;
        };
        if (std::count_if(head.items().begin(), head.items().end(), takes_room) > widest) {
            return false;
        }
        lines_.line(std::move(head));
        lines_.add_origin(then.front().at);
        if (has_remark) (*this)(*remark);
        return true;
    }

    Document text(const Expression& e) {
        Document out;
        write(out, e, library_);
        return out;
    }

    Document enclosed(std::string_view opening, const Expression& e) {
        Document out(opening);
        write(out, e, library_);
        out << ")";
        return out;
    }

    /// Gives the text of a statement that holds no other statement, with its semicolon.
    Document simple(const Statement& s) {
        Document out;
        if (const auto* evaluate = s.as<Evaluate>()) {
            const auto* const call = evaluate->expression.as<Call>();
            const Variable* const callee = call != nullptr ? variable_in(*call->callee) : nullptr;
            const bool needs_cast = callee != nullptr && callee->is_nodiscard;
            write(out << (needs_cast ? "static_cast<void>(" : ""), evaluate->expression, library_);
            if (needs_cast) out << ")";
        } else if (const auto* exit = s.as<Return>()) {
            out << "return";
            if (exit->value) write(out << " ", *exit->value, library_);
        } else if (const auto* jump = s.as<Goto>()) {
            out << "goto " << jump->label->name;
        } else if (const auto* check = s.as<Check>()) {
            write_check(out, *check);
        } else if (s.is<Break>()) {
            out << "break";
        } else {
            out << (s.is<Continue>() ? "continue" : "throw");
        }
        out << ";";
        return out;
    }

    void write_check(Document& out, const Check& check) {
        if (check.arrays.size() == 1) {
            write(out << text(check.arrays[0]) << ".check(", check.ranges, library_);
        } else {
            out << library_.qualified(Library::check) << "(" << Mark::open << text(check.ranges[0]);
            for (const Expression& array : check.arrays) out << "," << Mark::space << text(array);
            out << Mark::close;
        }
        out << ")";
    }

    Document prefix(const Declare& declare) {
        constexpr std::array storages{"", "static ", "thread_local ", "inline thread_local "};
        Document out(declare.may_be_unused ? "[[maybe_unused]] " : "");
        write(out << storages[static_cast<std::size_t>(declare.storage)], declare.variable->type,
              library_);
        out << " ";
        return out;
    }

    Document declarations(Position first, Position last) {
        const Declare& leader = *first->as<Declare>();
        Document out = prefix(leader);
        if (leader.value && std::next(first) == last) {
            write(out << leader.variable->name << " = ", *leader.value, library_);
            return out;
        }
        out.list(boost::make_iterator_range(first, last), [&](const Statement& s) {
            const Declare& declare = *s.as<Declare>();
            const Type& type = declare.variable->type;
            out << declare.variable->name;
            if (declare.value) return write(out << " = ", *declare.value, library_);
            if (type.is_scalar()) out << (type.form == Type::Form::boolean ? " = false" : " = 0");
            if (declare.has_empty_braces) out << "{}";
            if (declare.arguments.empty()) return;
            write(out << "(", declare.arguments, library_);
            out << ")";
        });
        return out;
    }

    Document head_of(const Loop& loop) {
        if (loop.kind == Loop::Kind::do_while) return {"do"};
        if (loop.kind == Loop::Kind::while_) {
            return loop.test ? enclosed("while (", *loop.test) : Document("while (true)");
        }
        Document out("for (");
        if (loop.kind == Loop::Kind::range_for) {
            const Declare& declare = *loop.start.front().as<Declare>();
            return out << prefix(declare) << declare.variable->name << " : " << text(*loop.values)
                       << ")";
        }
        out << Mark::open;
        if (!loop.start.empty()) {
            const auto* evaluate = loop.start.front().as<Evaluate>();
            out << (evaluate != nullptr ? text(evaluate->expression)
                                        : declarations(loop.start.begin(), loop.start.end()));
        }
        for (const Box<Expression>* part : {&loop.test, &loop.advance}) {
            out << ";";
            if (*part) write(out << Mark::space, **part, library_);
        }
        return out << Mark::close << ")";
    }

    Lines& lines_;
    LibraryUse& library_;
};

}  // namespace

void write(Lines& lines, const Block& block, LibraryUse& library) {
    lines.follows_source = true;
    StatementPrinter(lines, library).block(block);
    lines.follows_source = false;
}

}  // namespace a60tocpp::print
