// The deepest nesting that is accepted needs more stack than a process starts with.
#pragma once

#include <a60/detail/platform.hpp>
#include <exception>

namespace a60tocpp {

/// Runs the task on a stack of 256 MiB. An exception that it throws reaches the caller.
template <class Task>
void on_large_stack(Task task) {
    constexpr std::size_t stack_size = std::size_t{256} << 20;
    std::exception_ptr failure;
    a60::detail::run_on_stack(stack_size, [&] {
        try {
            task();
        } catch (...) {
            failure = std::current_exception();
        }
    });
    if (failure) std::rethrow_exception(failure);
}

}  // namespace a60tocpp
