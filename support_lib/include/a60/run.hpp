// The whole of a translated program's main().
#ifndef A60_RUN_HPP
#define A60_RUN_HPP

#include <a60/channel.hpp>
#include <a60/exit.hpp>
#include <a60/recursion.hpp>

#include <cstdio>
#include <cstdlib>
#include <exception>
#include <new>

#ifndef A60_STACK_MEGABYTES
#define A60_STACK_MEGABYTES (sizeof(void*) < 8 ? 512 : 2048)
#endif

namespace a60 {
namespace detail {

inline int report(const char* cause) {
    flush_channels();
    std::fprintf(stderr, "fault: %s\n", cause);
    return 1;
}

inline int finish() { return flush_channels() ? 0 : report("the output could not be written"); }

#ifdef A60_DETAIL_EXCEPTIONS

/// The arrays of the outermost block are made before main, where nothing can catch a fault. This
/// handler reports it instead.
inline const std::terminate_handler usual_termination = std::set_terminate([] {
    try {
        if (std::current_exception()) throw;
    } catch (const Fault& fault) {
        std::_Exit(report(fault.what()));
    } catch (...) {
    }
    usual_termination();
});

inline int run_to_end(void (*program)()) {
    on_exhausted_stack = [](const Fault& fault) { std::_Exit(report(fault.what())); };
    try {
        program();
    } catch (const Stop&) {
    } catch (const std::exception& fault) {
        return report(fault.what());
    } catch (const Jump& jump) {
        return report(
            Fault(jump.where, "go to a label inside a for statement, from outside").what());
    }
    return finish();
}

#else

inline int run_to_end(void (*program)()) {
    on_stop = [] { std::_Exit(finish()); };
    program();
    return finish();
}

#endif

}  // namespace detail

/// Runs the program on a large stack. Gives 0, or reports a fault and gives 1.
inline int run(void (*program)()) {
    detail::survive_closed_pipes();
    int status = 1;
    detail::run_on_stack(std::size_t{A60_STACK_MEGABYTES} << 20, [&] {
        detail::find_stack_reserve();
        detail::program_stack_limit = detail::stack_reserve.lowest + detail::stack_reserve.size;
        status = detail::run_to_end(program);
    });
    return status;
}

}  // namespace a60

#endif
