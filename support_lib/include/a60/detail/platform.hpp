// All that the support library asks of the operating system. Elsewhere than on Linux, macOS and
// Windows a program runs on the stack that it was given, and running out of it is not detected.
#ifndef A60_DETAIL_PLATFORM_HPP
#define A60_DETAIL_PLATFORM_HPP

#include <a60/detail/host_macros.hpp>

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <initializer_list>

#if defined(__linux__) || defined(__APPLE__)
#define A60_DETAIL_POSIX
#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>
#ifdef A60_DETAIL_MORE_INPUT
#include <unistd.h>
#endif

#include <cerrno>
#include <csignal>
#elif defined(_WIN32)
struct _SECURITY_ATTRIBUTES;
#endif

namespace a60::detail {

#ifdef _WIN32
/// These repeat declarations of <windows.h>. That header is not included, because its macros would
/// clash with a program's names.
namespace windows {

#ifdef _WIN64
using Word = unsigned long long;
#else
using Word = unsigned long;
#endif

extern "C" {
__declspec(dllimport) void* __stdcall CreateThread(_SECURITY_ATTRIBUTES*, Word,
                                                   unsigned long(__stdcall*)(void*), void*,
                                                   unsigned long, unsigned long*);
__declspec(dllimport) unsigned long __stdcall WaitForSingleObject(void*, unsigned long);
__declspec(dllimport) int __stdcall CloseHandle(void*);
__declspec(dllimport) void __stdcall GetCurrentThreadStackLimits(Word*, Word*);
}

inline constexpr unsigned long only_reserve_stack = 0x10000;
inline constexpr unsigned long forever = 0xFFFFFFFF;

}  // namespace windows
#endif

#ifdef _WIN32
inline constexpr std::size_t usual_stack_size = std::size_t{1} << 20;
#else
inline constexpr std::size_t usual_stack_size = std::size_t{8} << 20;
#endif

/// `a60tocpp --run` gives a program the data of its source as the standard input, and the true one
/// under another descriptor. This changes over to that, once, and tells whether it did.
inline bool continue_standard_input() {
#if defined(A60_DETAIL_POSIX) && defined(A60_DETAIL_MORE_INPUT)
    static bool has_changed = false;
    if (has_changed) return false;
    has_changed = true;
    std::clearerr(stdin);
    return dup2(A60_DETAIL_MORE_INPUT, STDIN_FILENO) >= 0;
#else
    return false;
#endif
}

struct Stack {
    std::uintptr_t lowest = 0;
    std::size_t size = 0;
};

/// Makes a write to a closed pipe fail like any other, instead of ending the process.
inline void survive_closed_pipes() {
#ifdef A60_DETAIL_POSIX
    std::signal(SIGPIPE, SIG_IGN);
#endif
}

/// Keeps other threads from a file, so that many bytes can be read from it for one lock.
class LockedFile {
public:
    /// A null `file` behaves like a file with an empty buffer.
    explicit LockedFile(std::FILE* file) : file_(file) {
#ifdef A60_DETAIL_POSIX
        if (file_ != nullptr) flockfile(file_);
#endif
    }
    LockedFile(const LockedFile&) = delete;
    LockedFile& operator=(const LockedFile&) = delete;
    ~LockedFile() {  // NOLINT(modernize-use-equals-default): it is empty only on some systems
#ifdef A60_DETAIL_POSIX
        if (file_ != nullptr) funlockfile(file_);
#endif
    }

    /// Calls look(bytes, count) with what can be read without waiting. Where the C library does
    /// not tell, that is nothing.
    template <class Look>
    auto look_at_buffer(Look look) const {
        if (file_ == nullptr) return look("", std::ptrdiff_t{0});
#if defined(__APPLE__)
        return look(reinterpret_cast<const char*>(file_->_p), std::ptrdiff_t{file_->_r});
#elif defined(__GLIBC__)
        return look(file_->_IO_read_ptr, file_->_IO_read_end - file_->_IO_read_ptr);
#else
        return look("", std::ptrdiff_t{0});
#endif
    }

    /// Gives the next byte if it can be had without waiting, and otherwise EOF.
    [[nodiscard]] int buffered_byte() const {
        return look_at_buffer([&](const char* /*bytes*/, std::ptrdiff_t count) {
#ifdef A60_DETAIL_POSIX
            return count > 0 ? getc_unlocked(file_) : EOF;
#else
            return count > 0 ? std::getc(file_) : EOF;
#endif
        });
    }

private:
    std::FILE* file_;
};

#if defined(__linux__) && !defined(__ANDROID__)
/// The main thread's stack grows up to its limit, but musl reports only the 128 KB that it starts
/// with. This corrects the size. It recognises that stack by the program's name, which the kernel
/// puts just above it.
inline Stack with_room_to_grow(Stack stack) {
    constexpr std::size_t most = std::size_t{1} << 30;  // for a stack without a limit
    rlimit limit{};
    if (getrlimit(RLIMIT_STACK, &limit) != 0) return stack;
    const std::size_t size =
        limit.rlim_cur < most ? static_cast<std::size_t>(limit.rlim_cur) : most;
    const auto name = reinterpret_cast<std::uintptr_t>(program_invocation_name);
    const std::uintptr_t gap = name - (stack.lowest + stack.size);
    constexpr std::size_t longest_arguments = std::size_t{6} << 20;
    const bool is_main = gap < longest_arguments && gap < size / 2;
    return is_main && stack.size < size / 2 && name > size ? Stack{name - size, size} : stack;
}
#else
inline Stack with_room_to_grow(Stack stack) { return stack; }
#endif

inline Stack stack_of_this_thread() {
    Stack stack;
#if defined(__linux__)
    pthread_attr_t attributes;
    if (pthread_getattr_np(pthread_self(), &attributes) == 0) {
        void* lowest = nullptr;
        pthread_attr_getstack(&attributes, &lowest, &stack.size);
        pthread_attr_destroy(&attributes);
        stack = with_room_to_grow({reinterpret_cast<std::uintptr_t>(lowest), stack.size});
    }
#elif defined(__APPLE__)
    stack.size = pthread_get_stacksize_np(pthread_self());
    stack.lowest =
        reinterpret_cast<std::uintptr_t>(pthread_get_stackaddr_np(pthread_self())) - stack.size;
#elif defined(_WIN32)
    windows::Word lowest = 0;
    windows::Word highest = 0;
    windows::GetCurrentThreadStackLimits(&lowest, &highest);
    stack = {lowest, highest - lowest};
#endif
    return stack;
}

/// Huge pages spare a deep recursion most of its page faults. The start of the stack keeps small
/// pages, so that a shallow program takes no more memory.
inline void use_huge_pages_deep_in_stack() {
#if defined(A60_DETAIL_POSIX) && defined(MADV_HUGEPAGE)
    constexpr std::size_t shallow = std::size_t{8} << 20;
    const Stack stack = stack_of_this_thread();
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the address came from the system as a pointer
    void* const lowest = reinterpret_cast<void*>(stack.lowest);
    if (stack.size > shallow) madvise(lowest, stack.size - shallow, MADV_HUGEPAGE);
#endif
}

/// Cuts `size` to half of the limits on memory, since a thread's stack counts against them and
/// arrays need their share.
inline std::size_t affordable_stack(std::size_t size) {
#ifdef A60_DETAIL_POSIX
    for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
        rlimit limit{};
        if (getrlimit(resource, &limit) == 0 && limit.rlim_cur / 2 < size) {
            size = static_cast<std::size_t>(limit.rlim_cur / 2) & ~std::size_t{0xFFFF};
        }
    }
#endif
    return size;
}

/// Runs the task in a new thread and waits for it. Gives false if no thread with such a stack can
/// be had.
template <class Task>
bool run_in_thread([[maybe_unused]] std::size_t stack_size, [[maybe_unused]] Task& task) {
#if defined(A60_DETAIL_POSIX)
    const auto start = [](void* address) -> void* {
        use_huge_pages_deep_in_stack();
        (*static_cast<Task*>(address))();
        return nullptr;
    };
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    const bool started = pthread_attr_setstacksize(&attributes, stack_size) == 0 &&
                         pthread_create(&thread, &attributes, start, &task) == 0;
    pthread_attr_destroy(&attributes);
    if (started) pthread_join(thread, nullptr);
    return started;
#elif defined(_WIN32)
    struct Entry {
        static unsigned long __stdcall start(void* address) {
            (*static_cast<Task*>(address))();
            return 0;
        }
    };
    void* const thread = windows::CreateThread(nullptr, stack_size, Entry::start, &task,
                                               windows::only_reserve_stack, nullptr);
    if (thread == nullptr) return false;
    windows::WaitForSingleObject(thread, windows::forever);
    windows::CloseHandle(thread);
    return true;
#else
    return false;
#endif
}

/// Runs a task that throws nothing on a stack of `size` bytes, or the most that can be had.
template <class Task>
void run_on_stack(std::size_t size, Task task) {
    for (size = affordable_stack(size); size > usual_stack_size; size /= 2) {
        if (run_in_thread(size, task)) return;
    }
    task();
}

}  // namespace a60::detail

#endif
