// Types, and what the tree refers to by identity: variables and labels.
#pragma once

#include "dialect/library.hpp"
#include "source/source_file.hpp"

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace a60tocpp::cpp {

/// Stands for a60::`name`, which a60/`header`.hpp declares.
struct LibraryName {
    constexpr LibraryName(std::string_view name, std::string_view header)
        : name(name), header(header) {}
    constexpr LibraryName(Library known)
        : LibraryName(item_of(known).name, item_of(known).header) {}

    std::string_view name;
    std::string_view header;
};

struct Variable;

struct Type {
    enum class Form : std::uint8_t {
        nothing,
        integer,
        real,
        boolean,
        deduced,    // auto
        parameter,  // a template parameter
        library,    // a class of the support library, with any template `arguments`
        rank,       // an array's number of dimensions, as a template argument; 0 is any
        signature,  // a function type: `arguments` has the result, then the parameters
    };

    Form form = Form::nothing;
    bool is_const = false;
    bool is_reference = false;
    Library library = Library::other;
    std::uint32_t rank = 0;
    Variable* parameter = nullptr;
    std::vector<Type> arguments = {};

    [[nodiscard]] bool is_number_or_bool() const {
        return form == Form::integer || form == Form::real || form == Form::boolean;
    }

    /// A scalar is a number or a bool, and no reference to one.
    [[nodiscard]] bool is_scalar() const { return is_number_or_bool() && !is_reference; }

    template <class... Items>
    [[nodiscard]] bool is(Items... items) const {
        return ((library == items) || ...);
    }

    [[nodiscard]] bool is_array() const {
        return is(Library::array, Library::view, Library::thread_array, Library::own_array);
    }
};

bool operator==(const Type& a, const Type& b);

/// Anything with a name that the output declares, other than a label: a variable, a parameter, a
/// function or a template parameter.
struct Variable {
    std::size_t id = 0;
    std::string name;  // as wanted; the printer numbers it where it would clash
    Type type;
    bool is_made_up = false;           // the translator invented it
    bool is_qualified = false;         // its name starts with a namespace, in which it is declared
    std::string inner_namespace = {};  // keeps a header's helper function from its hosts
    bool is_nodiscard = false;         // it is a function whose result only a cast can discard
    const Location* declared_at = nullptr;  // the place of its name in the ALGOL
};

struct Label {
    std::size_t id = 0;
    std::string name;
    std::string meaning;    // its ALGOL name, if that is worth a comment once the label has gone
    bool is_kept = false;   // its gotos must stay, or the code would nest too deep
    std::size_t jumps = 0;  // the gotos that name it; see tidy/passes.hpp
};

struct Entities {
    std::deque<Variable> variables;
    std::deque<Label> labels;

    Variable& add_variable(std::string name, Type type, bool is_made_up) {
        return variables.emplace_back(
            Variable{variables.size(), std::move(name), std::move(type), is_made_up});
    }
    Label& add_label(std::string name) {
        return labels.emplace_back(Label{labels.size(), std::move(name), ""});
    }
};

/// Joins the two with one underscore, never two: C++ reserves names with two in a row.
inline std::string suffixed(const std::string& name, const std::string& suffix) {
    return name + (name.back() == '_' ? "" : "_") + suffix;
}

inline std::string numbered(const std::string& name, int number) {
    return suffixed(name, std::to_string(number));
}

}  // namespace a60tocpp::cpp
