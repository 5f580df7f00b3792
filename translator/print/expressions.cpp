#include "print/expressions.hpp"

#include <boost/range/iterator_range_core.hpp>

#include "print/literals.hpp"
#include "print/statements.hpp"

namespace a60tocpp::print {
namespace {

using namespace cpp;

/// The levels are listed from the one that binds tightest to the loosest.
enum class Precedence : std::uint8_t {
    primary,
    unary,
    product,
    sum,
    relation,
    conjunction,
    disjunction,
    conditional
};

std::string_view spelling_of(Operator sign) {
    switch (sign) {
    case Operator::none: return "";
    case Operator::plus: return "+";
    case Operator::minus: return "-";
    case Operator::times: return "*";
    case Operator::divide: return "/";
    case Operator::remainder: return "%";
    case Operator::less: return "<";
    case Operator::not_greater: return "<=";
    case Operator::equal: return "==";
    case Operator::not_less: return ">=";
    case Operator::greater: return ">";
    case Operator::not_equal: return "!=";
    case Operator::logical_and: return "&&";
    case Operator::logical_or: return "||";
    case Operator::logical_not: return "!";
    }
    unhandled("Operator");
}

Precedence precedence_of(Operator infix) {
    if (is_additive(infix)) return Precedence::sum;
    if (is_multiplicative(infix)) return Precedence::product;
    if (is_comparison(infix)) return Precedence::relation;
    return infix == Operator::logical_and ? Precedence::conjunction : Precedence::disjunction;
}

/// A unary minus has the precedence of a sum, as in ALGOL. That is safe because -(a * b) and (-a) *
/// b are the same number. An assignment counts as primary, as it stands only where it needs no
/// parentheses.
Precedence precedence_of(const Expression& e) {
    if (const auto* binary = e.as<Binary>()) return precedence_of(binary->sign);
    if (const auto* unary = e.as<Unary>()) {
        return unary->sign == Operator::minus ? Precedence::sum : Precedence::unary;
    }
    return e.is<Conditional>() ? Precedence::conditional : Precedence::primary;
}

/// ALGOL allows words in place of a comma between parameters, as in `f(a) order: (n)`. This keeps
/// them as a comment: `f(a, /* order */ n)`.
void write_delimiter(Document& out, const std::string* words) {
    if (words == nullptr) return;
    out << "/* ";
    for (const std::string& line : lines_of(*words, 0)) {
        const std::size_t first = line.find_first_not_of(' ');
        if (first != line.npos) out << line.substr(first) << " ";
    }
    out << "*/ ";
}

class ExpressionPrinter {
public:
    ExpressionPrinter(Document& out, LibraryUse& library) : out_(out), library_(library) {}

    /// Writes the expression, in parentheses if it binds less tightly than `loosest`.
    void within(const Expression& e, Precedence loosest) {
        write_delimiter(out_, e.comment);
        const Precedence precedence = precedence_of(e);
        if (precedence == Precedence::primary) return std::visit(*this, e.form);
        if (precedence > loosest) out_ << "(";
        out_ << Mark::open;
        std::visit(*this, e.form);
        out_ << Mark::close;
        if (precedence > loosest) out_ << ")";
    }

    void operator()(const Literal& literal) {
        if (literal.kind == Literal::Kind::string) return write_string(out_, literal.text);
        out_ << (literal.kind == Literal::Kind::real
                     ? library_.real_literal(readable_real(literal.text))
                     : literal.text);
    }

    void operator()(const Use& use) {
        const Variable& variable = *use.variable;
        if (!variable.inner_namespace.empty()) out_ << variable.inner_namespace << "::";
        out_ << variable.name;
    }

    void operator()(const LibraryFunction& function) { out_ << library_.function(function); }

    void operator()(const Unary& unary) {
        out_ << spelling_of(unary.sign);
        within(*unary.operand,
               unary.sign == Operator::minus ? Precedence::product : Precedence::primary);
    }

    /// Mixed logical operators and comparisons of comparisons get parentheses, as compilers advise.
    void operator()(const Binary& binary) {
        const Precedence own = precedence_of(binary.sign);
        const Precedence left = precedence_of(*binary.left);
        const Precedence tighter =
            std::min(static_cast<Precedence>(static_cast<int>(own) - 1), Precedence::relation);
        if (left == own && own != Precedence::relation) {
            std::visit(*this, binary.left->form);
        } else {
            const bool is_negation = left == Precedence::unary && own == Precedence::relation;
            within(*binary.left, is_negation ? Precedence::primary : tighter);
        }
        out_ << " " << spelling_of(binary.sign) << Mark::space;
        within(*binary.right, tighter);
    }

    /// A conditional that takes several lines gets one for each arm.
    void operator()(const Conditional& conditional) {
        const bool is_chain = conditional.values.size() > 1;
        for (std::size_t i = 0; i < conditional.values.size(); ++i) {
            within(conditional.conditions[i], Precedence::disjunction);
            out_ << (is_chain ? Mark::space : Mark::arm) << "? ";
            within(conditional.values[i], Precedence::disjunction);
            out_ << Mark::arm << ": ";
        }
        within(*conditional.otherwise, Precedence::disjunction);
    }

    void operator()(const Assignment& assignment) {
        const std::string_view sign = spelling_of(assignment.sign);
        if (!assignment.value) out_ << sign << sign;
        within(*assignment.target, Precedence::primary);
        if (!assignment.value) return;
        out_ << " " << sign << "= ";
        within(*assignment.value, Precedence::conditional);
    }

    void operator()(const Call& call) {
        if (call.marks_its_site) {
            out_ << "(" << library_.qualified({"detail::CallSite", "fault"}) << "(), ";
        }
        if (call.names_only_callee) out_ << "(";
        within(*call.callee, Precedence::primary);
        if (call.names_only_callee) out_ << ")";
        enclose("(", call.arguments, ")");
        if (call.marks_its_site) out_ << ")";
    }

    void operator()(const Member& member) {
        within(*member.object, Precedence::primary);
        out_ << "." << member.name;
        if (!member.template_argument) return;
        write(out_ << "<", *member.template_argument, library_);
        out_ << ">";
    }

    void operator()(const Index& index) {
        within(*index.array, Precedence::primary);
        out_ << "[";
        within(*index.subscript, Precedence::conditional);
        out_ << "]";
    }

    void operator()(const Braces& braces) {
        if (braces.type) write(out_, *braces.type, library_);
        enclose("{", braces.items, "}");
    }

    void operator()(const Conversion& conversion) {
        const bool discards = conversion.type->form == Type::Form::nothing;
        write(out_ << (discards ? "static_cast<" : ""), *conversion.type, library_);
        enclose(discards ? ">(" : "(", conversion.arguments, ")");
    }

    void operator()(const Lambda& lambda) {
        write_head(out_, lambda, library_);
        Lines body;
        write(body, lambda.function->body, library_);
        body.write_braced(out_ << " ");
    }

private:
    void enclose(std::string_view open, const std::vector<Expression>& items,
                 std::string_view close) {
        write(out_ << open, items, library_);
        out_ << close;
    }

    Document& out_;
    LibraryUse& library_;
};

}  // namespace

void write(Document& out, const Type& type, LibraryUse& library) {
    const auto write_type = [&](const Type& argument) { write(out, argument, library); };
    if (type.is_const) out << "const ";
    switch (type.form) {
    case Type::Form::nothing: out << "void"; break;
    case Type::Form::integer: out << library.integer_type(); break;
    case Type::Form::real: out << library.real_type(); break;
    case Type::Form::boolean: out << "bool"; break;
    case Type::Form::deduced: out << "auto"; break;
    case Type::Form::parameter: out << type.parameter->name; break;
    case Type::Form::rank:
        out << (type.rank == 0 ? library.qualified_outside_projects(Library::any_rank)
                               : std::to_string(type.rank));
        break;
    case Type::Form::signature:
        write_type(type.arguments.front());
        (out << "(").list(boost::make_iterator_range(type.arguments).advance_begin(1), write_type);
        out << ")";
        break;
    case Type::Form::library:
        out << library.qualified_outside_projects(type.library);
        for (const Type& argument : type.arguments) {
            out << (&argument == &type.arguments.front() ? "<" : ", ");
            write_type(argument);
        }
        if (!type.arguments.empty()) out << ">";
    }
    if (type.is_reference) out << "&";
}

void write(Document& out, const Expression& expression, LibraryUse& library) {
    ExpressionPrinter(out, library).within(expression, Precedence::conditional);
}

void write(Document& out, const std::vector<Expression>& items, LibraryUse& library) {
    out.list(items, [&](const Expression& item) { write(out, item, library); });
}

void write_parameters(Document& out, const Function& function, LibraryUse& library) {
    (out << "(").list(function.parameters, [&](const Parameter& parameter) {
        write_delimiter(out, parameter.comment);
        if (parameter.may_be_unused) out << "[[maybe_unused]] ";
        write(out, parameter.variable->type, library);
        const std::string& name = parameter.variable->name;
        if (parameter.is_named) {
            out << " " + name;
        } else if (!parameter.variable->is_made_up) {
            out << " /*" + name + "*/";
        }
    });
    out << ")";
}

void write_head(Document& out, const Lambda& lambda, LibraryUse& library) {
    const Function& function = *lambda.function;
    out << (lambda.captures ? "[&]" : "[]");
    if (function.states_result || !function.parameters.empty()) {
        write_parameters(out, function, library);
    }
    if (function.states_result) write(out << " -> ", function.result, library);
}

}  // namespace a60tocpp::print
