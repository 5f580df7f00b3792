// Turns running out of stack into a fault.
#ifndef A60_RECURSION_HPP
#define A60_RECURSION_HPP

#include <a60/detail/platform.hpp>
#include <a60/fault.hpp>

namespace a60 {
namespace detail {

/// The reserve is the far end of this thread's stack, and reaching it is a fault. At first it
/// covers every address, so that the first check looks up the real one.
inline thread_local Stack stack_reserve{0, SIZE_MAX};

/// The address at which the reserve begins. It is set only in the thread of a60::run.
inline thread_local std::uintptr_t program_stack_limit = 0;

/// a60::run sets this to end the process at once, because unwinding millions of frames would take
/// many seconds.
inline thread_local void (*on_exhausted_stack)(const Fault&) = nullptr;

inline void find_stack_reserve() {
    // A quarter is kept for the frames between two checks, and for C++ that has no checks in its
    // lambdas.
    const Stack stack = stack_of_this_thread();
    stack_reserve = {stack.lowest, stack.size / 4};
}

[[noreturn]] A60_DETAIL_COLD inline void exhaust_stack(const char* file, int line,
                                                       const char* function) {
    const Where where{file, line, function};
    const char* const cause = "the stack is exhausted: the recursion is endless or too deep";
    if (on_exhausted_stack != nullptr) on_exhausted_stack(Fault(where, cause));
    fail(where, cause);
}

A60_DETAIL_COLD inline void enter_stack_reserve(const char* file, int line, const char* function) {
    stack_reserve.size == SIZE_MAX ? find_stack_reserve() : exhaust_stack(file, line, function);
}

namespace classes {

/// Keeps the calls in its scope from being optimised into jumps, so that endless recursion is a
/// fault and not a hang. Even an empty destructor would do that, so A60_UNCHECKED has none.
struct CallsStayCalls {
    CallsStayCalls() = default;
    CallsStayCalls(const CallsStayCalls&) = delete;
    CallsStayCalls& operator=(const CallsStayCalls&) = delete;
#ifndef A60_UNCHECKED
    A60_DETAIL_ALWAYS_INLINE ~CallsStayCalls() { prevent_tail_call(); }
#endif
};

}  // namespace classes
}  // namespace detail

/// Checks that there is stack left. Generated code declares one before the calls by which a
/// procedure can come back to itself.
class RecursionGuard : detail::classes::CallsStayCalls {
public:
    A60_DETAIL_ALWAYS_INLINE explicit RecursionGuard(Where where = Where::here()) {
        const detail::Stack& reserve = detail::stack_reserve;
        if (detail::checked && detail::stack_position() - reserve.lowest < reserve.size) {
            detail::enter_stack_reserve(where.file, where.line, where.function);
        }
    }
};

#ifdef A60_UNCHECKED
/// This is an enum because even an empty class would keep g++ from turning the last call into a
/// jump.
enum class [[maybe_unused]] StackCheck{};
#else
/// A cheaper RecursionGuard for whole programs, where a60::run has already found the stack's limit.
/// It checks nothing outside a60::run.
class StackCheck : detail::classes::CallsStayCalls {
public:
    A60_DETAIL_ALWAYS_INLINE explicit StackCheck(Where where = Where::here()) {
        if (detail::stack_position() < detail::program_stack_limit) {
            detail::exhaust_stack(where.file, where.line, where.function);
        }
    }
};
#endif

}  // namespace a60

#endif
