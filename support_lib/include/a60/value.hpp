// A value whose type is known only at run time. For example, the power i ↑ j of two integers is an
// integer unless j is negative, and a formal without a specification may receive any type.
#ifndef A60_VALUE_HPP
#define A60_VALUE_HPP

#include <a60/convert.hpp>
#include <a60/exit.hpp>

#include <type_traits>

namespace a60 {
namespace detail {

template <class T>
inline constexpr bool is_number = is_simple<T> && !std::is_same_v<T, bool>;

}  // namespace detail

namespace types {

class Value {
public:
    enum class Kind { nothing, whole, fractional, boolean, label };

    Value() = default;
    Value(Label label) : kind_(Kind::label), label_(label) {}
    Value(Exit& exit) : Value(Label(exit)) {}

    template <class T, class = std::enable_if_t<detail::is_simple<T>>>
    Value(T value) {
        if constexpr (detail::is_real<T>) {
            kind_ = Kind::fractional;
            fractional_ = static_cast<real>(value);
        } else {
            kind_ = std::is_same_v<T, bool> ? Kind::boolean : Kind::whole;
            whole_ = static_cast<integer>(value);
        }
    }

    /// ALGOL allows numbers as labels, so the 10 in p(10) may be a number or a label. This holds
    /// both meanings.
    Value(integer number, Exit& label) : kind_(Kind::whole), whole_(number), label_(label) {}

    [[nodiscard]] Kind kind() const { return kind_; }
    [[nodiscard]] bool is_integer() const { return kind_ == Kind::whole; }

    [[nodiscard]] real to_real(Where where = Where::here()) const {
        if (is_integer()) return static_cast<real>(whole_);
        expect(Kind::fractional, "a number", where);
        return fractional_;
    }

    [[nodiscard]] integer to_integer(Where where = Where::here()) const {
        return is_integer() ? whole_ : a60::to_integer(to_real(where), where);
    }

    [[nodiscard]] integer entier(Where where = Where::here()) const {
        return is_integer() ? whole_ : a60::entier(to_real(where), where);
    }

    /// Gives an operand of the integer division ÷. A real is a fault there, and is not rounded.
    [[nodiscard]] integer exact_integer(Where where = Where::here()) const {
        if (!is_integer()) {
            detail::fail(where, "integer division of the real value ", to_real(where));
        }
        return whole_;
    }

    [[nodiscard]] bool to_boolean(Where where = Where::here()) const {
        expect(Kind::boolean, "a Boolean value", where);
        return whole_ != 0;
    }

    [[nodiscard]] Label to_label(Where where = Where::here()) const {
        if (label_.exit() == nullptr) expect(Kind::label, "a label", where);
        return label_;
    }

    friend Value operator-(Value a) { return Value(0) - a; }
    friend Value operator+(Value a, Value b) {
        return apply(a, b, [](auto x, auto y) { return x + y; });
    }
    friend Value operator-(Value a, Value b) {
        return apply(a, b, [](auto x, auto y) { return x - y; });
    }
    friend Value operator*(Value a, Value b) {
        return apply(a, b, [](auto x, auto y) { return x * y; });
    }
    friend bool operator<(Value a, Value b) {
        return apply(a, b, [](auto x, auto y) { return x < y; }).to_boolean();
    }
    friend bool operator==(Value a, Value b) {
        return apply(a, b, [](auto x, auto y) { return x == y; }).to_boolean();
    }
    friend bool operator>(Value a, Value b) { return b < a; }
    friend bool operator<=(Value a, Value b) { return a < b || a == b; }
    friend bool operator>=(Value a, Value b) { return b <= a; }
    friend bool operator!=(Value a, Value b) { return !(a == b); }

private:
    template <class Operation>
    static Value apply(Value a, Value b, Operation operation) {
        if (a.is_integer() && b.is_integer()) return operation(a.whole_, b.whole_);
        return operation(a.to_real(), b.to_real());
    }

    void expect(Kind kind, const char* description, Where where) const {
        if (kind_ != kind) detail::fail(where, "the actual parameter is not ", description);
    }

    Kind kind_ = Kind::nothing;
    integer whole_ = 0;
    real fractional_ = 0;
    Label label_;
};

}  // namespace types

using types::Value;

/// Tests a condition in a dialect where that may be a number, which is true if it is positive.
inline bool is_true(Value condition, Where where = Where::here()) {
    return condition.kind() == Value::Kind::boolean ? condition.to_boolean(where)
                                                    : condition.to_real(where) > 0;
}

namespace detail {

/// Tells whether ALGOL accepts a From where it wants a To.
template <class To, class From>
inline constexpr bool converts = std::is_same_v<To, From> || std::is_same_v<From, Value> ||
                                 (is_number<To> && is_number<From>) ||
                                 (std::is_same_v<To, Label> && std::is_same_v<From, Exit>) ||
                                 (std::is_same_v<To, Value> &&
                                  std::is_convertible_v<std::add_lvalue_reference_t<From>, Value>);

/// Converts as an ALGOL assignment does, so a real is rounded to the nearest integer.
template <class To, class From>
To convert(From&& from, [[maybe_unused]] Where where = Where::here()) {
    using Source = std::decay_t<From>;
    if constexpr (std::is_same_v<Source, Value> && !std::is_same_v<To, Value>) {
        if constexpr (std::is_same_v<To, bool>) {
            return from.to_boolean(where);
        } else if constexpr (std::is_same_v<To, Label>) {
            return from.to_label(where);
        } else if constexpr (std::is_integral_v<To>) {
            return static_cast<To>(from.to_integer(where));
        } else {
            return static_cast<To>(from.to_real(where));
        }
    } else if constexpr (std::is_integral_v<To> && is_real<Source>) {
        return static_cast<To>(to_integer(static_cast<real>(from), where));
    } else {
        return static_cast<To>(from);
    }
}

}  // namespace detail
}  // namespace a60

#endif
