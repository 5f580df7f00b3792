// MinGW frees a thread's variables before it runs their destructors. It also cannot link an inline
// thread_local variable into two translation units unless a constant initialises it. So with MinGW,
// the object is made on the heap at its first use.
#ifndef A60_DETAIL_THREAD_OWNED_HPP
#define A60_DETAIL_THREAD_OWNED_HPP

#include <a60/detail/compiler.hpp>

namespace a60::detail {

/// Holds an object inside a thread_local variable, and destroys it when the thread ends.
template <class T>
class ThreadOwned {
public:
#ifdef A60_DETAIL_FREES_THREAD_LOCALS_EARLY
    template <class... Arguments>
    T& get(const Arguments&... for_constructor) const {
        if (object_ == nullptr) {
            object_ = new T(for_constructor...);
            at_end_of_thread([](void* object) { delete static_cast<T*>(object); }, object_);
        }
        return *object_;
    }

private:
    mutable T* object_ = nullptr;
#else
    T& get() { return object_; }

private:
    T object_;
#endif
};

}  // namespace a60::detail

#endif
