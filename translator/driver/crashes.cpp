#include "driver/crashes.hpp"

#include <unistd.h>

#include <string_view>

namespace a60tocpp {
namespace {

void on_crash(int signal) {
    report_internal_error(signal == SIGSEGV || signal == SIGBUS ? "a bad access to memory"
                                                                : "a crash");
    _exit(status_for_trouble);
}

}  // namespace

void report_internal_error(const char* cause) {
    for (const std::string_view part : {"a60tocpp: internal error: ", cause,
                                        "\nThis is a mistake in a60tocpp. Please report it, with "
                                        "the source and the options.\n"}) {
        if (write(STDERR_FILENO, part.data(), part.size()) < 0) return;
    }
}

CrashReporter::CrashReporter() : spare_stack_(std::size_t{256} << 10) {
    stack_t spare{};
    spare.ss_sp = spare_stack_.data();
    spare.ss_size = spare_stack_.size();
    sigaltstack(&spare, &former_stack_);
    for (const int signal : {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT, SIGTRAP}) {
        struct sigaction action {};
        sigaction(signal, nullptr, &action);
        if (action.sa_handler != SIG_DFL) continue;  // a sanitizer's handler says more
        action.sa_handler = on_crash;
        action.sa_flags = SA_ONSTACK;
        sigaction(signal, &action, nullptr);
    }
}

CrashReporter::~CrashReporter() { sigaltstack(&former_stack_, nullptr); }

}  // namespace a60tocpp
