// A pointer that copies its object, so that the tree's nodes can hold one another and still be
// values.
#pragma once

#include <memory>

namespace a60tocpp::cpp {

/// Owns one T on the heap, or none.
template <class T>
class Box {
public:
    Box() = default;
    Box(T value) : held_(std::make_unique<T>(std::move(value))) {}
    Box(const Box& other) : held_(other ? std::make_unique<T>(*other) : nullptr) {}
    Box(Box&&) noexcept = default;
    ~Box() = default;

    Box& operator=(Box other) noexcept {
        held_.swap(other.held_);
        return *this;
    }

    explicit operator bool() const { return held_ != nullptr; }
    T& operator*() { return *held_; }
    const T& operator*() const { return *held_; }
    T* operator->() { return held_.get(); }
    const T* operator->() const { return held_.get(); }

private:
    std::unique_ptr<T> held_;
};

}  // namespace a60tocpp::cpp
