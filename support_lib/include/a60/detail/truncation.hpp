// C++ lets `[](int t) { ... }` be called with 0.5, and drops the fraction without a word. This
// header detects such a callable, so that it can be refused at compile time.
#ifndef A60_DETAIL_TRUNCATION_HPP
#define A60_DETAIL_TRUNCATION_HPP

#include <a60/name.hpp>

#include <type_traits>
#include <utility>

namespace a60::detail {

template <class... Types>
struct TypeList {};

/// Puts a number in braces between the arguments `Before` and `After`. Braces forbid narrowing, so
/// a parameter of an integer type takes {0} but not {0.5}. An `auto` parameter takes neither.
template <class Callable, class... Before>
struct BracedCall {
    template <class... After, class C = Callable>
    static auto takes_zero(TypeList<After...>)
        -> decltype(void(std::declval<C&>()(std::declval<Before>()..., {0},
                                            std::declval<After>()...)),
                    std::true_type());
    static std::false_type takes_zero(...);

    template <class... After, class C = Callable>
    static auto takes_half(TypeList<After...>)
        -> decltype(void(std::declval<C&>()(std::declval<Before>()..., {0.5},
                                            std::declval<After>()...)),
                    std::true_type());
    static std::false_type takes_half(...);
};

/// Tells whether the callable takes one of the reals in the second list as an integer. The first
/// list has the arguments before those.
template <class Callable, class... Before>
constexpr bool truncates(TypeList<Before...> /*before*/, TypeList<> /*rest*/) {
    return false;
}

template <class Callable, class... Before, class Next, class... After>
constexpr bool truncates(TypeList<Before...> /*before*/, TypeList<Next, After...> /*rest*/) {
    using Given = std::decay_t<Next>;
    using Call = BracedCall<Callable, Before...>;
    if constexpr (std::is_same_v<Given, real> || std::is_same_v<Given, Name<real>>) {
        if constexpr (!decltype(Call::takes_half(TypeList<After...>()))::value) {
            if (decltype(Call::takes_zero(TypeList<After...>()))::value) return true;
        }
    }
    return detail::truncates<Callable>(TypeList<Before..., Next>(), TypeList<After...>());
}

}  // namespace a60::detail

#endif
