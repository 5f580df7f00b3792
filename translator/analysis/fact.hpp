// One thing that the analysis finds out. Its first value is only a starting point, and would look
// like an answer, so reading it before its pass has started is an internal error.
#pragma once

#include <utility>

#include "source/internal_error.hpp"

namespace a60tocpp {

template <class T>
class Fact {
public:
    Fact() = default;
    explicit Fact(T start) : value_(std::move(start)) {}

    Fact& operator=(T value) {
        **this = std::move(value);
        return *this;
    }

    operator const T&() const { return **this; }
    const T& operator*() const {
        ensure(is_known_, "a fact is used before the pass that finds it");
        return value_;
    }
    T& operator*() { return const_cast<T&>(*std::as_const(*this)); }
    const T* operator->() const { return &**this; }
    T* operator->() { return &**this; }

    /// This is for an earlier pass that prepares the starting point.
    T& draft() { return value_; }

    [[nodiscard]] bool is_known() const { return is_known_; }

    /// The table of the passes calls this when the pass that finds it starts.
    void make_known() { is_known_ = true; }

private:
    T value_{};
    bool is_known_ = false;
};

}  // namespace a60tocpp
