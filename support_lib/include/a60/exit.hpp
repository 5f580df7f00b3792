// Jumps that leave a procedure.
#ifndef A60_EXIT_HPP
#define A60_EXIT_HPP

#include <a60/fault.hpp>

namespace a60 {
namespace detail {
inline thread_local bool jump_is_under_way = false;
}

namespace types {

/// Thrown for a jump that cannot be returned, such as one through a switch or a host's callable.
/// The Exit that was taken says where it lands.
struct Jump {
    Where where;
};

/// One activation of a label. A procedure takes it and returns, and its caller tests it.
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

/// The value of a designational expression. It is empty for an undefined switch designator.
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

/// Whether an exit has been taken and has not landed. It is for a procedure that cannot name the
/// exits of its actuals, and holds only in a whole program, where every exit lands.
inline bool jumping() { return detail::jump_is_under_way; }

/// Does nothing for an empty label (Report 4.3.5). It is inlined so that g++ sees the `throw`, and
/// does not take a recursion that ends here for an endless one.
A60_DETAIL_ALWAYS_INLINE inline void go_to(Label label, Where where = Where::here()) {
    if (label.is_defined()) label.jump(where);
}

}  // namespace a60

#endif
