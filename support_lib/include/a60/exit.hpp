// Jumps that leave a procedure. ALGOL's `go to` may lead to a label outside the procedure, and then
// ends every call in between.
#ifndef A60_EXIT_HPP
#define A60_EXIT_HPP

#include <a60/fault.hpp>

namespace a60 {
namespace detail {
inline thread_local bool jump_is_under_way = false;
}

namespace types {

/// Thrown where a jump cannot be made by returning, such as through a switch (ALGOL's table of
/// labels) or a host's callable. The Exit that was taken says where it lands.
struct Jump {
    Where where;
};

/// Stands for a label during one execution of its block. To jump there, a procedure calls take()
/// and returns, and each caller tests the exit after the call.
class Exit {
public:
    Exit() = default;
    Exit(const Exit&) = delete;
    Exit& operator=(const Exit&) = delete;

    [[nodiscard]] bool taken() const { return taken_; }
    void reset() { landed(); }

    template <class Result = void>
    Result take() {
        taken_ = detail::jump_is_under_way = true;
        return Result();
    }

    [[noreturn]] A60_DETAIL_ALWAYS_INLINE void jump(Where where = Where::here()) {
        taken_ = detail::jump_is_under_way = true;
#ifdef A60_DETAIL_EXCEPTIONS
        throw Jump{where};
#else
        detail::fail(where, "this jump needs exceptions, which are turned off");
#endif
    }

    /// Tests the exit where its label is, and makes it ready for the next jump.
    bool landed() {
        if (!taken_) return false;
        taken_ = detail::jump_is_under_way = false;
        return true;
    }

private:
    bool taken_ = false;
};

/// The target of a `go to`, as a value. It is empty for s[i] where the switch s has no element i.
class Label {
public:
    Label() = default;
    Label(Exit& exit) : exit_(&exit) {}

    [[nodiscard]] Exit* exit() const { return exit_; }
    [[nodiscard]] bool is_defined() const { return exit_ != nullptr; }

    /// The label must be defined.
    [[noreturn]] A60_DETAIL_ALWAYS_INLINE void jump(Where where = Where::here()) const {
        exit_->jump(where);
    }

private:
    Exit* exit_ = nullptr;
};

}  // namespace types

using types::Exit;
using types::Jump;
using types::Label;

/// Tells whether any exit has been taken and has not landed yet. A procedure asks this where it
/// cannot name the exits that its actuals may take. The answer is reliable only in a whole program,
/// where every exit lands.
inline bool jumping() { return detail::jump_is_under_way; }

/// Does nothing for an empty label (Report 4.3.5). It is inlined so that g++ sees the `throw`, and
/// does not take a recursion that ends here for an endless one.
A60_DETAIL_ALWAYS_INLINE inline void go_to(Label label, Where where = Where::here()) {
    if (label.is_defined()) label.jump(where);
}

}  // namespace a60

#endif
