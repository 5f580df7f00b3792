#include "python/stubs.hpp"

#include <boost/algorithm/string/join.hpp>

namespace a60tocpp::python {
namespace {

// The underscores keep these names apart from those of the routines.
constexpr std::string_view stub_heading = R"(import builtins as _b
import typing as _t

import numpy as _np
import numpy.typing as _npt

_Reals = _npt.NDArray[_np.float64]
_Integers = _npt.NDArray[_np.int64]
_Booleans = _npt.NDArray[_np.bool_]

class Fault(_b.RuntimeError): ...
class Jump(_b.Exception): ...

class view:
    def __init__(self, array: _npt.ArrayLike, /, *lower: _b.int) -> None: ...

)";

std::string hint_for(const cpp::Type& type);

std::string hint_for_callable(const cpp::Type& signature, const std::string& result) {
    std::vector<std::string> parameters;
    for (auto type = signature.arguments.begin() + 1; type != signature.arguments.end(); ++type) {
        parameters.push_back(hint_for(*type));
    }
    return "_t.Callable[[" + boost::join(parameters, ", ") + "], " + result + "]";
}

/// Gives the type of what Python gets for a C++ value.
std::string hint_for(const cpp::Type& type) {
    if (type.is(Library::name)) return hint_for(type.arguments.front());
    if (type.is(Library::string)) return "_b.str";
    if (type.is(Library::function)) {
        return "_t.Callable[..., " + hint_for(type.arguments.front().arguments.front()) + "]";
    }
    const cpp::Type::Form form = type.is_array() ? type.arguments.front().form : type.form;
    if (form == cpp::Type::Form::nothing) return "None";
    if (form == cpp::Type::Form::boolean) return type.is_array() ? "_Booleans" : "_b.bool";
    if (form == cpp::Type::Form::integer) return type.is_array() ? "_Integers" : "_b.int";
    return type.is_array() ? "_Reals" : "_b.float";
}

std::string hint_for(const Parameter& parameter) {
    const cpp::Type& type = *parameter.type;
    if (parameter.kind == Parameter::Kind::array) {
        return (parameter.is_changed_array() ? hint_for(type) : "_npt.ArrayLike") + " | view";
    }
    if (parameter.kind == Parameter::Kind::number || parameter.kind == Parameter::Kind::string) {
        return hint_for(type);
    }
    const cpp::Type& signature = type.arguments.front();
    const std::string value = hint_for(signature.arguments.front());
    if (parameter.kind == Parameter::Kind::number_or_callable) {
        return value + " | _t.Callable[[], " + value + "] | " + hint_for_callable(signature, value);
    }
    // A callback may also return what it is to set.
    return hint_for_callable(signature,
                             value == "None" ? "_b.object" : value + " | _b.tuple[_t.Any, ...]");
}

std::string stub_of(const Routine& routine) {
    std::vector<std::string> parameters;
    std::vector<std::string> results;
    if (routine.has_value()) results.push_back(hint_for(routine.definition->function->result));
    for (const Parameter& parameter : routine.parameters) {
        if (parameter.is_passed) parameters.push_back(parameter.name + ": " + hint_for(parameter));
        if (parameter.is_returned) results.push_back(hint_for(parameter));
    }
    const std::string all = boost::join(results, ", ");
    const std::string ending = ") -> " +
                               (results.empty()       ? "None"
                                : results.size() == 1 ? all
                                                      : "_b.tuple[" + all + "]") +
                               ": ...\n";
    const std::string start = "def " + routine.name + "(";
    const std::string one_line = start + boost::join(parameters, ", ") + ending;
    constexpr std::size_t width = 100;
    return one_line.size() <= width || parameters.empty()
               ? one_line
               : start + "\n    " + boost::join(parameters, ",\n    ") + ",\n" + ending;
}

}  // namespace

std::string stubs_of(const std::vector<Header>& headers) {
    std::string variables;
    for (const Header& header : headers) {
        for (const Variable& variable : header.variables) {
            variables += "\n    " + variable.name + ": " + hint_for(variable.declared->type);
        }
    }
    std::string text = std::string(stub_heading) +
                       "class _Variables:" + (variables.empty() ? " ..." : variables) +
                       "\n\nvariables: _Variables\n\n";
    for (const Header& header : headers) {
        for (const Routine& routine : header.routines) {
            if (routine.obstacle.empty()) text += stub_of(routine);
        }
    }
    return text;
}

}  // namespace a60tocpp::python
