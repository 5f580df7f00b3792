// The callables of the plain interface.
#ifndef A60_FUNCTION_HPP
#define A60_FUNCTION_HPP

#include <a60/procedure.hpp>

#include <type_traits>
#include <utility>

namespace a60 {
namespace detail {

template <class Result, class Actual, class... Parameters>
constexpr bool gives_value() {
    if constexpr (is_simple<std::remove_reference_t<Actual>>) {
        return converts<Result, std::decay_t<Actual>>;
    } else if constexpr (gives<Result, Actual, Parameters...>()) {
        return true;
    } else {
        return gives<Result, Actual>();
    }
}

}  // namespace detail

namespace types {

template <class Signature>
class Function;

/// Refers to a callable with exactly this signature, and does not own it. A callable that takes
/// `T&` where the signature passes a value is refused.
template <class Result, class... Parameters>
class Function<Result(Parameters...)> : public Procedure<Result(Parameters...)> {
public:
    template <class Callable,
              class = std::enable_if_t<!std::is_same_v<std::decay_t<Callable>, Function>>,
              class = std::enable_if_t<detail::gives<Result, Callable, Parameters...>()>>
    Function(Callable&& callable A60_DETAIL_REFERRED_TO)
        : Procedure<Result(Parameters...)>(callable) {}
};

template <class Signature>
class ValueOr;

/// Takes a value, a variable that is read at each use, or a callable with these parameters or with
/// none. It does not own what it takes.
template <class Result, class... Parameters>
class ValueOr<Result(Parameters...)> {
public:
    template <class Actual,
              class = std::enable_if_t<!std::is_same_v<std::decay_t<Actual>, ValueOr>>,
              class = std::enable_if_t<detail::gives_value<Result, Actual, Parameters...>()>>
    ValueOr(Actual&& actual A60_DETAIL_REFERRED_TO)
        : actual_(detail::erase(actual)), evaluate_(&evaluate<std::remove_reference_t<Actual>>) {}

    Result operator()(Parameters... arguments) const { return evaluate_(actual_, arguments...); }

private:
    template <class Actual>
    static Result evaluate(void* address, [[maybe_unused]] Parameters... arguments) {
        auto& actual = detail::unerase<Actual>(address);
        if constexpr (detail::is_simple<Actual>) {
            return detail::convert<Result>(actual);
        } else if constexpr (detail::gives<Result, Actual, Parameters...>()) {
            return Function<Result(Parameters...)>(actual)(arguments...);
        } else {
            return detail::call_as<Result>(actual);
        }
    }

    void* actual_;
    Result (*evaluate_)(void*, Parameters...);
};

}  // namespace types

using types::Function;
using types::ValueOr;

}  // namespace a60

#endif
