// Finds out what a callable takes and gives. The compiler reports a mistake in a generic lambda
// with every template on the way to it, so these nest fewer templates than std::is_invocable.
#ifndef A60_DETAIL_CALLABLE_HPP
#define A60_DETAIL_CALLABLE_HPP

#include <cstddef>
#include <type_traits>
#include <utility>

namespace a60::detail {

struct NotCallable {};

/// decltype(try_call<Callable, Arguments...>(0)) is the result, or NotCallable.
template <class Callable, class... Arguments>
auto try_call(int) -> decltype(std::declval<Callable&>()(std::declval<Arguments>()...));
template <class Callable, class... Arguments>
NotCallable try_call(...);

template <class Callable, class = void>
inline constexpr bool is_generic = std::is_class_v<Callable>;
template <class Callable>
inline constexpr bool is_generic<Callable, std::void_t<decltype(&Callable::operator())>> = false;

template <std::size_t Value>
using Count = std::integral_constant<std::size_t, Value>;

template <class Result, class... Parameters>
Count<sizeof...(Parameters)> count_parameters(Result (*)(Parameters...));
template <class Result, class Class, class... Parameters>
Count<sizeof...(Parameters)> count_parameters(Result (Class::*)(Parameters...));
template <class Result, class Class, class... Parameters>
Count<sizeof...(Parameters)> count_parameters(Result (Class::*)(Parameters...) const);

/// Its result type gives an upper limit on the number of parameters. The limit is exact if the
/// callable has only one signature.
template <class Callable>
auto most_parameters(int) -> decltype(detail::count_parameters(&Callable::operator()));
template <class Callable>
auto most_parameters(int) -> decltype(detail::count_parameters(std::declval<Callable&>()));
template <class Callable>
Count<std::is_class_v<Callable> ? 64 : 0> most_parameters(long);

template <std::size_t Arity, class Given>
struct ArityFound {
    template <class Positions>
    ArityFound operator|(Positions);

    static constexpr std::size_t arity = Arity;
    using Result = Given;
};

/// The state of the fold in search_arity. Each | tries one more number of arguments, until a call
/// compiles and the state becomes an ArityFound.
template <class Callable, class Argument>
struct AritySearch {
    template <std::size_t>
    using Each = Argument;

    template <std::size_t Arity, class Given>
    using Next = std::conditional_t<std::is_same_v<Given, NotCallable>, AritySearch,
                                    ArityFound<Arity, Given>>;

    template <std::size_t... Position>
    auto operator|(std::index_sequence<Position...>)
        -> Next<sizeof...(Position), decltype(detail::try_call<Callable, Each<Position>...>(0))>;

    using Result = NotCallable;
};

template <class Callable>
using PossibleArities = std::make_index_sequence<decltype(most_parameters<Callable>(0))::value + 1>;

/// Its result type gives the fewest `Argument`s that the callable accepts, and what that call
/// returns.
template <class Callable, class Argument, std::size_t... Counts>
auto search_arity(std::index_sequence<Counts...>)
    -> decltype((AritySearch<Callable, Argument>() | ... | std::make_index_sequence<Counts>()));

}  // namespace a60::detail

#endif
