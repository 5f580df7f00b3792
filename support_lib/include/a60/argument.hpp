// An argument whose kind (number, array, procedure and so on) is checked only at run time. ALGOL
// does not make a procedure specify its parameters, so one formal may receive several kinds, and a
// formal procedure may be called in several ways. Such a formal becomes an Argument.
#ifndef A60_ARGUMENT_HPP
#define A60_ARGUMENT_HPP

#include <a60/detail/callable.hpp>
#include <a60/element.hpp>

#include <initializer_list>
#include <type_traits>
#include <utility>

namespace a60 {
namespace types {
class Argument;
}

using types::Argument;

namespace detail {

using Arguments = std::initializer_list<Argument>;
using Subscripts = std::initializer_list<integer>;

/// The operations on an actual whose type has been erased. Each kind of actual overrides those that
/// it supports.
class Actual {
public:
    virtual Value call(void* /*actual*/, Arguments /*arguments*/, Where where) const {
        refuse("a value or a procedure", where);
    }
    virtual Place locate(void* /*actual*/) const { return {}; }
    virtual Place element(void* /*actual*/, Subscripts /*subscripts*/, Where where) const {
        refuse("an array or a switch", where);
    }
    virtual String string(void* /*actual*/, Where where) const { refuse("a string", where); }
    [[nodiscard]] virtual bool is_string() const { return false; }

    [[noreturn]] static void refuse(const char* wanted, Where where) {
        fail(where, "the actual parameter is not ", wanted);
    }

protected:
    ~Actual() = default;

    static void check_count(std::size_t given, std::size_t needed, Where where) {
        if (given != needed) {
            fail(where, given, " parameters are given where ", needed, " are taken");
        }
    }
};

template <class T>
class ArrayOf : public Actual {
public:
    virtual View<T, any_rank> view(void* actual) const = 0;

    Place element(void* actual, Subscripts subscripts, Where where) const override {
        return place_in(view(actual), subscripts.begin(), subscripts.size(), where);
    }

protected:
    ~ArrayOf() = default;
};

template <class Source>
struct ArrayActual final : ArrayOf<typename Source::Element> {
    View<typename Source::Element, any_rank> view(void* actual) const override {
        return unerase<Source>(actual);
    }
};

template <class Source>
struct StringActual final : Actual {
    String string(void* actual, Where /*where*/) const override { return unerase<Source>(actual); }
    [[nodiscard]] bool is_string() const override { return true; }
};

template <class Source>
struct SwitchActual final : Actual {
    Place element(void* actual, Subscripts subscripts, Where where) const override {
        check_count(subscripts.size(), 1, where);
        return Place(unerase<Source>(actual)(*subscripts.begin()));
    }
};

template <class Source>
struct NameActual final : Actual {
    Value call(void* actual, Arguments arguments, Where where) const override {
        check_count(arguments.size(), 0, where);
        return detail::evaluate(unerase<Source>(actual));
    }
    Place locate(void* actual) const override { return detail::locate(unerase<Source>(actual)); }
};

/// Wraps a callable whose parameters are all of type Argument.
template <class Source, std::size_t Arity>
struct ProcedureActual final : Actual {
    Value call(void* actual, Arguments arguments, Where where) const override {
        check_count(arguments.size(), Arity, where);
        return spread(unerase<Source>(actual), arguments.begin(),
                      std::make_index_sequence<Arity>());
    }

    template <class Pointer, std::size_t... Position>
    static Value spread(Source& procedure, [[maybe_unused]] Pointer arguments,
                        std::index_sequence<Position...> /*all*/) {
        if constexpr (std::is_void_v<decltype(procedure(arguments[Position]...))>) {
            procedure(arguments[Position]...);
            return {};
        } else {
            return procedure(arguments[Position]...);
        }
    }
};

struct NoActual final : Actual {};

/// Wraps a function and converts its result to `Result`. `Source` is always Argument, which is not
/// defined yet.
template <class Source, class Result>
struct ConvertedActual final : Actual {
    Value call(void* actual, Arguments arguments, Where where) const override {
        const auto& function = unerase<const Source>(actual);
        return convert<Result>(function.actual_->call(function.source_, arguments, where), where);
    }
};

template <class Source>
constexpr auto actual_for() {
    if constexpr (is_array<Source>) {
        return ArrayActual<Source>();
    } else if constexpr (std::is_convertible_v<Source&, String>) {
        return StringActual<Source>();
    } else if constexpr (std::is_convertible_v<decltype(detail::try_call<Source, integer>(0)),
                                               Label>) {
        return SwitchActual<Source>();
    } else if constexpr (std::is_convertible_v<decltype(detail::evaluate(std::declval<Source&>())),
                                               Value>) {
        return NameActual<Source>();
    } else {
        using Call =
            decltype(detail::search_arity<Source, const Argument&>(PossibleArities<Source>()));
        using Result = typename Call::Result;
        if constexpr (std::is_void_v<Result> || std::is_convertible_v<Result, Value>) {
            return ProcedureActual<Source, Call::arity>();
        } else {
            return NoActual();
        }
    }
}

template <class Kind>
inline constexpr Kind only_actual{};

template <class Source, class = void>
inline constexpr bool needs_widening = false;
template <class Source>
inline constexpr bool needs_widening<Source, IfWidenable<Source, const integer, any_rank>> = true;

}  // namespace detail

namespace types {

/// Refers to an actual of any kind and, like Name, does not own it. Its faults name the place of
/// the call that passed it.
class Argument {
public:
    template <class Source,
              class = std::enable_if_t<!std::is_same_v<std::decay_t<Source>, Argument> &&
                                       !detail::needs_widening<std::decay_t<Source>>>>
    Argument(Source&& source, Where where = Where::here())
        : source_(detail::erase(source)), where_(where) {
        using Kind = decltype(detail::actual_for<detail::Referred<Source>>());
        static_assert(
            !std::is_same_v<Kind, detail::NoActual>,
            "an a60::Argument takes a number, a string, an a60::view, an a60::Exit, or a "
            "callable that takes only a60::Argument and returns a simple value or nothing");
        actual_ = &detail::only_actual<Kind>;
    }

    template <class Source, class = std::enable_if_t<detail::needs_widening<Source>>>
    Argument(const Source& source, Where where = Where::here(),
             detail::Widened<Source, detail::WideElement<Source>>&& copy = {})
        : Argument(copy.take(source, where), where) {}

    /// Calls a procedure; with no arguments, also evaluates an expression.
    template <class... Sources>
    Value operator()(Sources&&... arguments) const {
        return actual_->call(source_, {Argument(std::forward<Sources>(arguments), where_)...},
                             where_);
    }

    [[nodiscard]] Place locate() const { return actual_->locate(source_); }
    void set(Value value, Where where = Where::here()) const { locate().set(value, where); }

    /// Finds an element of an array, or of a switch (ALGOL's table of labels).
    [[nodiscard]] Place at(detail::Subscripts subscripts, Where where = Where::here()) const {
        return actual_->element(source_, subscripts, where);
    }

    template <class T>
    [[nodiscard]] bool is_array() const {
        return dynamic_cast<const detail::ArrayOf<T>*>(actual_) != nullptr;
    }

    template <class T>
    [[nodiscard]] View<T, any_rank> array() const {
        if (!is_array<T>()) detail::Actual::refuse("an array of the specified type", where_);
        return static_cast<const detail::ArrayOf<T>*>(actual_)->view(source_);
    }

    /// Copies an array that is passed by value. An integer array may become a real one, and the
    /// other way about.
    template <class T>
    [[nodiscard]] Array<T, any_rank> copy() const {
        if constexpr (detail::is_number<T>) {
            if (is_array<integer>()) return {array<integer>(), where_};
            return {array<real>(), where_};
        } else {
            return {array<T>(), where_};
        }
    }

    [[nodiscard]] bool is_string() const { return actual_->is_string(); }
    [[nodiscard]] String string() const { return actual_->string(source_, where_); }

    [[nodiscard]] auto as_switch() const {
        return [*this](integer index) { return at({index}, where_).get().to_label(where_); };
    }

    /// Gives this function with its result converted to `Result`. It is needed to pass on a formal
    /// that is specified as a function of that type.
    template <class Result>
    [[nodiscard]] Argument giving() const {
        static constexpr detail::ConvertedActual<Argument, Result> converted{};
        Argument function = *this;
        function.source_ = detail::erase(*this);
        function.actual_ = &converted;
        return function;
    }

private:
    template <class, class>
    friend struct detail::ConvertedActual;

    /// An Argument that is passed on keeps its Where, so faults still name the original call.
    Argument(const Argument& other, Where /*where*/) : Argument(other) {}

    void* source_;
    const detail::Actual* actual_;
    Where where_;
};

}  // namespace types

inline bool is_string(const Argument& item) { return item.is_string(); }
inline bool is_integer(const Argument& item) { return !item.is_string() && item().is_integer(); }
inline bool is_boolean(const Argument& item) {
    return !item.is_string() && item().kind() == Value::Kind::boolean;
}

}  // namespace a60

#endif
