// How a routine of a port looks from Python.
#pragma once

#include "analysis/facts.hpp"
#include "cpp/tree.hpp"

namespace a60tocpp::python {

struct Parameter {
    enum class Kind : std::uint8_t { number, array, callable, number_or_callable, string, label };

    Kind kind;
    const cpp::Type* type;  // as the C++ routine declares it
    const ParameterContract* contract;
    std::string name;      // in Python
    std::string variable;  // in the binding's C++
    bool is_passed = true;
    bool is_returned = false;

    /// Of an array, this is the first subscript of each dimension. It is empty if all are 1.
    [[nodiscard]] std::vector<std::int64_t> lower_bounds() const;
    [[nodiscard]] bool is_changed_array() const;
};

struct Routine {
    const cpp::Define* definition;
    std::string name;  // in Python
    std::vector<Parameter> parameters = {};
    std::vector<std::string> comment = {};  // the lines of the header's comment
    bool uses_arrays = false;               // it or a routine that it calls has subscripts

    /// This says why the routine cannot be bound. It is empty if it can.
    std::string obstacle = {};

    [[nodiscard]] bool has_value() const {
        return definition->function->result.form != cpp::Type::Form::nothing;
    }
};

struct Variable {
    const cpp::Variable* declared;
    std::string name;  // in Python
};

/// What one header declares.
struct Header {
    const cpp::File* file;
    std::vector<Routine> routines = {};
    std::vector<Variable> variables = {};
};

std::vector<Header> headers_of(const cpp::Output& output, const Facts& facts);

bool is_keyword(std::string_view name);

}  // namespace a60tocpp::python
