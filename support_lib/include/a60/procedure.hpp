// Procedures as parameters, and nested procedures that call themselves.
#ifndef A60_PROCEDURE_HPP
#define A60_PROCEDURE_HPP

#include <a60/detail/arrays/checked_view.hpp>
#include <a60/detail/truncation.hpp>
#include <a60/name.hpp>

#include <type_traits>
#include <utility>

namespace a60 {
namespace detail {

/// Lets a host's callable take `T&` where the routine passes a name parameter on. The callable gets
/// the variable itself if that is a T. Otherwise it gets a copy, which is stored back if it
/// changes.
template <class T>
class CopyBack {
public:
    explicit CopyBack(Name<T> name) : place_(name.locate()), variable_(place_.address<T>()) {
        if (variable_ != nullptr) return;
        before_ = value_ = place_.is_variable() ? convert<T>(place_.get()) : name();
    }

    operator T&() { return variable_ != nullptr ? *variable_ : value_; }

    void finish() const {
        if (value_ != before_) place_.set(value_);
    }

private:
    Place place_;
    T* variable_;
    T before_{};
    T value_{};
};

template <class T>
struct PassOn {
    explicit PassOn(T& given) : argument(given) {}
    operator T&() { return argument; }
    void finish() const {}
    T& argument;
};

template <class T>
struct Relay {
    using Holder = PassOn<std::remove_reference_t<T>>;
    using Seen = std::remove_reference_t<T>&;
};
template <class T>
struct Relay<Name<T>> {
    using Holder = CopyBack<T>;
    using Seen = T&;
};

template <class Result, class Given>
inline constexpr bool serves_for =
    !std::is_same_v<Given, NotCallable> &&
    (std::is_void_v<Result> || converts<Result, std::decay_t<Given>>);

template <class Result, class Callable, class... Arguments>
constexpr bool gives() {
    return serves_for<Result,
                      decltype(detail::try_call<Callable, SeenBy<Callable, Arguments>...>(0))>;
}

template <class Result, class Callable, class... Arguments>
Result call_as(Callable& callable, Arguments&&... arguments) {
    static_assert(!truncates<Callable>(TypeList<>(), TypeList<SeenBy<Callable, Arguments>...>()),
                  "this callable takes an integer where the routine passes a real; declare that "
                  "parameter as a60::real");
    if constexpr (std::is_void_v<Result>) {
        static_cast<void>(callable(detail::seen_as<SeenBy<Callable, Arguments>>(
            static_cast<HeldFor<Callable, Arguments>>(arguments))...));
    } else {
        return convert<Result>(callable(detail::seen_as<SeenBy<Callable, Arguments>>(
            static_cast<HeldFor<Callable, Arguments>>(arguments))...));
    }
}

/// How an argument crosses a call through a pointer. A view goes by reference, because copying one
/// that has just been written stalls the processor.
template <class T>
using Crossing = std::conditional_t<(sizeof(T) > 2 * sizeof(void*)), T&&, T>;

namespace classes {

template <class Body>
struct Recursive {
    template <class... Arguments>
    auto operator()(Arguments&&... arguments) const
        -> std::invoke_result_t<const Body&, const Recursive&, Arguments...> {
        return body(*this, std::forward<Arguments>(arguments)...);
    }
    Body body;
};

}  // namespace classes
}  // namespace detail

namespace types {

template <class Signature>
class Procedure;

/// Refers to any callable, and does not own it.
template <class Result, class... Parameters>
class Procedure<Result(Parameters...)> {
    template <class Callable, class Parameter>
    using Relaying = detail::SeenBy<Callable, typename detail::Relay<Parameter>::Seen>;

public:
    Procedure() = default;

    /// The callable is first tried with the parameters as they are. Only if that fails is it tried
    /// with `T&` for each Name<T>; see CopyBack.
    template <
        class Callable,
        class = std::enable_if_t<!std::is_same_v<std::decay_t<Callable>, Procedure>>,
        class Direct =
            decltype(detail::try_call<Callable, detail::SeenBy<Callable, Parameters>...>(0)),
        class Retried =
            std::conditional_t<detail::serves_for<Result, Direct>, detail::NotCallable, Callable>,
        class Relayed = decltype(detail::try_call<Retried, Relaying<Callable, Parameters>...>(0)),
        std::enable_if_t<detail::serves_for<Result, Direct> || detail::serves_for<Result, Relayed>,
                         int> = 0>
    Procedure(Callable&& callable A60_DETAIL_REFERRED_TO)
        : callable_(detail::erase(callable)), call_(&call<std::remove_reference_t<Callable>>) {}

    Result operator()(Parameters... arguments) const {
        return call_(callable_, std::forward<Parameters>(arguments)...);
    }

private:
    template <class Callable>
    static Result call(void* address, detail::Crossing<Parameters>... arguments) {
        auto& callable = detail::unerase<Callable>(address);
        if constexpr (detail::gives<Result, Callable, Parameters...>()) {
            return detail::call_as<Result>(callable, std::forward<Parameters>(arguments)...);
        } else {
            return relay(callable, typename detail::Relay<Parameters>::Holder(arguments)...);
        }
    }

    template <class Callable>
    static Result relay(Callable& callable, typename detail::Relay<Parameters>::Holder... held) {
        const auto run = [&] {
            return detail::call_as<Result>(
                callable, static_cast<typename detail::Relay<Parameters>::Seen>(held)...);
        };
        if constexpr (std::is_void_v<Result>) {
            run();
            (held.finish(), ...);
        } else {
            const Result result = run();
            (held.finish(), ...);
            return result;
        }
    }

    void* callable_ = nullptr;
    Result (*call_)(void*, detail::Crossing<Parameters>...) = nullptr;
};

}  // namespace types

using types::Procedure;
using Switch = Procedure<Label(integer)>;

/// Lets a lambda call itself. With f = recursive([](auto& self, integer n) -> integer {...}), the
/// call f(3) passes f as `self`.
template <class Body>
detail::classes::Recursive<Body> recursive(Body body) {
    return {body};
}

}  // namespace a60

#endif
