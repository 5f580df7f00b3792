// All that the support library asks of the compiler beyond standard C++, each with a fallback.
// A60_DETAIL_STANDARD_ONLY chooses the fallbacks, so that they can be tested.
#ifndef A60_DETAIL_COMPILER_HPP
#define A60_DETAIL_COMPILER_HPP

#include <a60/detail/host_macros.hpp>

#include <cstdint>

#if defined(__GNUC__) && !defined(A60_DETAIL_STANDARD_ONLY)
#define A60_DETAIL_GNU
#define A60_DETAIL_ALWAYS_INLINE [[gnu::always_inline]]
#define A60_DETAIL_NEVER_INLINE [[gnu::noinline]]
#define A60_DETAIL_COLD [[gnu::cold, gnu::noinline]]
#else
#define A60_DETAIL_ALWAYS_INLINE
#define A60_DETAIL_NEVER_INLINE
#define A60_DETAIL_COLD
#if __has_include(<version>)
#include <version>
#endif
#endif

// Without the optimiser, inlining would only enlarge the frames, and so shorten recursion.
#ifdef __OPTIMIZE__
#define A60_DETAIL_HOT A60_DETAIL_ALWAYS_INLINE
#else
#define A60_DETAIL_HOT
#endif

#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
#define A60_DETAIL_EXCEPTIONS
#endif

// In a default argument, these name the place of the call.
#ifdef A60_DETAIL_GNU
#define A60_DETAIL_CALLING_FILE __builtin_FILE()
#define A60_DETAIL_CALLING_LINE __builtin_LINE()
#elif defined(__cpp_lib_source_location)
#include <source_location>
#define A60_DETAIL_CALLING_FILE std::source_location::current().file_name()
#define A60_DETAIL_CALLING_LINE static_cast<int>(std::source_location::current().line())
#else
#define A60_DETAIL_CALLING_FILE "unknown"
#define A60_DETAIL_CALLING_LINE 0
#endif

// This names the calling function in the same way. Within a lambda, __builtin_FUNCTION gives only
// "operator()", but the text of a source location also has the function around it.
#if defined(A60_DETAIL_GNU) && __has_include(<source_location>) && __cplusplus > 201703L
#include <source_location>
#endif
#ifdef __cpp_lib_source_location
#define A60_DETAIL_CALLING_FUNCTION std::source_location::current().function_name()
#elif defined(A60_DETAIL_GNU) && !defined(__clang__) && __GNUC__ >= 11 && defined(__GLIBCXX__)
// g++ has source locations in C++17 too, if it finds this declaration of their layout.
namespace std {
struct source_location {
    struct __impl {
        const char* _M_file_name;
        const char* _M_function_name;
        unsigned _M_line;
        unsigned _M_column;
    };
};
}  // namespace std
#define A60_DETAIL_CALLING_FUNCTION \
    static_cast<const std::source_location::__impl*>(__builtin_source_location())->_M_function_name
#elif defined(A60_DETAIL_GNU)
#define A60_DETAIL_CALLING_FUNCTION __builtin_FUNCTION()
#else
#define A60_DETAIL_CALLING_FUNCTION ""
#endif

#if defined(A60_DETAIL_GNU) && defined(__clang__)
#define A60_DETAIL_ONLY_WARN_OF_SELF                                                            \
    _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic warning \"-Wtautological-compare\"") \
        _Pragma("GCC diagnostic warning \"-Wself-assign\"")
#define A60_DETAIL_RESTORE_WARNINGS _Pragma("GCC diagnostic pop")
#elif defined(A60_DETAIL_GNU)
#define A60_DETAIL_ONLY_WARN_OF_SELF \
    _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic warning \"-Wtautological-compare\"")
#define A60_DETAIL_RESTORE_WARNINGS _Pragma("GCC diagnostic pop")
#else
#define A60_DETAIL_ONLY_WARN_OF_SELF
#define A60_DETAIL_RESTORE_WARNINGS
#endif

// With these, clang warns of a view or a function that outlives what it refers to.
#if defined(A60_DETAIL_GNU) && defined(__clang__)
#define A60_DETAIL_REFERRED_TO [[clang::lifetimebound]]
#define A60_DETAIL_OWNER [[gsl::Owner]]
#define A60_DETAIL_POINTER [[gsl::Pointer]]
#else
#define A60_DETAIL_REFERRED_TO
#define A60_DETAIL_OWNER
#define A60_DETAIL_POINTER
#endif

#if defined(__MINGW32__) && defined(__GLIBCXX__)
#define A60_DETAIL_FREES_THREAD_LOCALS_EARLY
#include <cxxabi.h>
#endif

namespace a60::detail {

#ifdef A60_DETAIL_FREES_THREAD_LOCALS_EARLY
inline void at_end_of_thread(void (*action)(void*), void* object) {
    abi::__cxa_thread_atexit(action, object, nullptr);
}
#endif

/// Multiplies `product` in place, and tells whether that overflowed. If so, the product means
/// nothing.
inline bool multiplying_overflows(std::uint64_t& product, std::uint64_t factor) {
#ifdef A60_DETAIL_GNU
    return __builtin_mul_overflow(product, factor, &product);
#else
    const bool overflows = factor != 0 && product > UINT64_MAX / factor;
    product *= factor;
    return overflows;
#endif
}

inline bool multiplying_overflows(std::int64_t& product, std::int64_t factor) {
#ifdef A60_DETAIL_GNU
    return __builtin_mul_overflow(product, factor, &product);
#else
    const auto magnitude = [](std::int64_t i) {
        return i < 0 ? 0 - static_cast<std::uint64_t>(i) : static_cast<std::uint64_t>(i);
    };
    const std::uint64_t most = magnitude((product < 0) != (factor < 0) ? INT64_MIN : INT64_MAX);
    std::uint64_t size = magnitude(product);
    if (multiplying_overflows(size, magnitude(factor)) || size > most) return true;
    product *= factor;
    return false;
#endif
}

A60_DETAIL_ALWAYS_INLINE inline std::uintptr_t stack_position() {
#ifdef A60_DETAIL_GNU
    return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
#else
    volatile std::uintptr_t position = 0;
    position = reinterpret_cast<std::uintptr_t>(&position);
    return position;
#endif
}

/// Keeps the call before it from becoming a jump, which would turn endless recursion into a hang.
A60_DETAIL_ALWAYS_INLINE inline void prevent_tail_call() {
    // Windows needs an instruction between a call and the epilogue, or it skips the function's
    // exception handlers. g++ takes an empty asm for such an instruction, so none is used there.
#if defined(A60_DETAIL_GNU) && !defined(_WIN32)
    __asm__ volatile("");
#else
    [[maybe_unused]] const volatile bool written_after_the_call = true;
#endif
}

}  // namespace a60::detail

#endif
