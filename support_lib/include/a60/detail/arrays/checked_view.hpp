// A callable with an `auto` parameter receives a view whose [] is always checked, since its
// subscripts may be a host's, which the translator has not proved.
#ifndef A60_DETAIL_ARRAYS_CHECKED_VIEW_HPP
#define A60_DETAIL_ARRAYS_CHECKED_VIEW_HPP

#include <a60/detail/arrays/slice.hpp>
#include <a60/detail/callable.hpp>

#include <type_traits>

namespace a60 {
namespace types {
template <class T, std::size_t Rank>
class View;
}

namespace detail {
namespace classes {

/// A view, or a slice of one, whose [] checks even a subscript of type `integer`.
template <class Base>
class Checked : public Base {
public:
    Checked(const Base& base) : Base(base) {}

    decltype(auto) operator[](Subscript subscript) const {
        using Rest = decltype(Base::operator[](subscript));
        if constexpr (std::is_reference_v<Rest>) {
            return Base::operator[](subscript);
        } else {
            return Checked<Rest>(Base::operator[](subscript));
        }
    }
};

}  // namespace classes

/// An argument is first converted to `Held`, which the callable then sees as a `Seen`. Only a
/// generic callable gets a Checked view. Any other names the types that it takes, so wrapping would
/// only cost a copy.
template <bool Generic, class Argument, class Decayed = std::decay_t<Argument>, class = void>
struct Handing {
    using Held = Argument&&;
    using Seen = Argument&&;
};

template <class Argument, class T, std::size_t Rank>
struct Handing<true, Argument, types::View<T, Rank>, std::enable_if_t<(Rank > 0)>> {
    using Held = classes::Checked<types::View<T, Rank>>;
    using Seen = std::conditional_t<std::is_lvalue_reference_v<Argument>, Held&, Held&&>;
};

template <class Callable, class Argument>
using HeldFor = typename Handing<is_generic<std::decay_t<Callable>>, Argument>::Held;

template <class Callable, class Argument>
using SeenBy = typename Handing<is_generic<std::decay_t<Callable>>, Argument>::Seen;

template <class Seen, class Held>
Seen seen_as(Held&& held) {
    return static_cast<Seen>(held);
}

}  // namespace detail
}  // namespace a60

#endif
