// Faults, which are errors at run time. One is raised where the Report calls a result undefined, as
// for a subscript outside its bounds.
#ifndef A60_FAULT_HPP
#define A60_FAULT_HPP

#include <a60/detail/reals/number_text.hpp>
#include <a60/types.hpp>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <exception>
#include <type_traits>

namespace a60 {
namespace detail {

/// Gives "dec" for a place in `void numal::dec(View<real, 2>)`, or in a lambda within that. It
/// gives nothing where a name would not help: outside all routines, and within this library.
inline String routine_at(Where where) {
    const char* end = where.function;
    // The parameters start at the first parenthesis after a name. Some compilers also write
    // "(anonymous namespace)".
    while (*end != '\0' &&
           (*end != '(' || end == where.function || end[-1] == ' ' || end[-1] == ':')) {
        ++end;
    }
    for (int depth = 0; end != where.function && (end[-1] == '>' || depth > 0);) {
        --end;
        depth += static_cast<int>(*end == '>') - static_cast<int>(*end == '<');
    }
    const char* start = end;
    while (start != where.function && std::strchr(" :&*", start[-1]) == nullptr) --start;
    const String name(start, static_cast<std::size_t>(end - start));
    const auto is = [&](const char* other) {
        return std::strlen(other) == name.size() && std::strncmp(start, other, name.size()) == 0;
    };
    const bool is_ours = std::strstr(where.file, "/a60/") != nullptr;
    return is_ours || is("operator") || is("main") || is("main_program") || *start == '_' ? ""
                                                                                          : name;
}

/// While one exists, a fault within a dialect's file or within this library names the place where
/// it was made. With #line directives, a call of a dialect's procedure is `(CallSite(), f(x))`.
class CallSite {
public:
    explicit CallSite(Where where = Where::here()) : where_(where), outer_(innermost()) {
        innermost() = this;
    }
    CallSite(const CallSite&) = delete;
    CallSite& operator=(const CallSite&) = delete;
    ~CallSite() { innermost() = outer_; }

    /// Gives the place that a fault at `where` is to name.
    static Where blamed(Where where) {
        const char* const extension = std::strrchr(where.file, '.');
        if (innermost() == nullptr || extension == nullptr) return where;
        const bool is_in_library =
            std::strcmp(extension, ".hpp") == 0 && std::strstr(where.file, "a60/") != nullptr;
        return is_in_library || std::strcmp(extension, ".dialect") == 0 ? innermost()->where_
                                                                        : where;
    }

private:
    static const CallSite*& innermost() {
        static thread_local const CallSite* site = nullptr;
        return site;
    }

    Where where_;
    const CallSite* outer_;
};

}  // namespace detail

namespace types {

/// what() gives "file:line: cause", and then " (in routine)" if the fault is within one.
class Fault : public std::exception {
public:
    template <class... Parts>
    explicit Fault(Where where, const Parts&... cause) : where_(detail::CallSite::blamed(where)) {
        add(where_.file);
        add(":");
        add(where_.line);
        add(": ");
        (add(cause), ...);
        if (const String routine = detail::routine_at(where_); routine.size() != 0) {
            add(" (in ");
            add(routine);
            add(")");
        }
    }

    [[nodiscard]] const char* what() const noexcept override { return message_.data(); }
    [[nodiscard]] Where where() const noexcept { return where_; }

private:
    void add(String text) {
        for (std::size_t i = 0; i < text.size() && size_ + 1 < message_.size(); ++i) {
            message_[size_++] = text.data()[i];
        }
    }

    template <class Number, class = std::enable_if_t<detail::is_simple<Number>>>
    void add(const Number& number) {
        std::array<char, 48> text{};
        if constexpr (std::is_unsigned_v<Number>) {
            std::snprintf(text.data(), text.size(), "%llu",
                          static_cast<unsigned long long>(number));
        } else if constexpr (std::is_integral_v<Number>) {
            std::snprintf(text.data(), text.size(), "%lld", static_cast<long long>(number));
        } else {
            detail::write_real(static_cast<real>(number), detail::RealStyle::general, 12,
                               text.data(), &text.back());
        }
        add(text.data());
    }

    Where where_;
    /// The size is fixed because running out of memory is a fault too.
    std::array<char, 1024> message_{};
    std::size_t size_ = 0;
};

/// Thrown by `stop`, which ends an ALGOL program. It derives from Fault, so a host that catches
/// faults is not ended by it.
class Stop : public Fault {
public:
    explicit Stop(Where where) : Fault(where, "stop") {}
};

}  // namespace types

using types::Fault;
using types::Stop;

namespace detail {

#ifdef A60_DETAIL_EXCEPTIONS

// This is a macro, since a function would put a copy of the exception in its caller's frame.
#define A60_DETAIL_THROW(exception) throw exception

#else

#define A60_DETAIL_THROW(exception) ::a60::detail::end_process(exception)

/// a60::run sets this, so that `stop` ends a whole program normally instead of aborting it.
inline thread_local void (*on_stop)() = nullptr;

[[noreturn]] inline void end_process(const Fault& fault) {
    std::fflush(nullptr);
    std::fprintf(stderr, "fault: %s\n", fault.what());
    std::abort();
}

[[noreturn]] inline void end_process(const Stop& stop) {
    if (on_stop != nullptr) on_stop();
    end_process(static_cast<const Fault&>(stop));
}

#endif

template <class... Parts>
[[noreturn]] A60_DETAIL_COLD void fail_at(const char* file, int line, const char* function,
                                          Parts... cause) {
    A60_DETAIL_THROW(Fault(Where{file, line, function}, cause...));
}

/// A whole Where would be passed in memory, and so enlarge the frame of every routine that can
/// fault. Its parts travel in registers.
template <class... Parts>
[[noreturn]] A60_DETAIL_HOT inline void fail(Where where, Parts... cause) {
    fail_at(where.file, where.line, where.function, cause...);
}

}  // namespace detail

// These are always inlined so that g++ sees them throw. Otherwise it warns of endless recursion in
// a procedure whose recursion ends with one of them.

[[noreturn]] A60_DETAIL_ALWAYS_INLINE inline void stop(Where where = Where::here()) {
    A60_DETAIL_THROW(Stop(where));
}

[[noreturn]] A60_DETAIL_ALWAYS_INLINE inline void fault(String cause, real value,
                                                        Where where = Where::here()) {
    A60_DETAIL_THROW(Fault(where, cause, " ", value));
}

/// Stands where the translator found something undefined that may never be executed.
[[noreturn]] A60_DETAIL_ALWAYS_INLINE inline void undefined(String cause,
                                                            Where where = Where::here()) {
    A60_DETAIL_THROW(Fault(where, cause));
}

}  // namespace a60

#endif
