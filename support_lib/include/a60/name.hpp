// Parameters called by name (Report 4.7.3.2). After the call p(a[i]), each use of the parameter
// inside p evaluates a[i] again, with the current i, and an assignment to it assigns to that
// element. This is how ALGOL passes every parameter that is not listed as `value`.
#ifndef A60_NAME_HPP
#define A60_NAME_HPP

#include <a60/value.hpp>

#include <new>
#include <type_traits>
#include <utility>

namespace a60 {
namespace types {
class Place;
}

namespace detail {

/// A variable that is looked up again at each use. The Places that refer to it share its ownership.
class LateVariable {
public:
    virtual ~LateVariable() = default;
    [[nodiscard]] virtual types::Place find() const = 0;

    std::size_t owners = 1;
};

}  // namespace detail

namespace types {

/// Refers to a variable of any type, so that it can be assigned to later. It is empty if the actual
/// is not a variable.
class Place {
public:
    Place() = default;

    template <class T, class = std::enable_if_t<detail::is_simple<T>>>
    explicit Place(T& variable) : address_(&variable), access_(&access<T>) {}

    /// Holds an element of a switch (ALGOL's table of labels), which can only be read.
    explicit Place(Label label) : address_(label.exit()), access_(&access_label) {}

    explicit Place(detail::LateVariable* owned) : late_(owned) {}

    Place(const Place& other)
        : address_(other.address_), access_(other.access_), late_(other.late_) {
        if (late_ != nullptr) ++late_->owners;
    }

    Place& operator=(Place other) {
        address_ = other.address_;
        access_ = other.access_;
        std::swap(late_, other.late_);
        return *this;
    }

    A60_DETAIL_ALWAYS_INLINE ~Place() {
        if (late_ != nullptr) release(late_);
    }

    [[nodiscard]] Value get() const {
        return late_ != nullptr ? late_->find().get() : access_(address_, nullptr, Where::here());
    }

    [[nodiscard]] bool is_variable() const { return access_ != nullptr || late_ != nullptr; }

    /// Gives null unless the variable has exactly the type T and its address will stay the same.
    template <class T>
    [[nodiscard]] T* address() const {
        return access_ == &access<T> ? static_cast<T*>(address_) : nullptr;
    }

    template <class T>
    A60_DETAIL_ALWAYS_INLINE void set(T value, Where where = Where::here()) const {
        if constexpr (detail::is_simple<T>) {
            if (access_ == &access<T>) {
                *static_cast<T*>(address_) = value;
                return;
            }
        }
        convert_and_store(address_, access_, late_, value, where);
    }

private:
    using Access = Value (*)(void*, const Value*, Where);

    // This takes the members instead of `this`, so that a Place can stay in registers.
    template <class T>
    A60_DETAIL_NEVER_INLINE static void convert_and_store(void* address, Access access,
                                                          const detail::LateVariable* late, T value,
                                                          Where where) {
        if (late != nullptr) return late->find().set(value, where);
        if (access == nullptr) not_a_variable(where);
        const Value converted = value;
        access(address, &converted, where);
    }

    A60_DETAIL_NEVER_INLINE static void release(detail::LateVariable* late) {
        if (--late->owners == 0) delete late;
    }

    template <class T>
    static Value access(void* address, const Value* stored, Where where) {
        T& variable = *static_cast<T*>(address);
        if (stored != nullptr) variable = detail::convert<T>(*stored, where);
        return variable;
    }

    static Value access_label(void* address, const Value* stored, Where where) {
        if (stored != nullptr) not_a_variable(where);
        return address != nullptr ? Label(*static_cast<Exit*>(address)) : Label();
    }

    [[noreturn]] static void not_a_variable(Where where) {
        detail::fail(where, "assignment to a parameter whose actual is not a variable");
    }

    void* address_ = nullptr;
    Access access_ = nullptr;
    detail::LateVariable* late_ = nullptr;
};

}  // namespace types

using types::Place;

namespace detail {

/// Keeps the address of an object or a function, to be recovered by `unerase`.
template <class T>
void* erase(T& object) {
    if constexpr (std::is_function_v<T>) {
        return reinterpret_cast<void*>(&object);
    } else {
        return const_cast<std::remove_const_t<T>*>(&object);
    }
}

template <class T>
T& unerase(void* address) {
    return *reinterpret_cast<T*>(address);
}

template <class T, class = void>
inline constexpr bool can_locate = false;
template <class T>
inline constexpr bool can_locate<T, std::void_t<decltype(std::declval<T&>().locate())>> = true;

// Call evaluate and locate with `detail::`, or argument-dependent lookup would also find a user's
// procedure of the same name.

/// Gives the current value of an actual, which is a variable, a value, or a callable that gives one
/// of those.
template <class Actual>
decltype(auto) evaluate(Actual& actual) {
    if constexpr (!std::is_invocable_v<Actual&>) {
        return actual;
    } else if constexpr (std::is_same_v<std::invoke_result_t<Actual&>, Place>) {
        return actual().get();
    } else {
        return actual();
    }
}

template <class Actual>
Place locate(Actual& actual) {
    using Result = decltype(detail::evaluate(actual));
    if constexpr (can_locate<Actual>) {
        return actual.locate();
    } else if constexpr (std::is_invocable_r_v<Place, Actual&>) {
        return actual();
    } else if constexpr (std::is_lvalue_reference_v<Result> &&
                         is_simple<std::remove_reference_t<Result>> &&
                         !std::is_const_v<std::remove_reference_t<Result>>) {
        return Place(detail::evaluate(actual));
    } else {
        return {};
    }
}

/// The type through which a forwarded actual is used. A temporary number becomes const, so that it
/// is not taken for a variable.
template <class Actual>
using Referred =
    std::conditional_t<is_simple<Actual>, const Actual, std::remove_reference_t<Actual>>;

template <class Actual>
using Evaluated = std::decay_t<decltype(detail::evaluate(std::declval<Referred<Actual>&>()))>;

}  // namespace detail

namespace types {

/// A name parameter. It takes a variable, a value or a lambda, and does not own it, so it serves as
/// a parameter only. Only a variable, or a lambda that returns a reference, can be assigned to.
template <class T>
class Name {
public:
    template <class Actual,
              class = std::enable_if_t<!std::is_same_v<std::decay_t<Actual>, Name> &&
                                       detail::converts<T, detail::Evaluated<Actual>>>>
    Name(Actual&& actual A60_DETAIL_REFERRED_TO) : actual_(detail::erase(actual)) {
        if constexpr (!(std::is_same_v<Actual, T&> && detail::is_simple<T>)) {
            access_ = &access<detail::Referred<Actual>>;
        }
        // Without the launder, g++ warns that the actual is too small for a T, before it sees that
        // the actual is never read as one.
        using Object = std::remove_cv_t<std::remove_reference_t<Actual>>;
        if constexpr (std::is_object_v<Object> && sizeof(std::decay_t<Object>) < sizeof(T)) {
            actual_ = std::launder(static_cast<Object*>(actual_));
        }
    }

    Name(const Name&) = default;
    Name& operator=(const Name&) = delete;

    // These are always inlined, so that the optimiser sees early which actual a procedure was
    // given.

    /// Evaluates the actual afresh.
    A60_DETAIL_ALWAYS_INLINE T operator()() const {
        return access_ == nullptr ? *static_cast<T*>(actual_) : access_(actual_, nullptr);
    }
    operator T() const { return (*this)(); }

    [[nodiscard]] A60_DETAIL_ALWAYS_INLINE Place locate() const {
        if constexpr (detail::is_simple<T>) {
            if (access_ == nullptr) return Place(*static_cast<T*>(actual_));
        }
        Place place;
        access_(actual_, &place);
        return place;
    }

    A60_DETAIL_ALWAYS_INLINE void set(T value, Where where = Where::here()) const {
        if (access_ == nullptr) {
            *static_cast<T*>(actual_) = value;
        } else {
            locate().set(value, where);
        }
    }

private:
    // This evaluates the actual if `place` is null, and otherwise locates it. One function for both
    // keeps a Name at two words, which are passed in registers.
    template <class Actual>
    static T access(void* address, Place* place) {
        auto& actual = detail::unerase<Actual>(address);
        if (place == nullptr) return detail::convert<T>(detail::evaluate(actual));
        *place = detail::locate(actual);
        return T();
    }

    void* actual_;
    T (*access_)(void*, Place*) = nullptr;  // null if the actual is a variable of type T
};

}  // namespace types

using types::Name;

}  // namespace a60

#endif
