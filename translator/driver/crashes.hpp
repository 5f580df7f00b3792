// A mistake in the translator ends in a message that asks for a report, and never in a signal.
#pragma once

#include <csignal>
#include <vector>

namespace a60tocpp {

inline constexpr int status_for_trouble = 2;

/// This allocates nothing, so a signal handler may call it.
void report_internal_error(const char* cause);

/// While this lives, a crash of the current thread is reported as an internal error.
class CrashReporter {
public:
    CrashReporter();
    CrashReporter(const CrashReporter&) = delete;
    CrashReporter& operator=(const CrashReporter&) = delete;
    ~CrashReporter();

private:
    std::vector<char> spare_stack_;  // for the handler, as the crash may be an exhausted stack
    stack_t former_stack_{};
};

}  // namespace a60tocpp
