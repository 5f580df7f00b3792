// The C++ expressions that we emit. Precedence is in the shape of the tree.
//
// The order in which operands are evaluated never matters, except where C++ fixes that order. The
// lowering sees to this, and the passes rely on it.
#pragma once

#include <variant>

#include "cpp/box.hpp"
#include "cpp/entities.hpp"
#include "source/internal_error.hpp"
#include "source/source_file.hpp"

namespace a60tocpp::cpp {

struct Expression;
struct Function;

enum class Operator : std::uint8_t {
    none,
    plus,
    minus,
    times,
    divide,
    remainder,
    less,
    not_greater,
    equal,
    not_less,
    greater,
    not_equal,
    logical_and,
    logical_or,
    logical_not,
};

inline bool is_additive(Operator sign) { return sign == Operator::plus || sign == Operator::minus; }

inline bool is_multiplicative(Operator sign) {
    return sign == Operator::times || sign == Operator::divide || sign == Operator::remainder;
}

inline bool is_comparison(Operator sign) {
    return sign == Operator::less || sign == Operator::not_greater || sign == Operator::equal ||
           sign == Operator::not_less || sign == Operator::greater || sign == Operator::not_equal;
}

struct Literal {
    enum class Kind : std::uint8_t { integer, real, boolean, string };

    Kind kind;
    std::string text;  // a number without its sign, true, false, or the bytes of a string
};

struct Use {
    Variable* variable;
    bool may_be_assigned = false;  // passed by reference to something that may assign to it
};

struct LibraryFunction {
    LibraryName name;
    bool may_be_imported = true;  // a using-declaration may shorten its name
    bool is_standard = false;     // it is std::`name` of <`header`>, and not the support library's
    bool is_foreign = false;      // a dialect names it in full, and its header with quotes or <>
};

struct Unary {
    Operator sign;
    Box<Expression> operand;
};

struct Binary {
    Operator sign;
    Box<Expression> left;
    Box<Expression> right;
};

/// c1 ? v1 : c2 ? v2 : otherwise
struct Conditional {
    std::vector<Expression> conditions;
    std::vector<Expression> values;
    Box<Expression> otherwise;
};

/// `target = value`, `target += value`, or without a value `++target`.
struct Assignment {
    Operator sign;
    Box<Expression> target;
    Box<Expression> value;
};

struct Call {
    Box<Expression> callee;
    std::vector<Expression> arguments;
    bool names_only_callee = false;  // written (f)(x), to turn off argument-dependent lookup
    bool marks_its_site = false;  // written (CallSite(), f(x)), so that a fault within f names it
};

struct Member {
    Box<Expression> object;
    std::string_view name;
    Box<Type> template_argument = {};
};

/// array[subscript], which checks nothing.
struct Index {
    Box<Expression> array;
    Box<Expression> subscript;
};

/// {a, b}, or T{a}
struct Braces {
    std::vector<Expression> items;
    Box<Type> type = {};
};

/// T(a, b), which cannot fault.
struct Conversion {
    Box<Type> type;
    std::vector<Expression> arguments;
};

struct Lambda {
    Box<Function> function;
    bool captures = true;
};

/// As much of an expression's C++ type as the passes need. A small literal is an `int`.
enum class ValueType : std::uint8_t { other, int_, integer, real, boolean };

/// What expressions and statements have in common.
template <class... Forms>
struct Node {
    std::variant<Forms...> form;
    Location at = {};  // of the ALGOL that it comes from

    template <class Form>
    Form* as() {
        return std::get_if<Form>(&form);
    }
    template <class Form>
    const Form* as() const {
        return std::get_if<Form>(&form);
    }
    template <class... Any>
    [[nodiscard]] bool is() const {
        return (std::holds_alternative<Any>(form) || ...);
    }
};

struct Expression : Node<Literal, Use, LibraryFunction, Unary, Binary, Conditional, Assignment,
                         Call, Member, Index, Braces, Conversion, Lambda> {
    ValueType type = ValueType::other;
    bool is_known_harmless = false;        // it can be left out, even if it holds calls
    const std::string* comment = nullptr;  // ALGOL's `order` in `f(a) order: (n)`, kept on n
};

}  // namespace a60tocpp::cpp
