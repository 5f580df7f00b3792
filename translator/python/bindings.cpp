#include "python/bindings.hpp"

#include <boost/algorithm/string/join.hpp>

#include <functional>
#include "print/line_breaker.hpp"
#include "print/literals.hpp"

namespace a60tocpp::python {
namespace {

using print::Document;
using TypeForm = cpp::Type::Form;

std::string text_of(const cpp::Type& type) {
    std::vector<std::string> arguments;
    arguments.reserve(type.arguments.size());
    for (const cpp::Type& argument : type.arguments) arguments.push_back(text_of(argument));
    std::string text = type.is_const ? "const " : "";
    switch (type.form) {
    case TypeForm::nothing: text += "void"; break;
    case TypeForm::integer: text += "integer"; break;
    case TypeForm::real: text += "real"; break;
    case TypeForm::boolean: text += "bool"; break;
    case TypeForm::rank: text += type.rank == 0 ? "any_rank" : std::to_string(type.rank); break;
    case TypeForm::signature:
        text += arguments.front();
        arguments.erase(arguments.begin());
        text += "(" + boost::join(arguments, ", ") + ")";
        break;
    case TypeForm::library:
        text += item_of(type.library).name;
        if (!arguments.empty()) text += "<" + boost::join(arguments, ", ") + ">";
        break;
    case TypeForm::deduced:
    case TypeForm::parameter: unhandled("Type::Form");
    }
    return text + (type.is_reference ? "&" : "");
}

/// Gives `real` for `const real&` and for `Name<real>`.
std::string number_type_of(const cpp::Type& type) {
    return text_of({type.is_number_or_bool() ? type.form : type.arguments.front().form});
}

template <class Numbers>
std::string appended(const Numbers& numbers) {
    std::string text;
    for (const auto number : numbers) text += ", " + std::to_string(number);
    return text;
}

std::string type_in_binding(const Parameter& parameter) {
    const cpp::Type& type = *parameter.type;
    switch (parameter.kind) {
    case Parameter::Kind::number: return number_type_of(type);
    case Parameter::Kind::array:
        return (parameter.is_changed_array() ? "Changed<" : "Read<") + number_type_of(type) + ", " +
               text_of(type.arguments.back()) + appended(parameter.lower_bounds()) + ">";
    case Parameter::Kind::callable:
        return "const Callback<" + text_of(type.arguments.front()) +
               appended(parameter.contract->fills) + ">&";
    case Parameter::Kind::number_or_callable:
        return "const NumberOr<" + text_of(type.arguments.front()) + ">&";
    case Parameter::Kind::string: return "const std::string&";
    case Parameter::Kind::label: return "Label";
    }
    unhandled("Parameter::Kind");
}

Document listed(const std::string& opening, const std::vector<std::string>& items,
                const std::string& closing) {
    Document out(opening);
    out.list(items, [&](const std::string& item) {
        out << print::Mark::open;
        for (std::size_t i = 0; i < item.size(); ++i) {
            const bool follows_comma = i > 0 && item[i - 1] == ',';
            follows_comma ? out << print::Mark::space : out << item.substr(i, 1);
        }
        out << print::Mark::close;
    });
    return out << closing;
}

/// Gives `text` of each parameter that `is_wanted` accepts.
template <class Predicate, class Text>
std::vector<std::string> each(const Routine& routine, Predicate is_wanted, Text text) {
    std::vector<std::string> texts;
    for (const Parameter& parameter : routine.parameters) {
        if (std::invoke(is_wanted, parameter)) texts.push_back(std::invoke(text, parameter));
    }
    return texts;
}

Document call_of(const Routine& routine, const std::string& name_space) {
    const auto argument = [](const Parameter& p) {
        return p.kind == Parameter::Kind::string
                   ? "String(" + p.variable + ".data(), " + p.variable + ".size())"
                   : p.variable;
    };
    Document call = listed("::" + name_space + "::" + routine.definition->name->name + "(",
                           each(
                               routine, [](const Parameter&) { return true; }, argument),
                           ")");
    const auto labels = each(
        routine, [](const Parameter& p) { return p.kind == Parameter::Kind::label; },
        &Parameter::variable);
    if (labels.empty()) return call;
    return Document("jumping([&] { return ") << call << "; }, " + boost::join(labels, ", ") + ")";
}

std::vector<Document> body_of(const Routine& routine, const std::string& name_space) {
    std::vector<Document> statements;
    const auto is_size = [](const Parameter& p) {
        return p.is_passed && p.kind == Parameter::Kind::number &&
               number_type_of(*p.type) == "integer";
    };
    if (const auto sizes = each(routine, is_size, &Parameter::variable);
        routine.uses_arrays && !sizes.empty()) {
        statements.push_back(listed("check_sizes(", sizes, ");"));
    }
    bool calls_back = false;
    for (const Parameter& p : routine.parameters) {
        calls_back = calls_back || p.kind == Parameter::Kind::callable ||
                     p.kind == Parameter::Kind::number_or_callable;
        if (p.is_passed) continue;
        const bool is_label = p.kind == Parameter::Kind::label;
        statements.emplace_back(type_in_binding(p) + " " + p.variable +
                                (is_label ? "(" + print::quoted_for_cpp(p.name) + ");" : "{};"));
    }
    if (!calls_back) statements.emplace_back("const Unlocked unlocked;");

    std::vector<std::string> results = each(routine, &Parameter::is_returned, &Parameter::variable);
    const std::string lead = !routine.has_value() ? ""
                             : results.empty()    ? "return "
                                                  : "const auto value = ";
    statements.push_back(Document(lead) << call_of(routine, name_space) << ";");
    if (results.empty()) return statements;
    if (routine.has_value()) results.insert(results.begin(), "value");
    statements.push_back(results.size() == 1 ? Document("return " + results[0] + ";")
                                             : listed("return std::tuple(", results, ");"));
    return statements;
}

}  // namespace

std::vector<std::string> help_of(const Routine& routine) {
    std::vector<std::string> lines = routine.comment;
    for (const Parameter& parameter : routine.parameters) {
        const std::vector<std::int64_t> bounds = parameter.lower_bounds();
        if (!bounds.empty()) {
            lines.push_back("The subscripts of " + parameter.name + " start at " +
                            appended(bounds).substr(2) + ".");
        }
        if (parameter.kind == Parameter::Kind::label) {
            lines.push_back("It may raise Jump('" + parameter.name + "').");
        }
    }
    std::vector<std::string> results = each(routine, &Parameter::is_returned, &Parameter::name);
    if (results.empty()) return lines;
    if (routine.has_value()) results.insert(results.begin(), "its value");
    const std::string all = boost::join(results, ", ");
    lines.push_back("It returns " + (results.size() == 1 ? all : "(" + all + ")") + ".");
    return lines;
}

std::string binding_of(const Variable& variable, const std::string& name_space) {
    const std::string find =
        "[]() -> auto& { return ::" + name_space + "::" + variable.declared->name + "; }";
    return print::break_lines(listed("add_variable(",
                                     {"module", print::quoted_for_cpp(variable.name), find}, ");"),
                              print::indent_width) +
           "\n";
}

std::string binding_of(const Routine& routine, const std::string& name_space) {
    constexpr std::size_t step = print::indent_width;
    std::string text;
    const auto add = [&](const Document& line, std::size_t depth) {
        text += print::break_lines(line, depth * step) + "\n";
    };
    add(Document("module.def("), 1);
    add(Document(print::quoted_for_cpp(routine.name) + ","), 2);
    const auto declared = [](const Parameter& p) { return type_in_binding(p) + " " + p.variable; };
    add(listed("[](", each(routine, &Parameter::is_passed, declared), ") {"), 2);
    for (const Document& statement : body_of(routine, name_space)) add(statement, 3);
    add(Document("},"), 2);
    const auto keywords = each(routine, &Parameter::is_passed, [](const Parameter& p) {
        return "arg(" + print::quoted_for_cpp(p.name) + ")";
    });
    if (!keywords.empty()) add(listed(std::string(step, ' '), keywords, ","), 1);
    for (const std::string& line : help_of(routine)) {
        text += std::string(2 * step, ' ') + print::quoted_for_cpp(line + "\n") + "\n";
    }
    return text.insert(text.size() - 1, ");");
}

}  // namespace a60tocpp::python
