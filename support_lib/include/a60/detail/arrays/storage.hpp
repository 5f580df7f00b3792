// Zeroed memory for the elements of an array.
#ifndef A60_DETAIL_ARRAYS_STORAGE_HPP
#define A60_DETAIL_ARRAYS_STORAGE_HPP

#include <a60/fault.hpp>

#include <array>
#include <cstdlib>
#include <cstring>

#ifdef A60_DETAIL_CLASS_REAL
#include <memory>
#include <new>
#endif

namespace a60::detail {

/// A small array lives inside this object, so that declaring one costs no allocation.
template <class T>
class Storage {
public:
    Storage() {}  // NOLINT(modernize-use-equals-default): value-initialising would zero small_
    Storage(const Storage&) = delete;
    Storage& operator=(const Storage&) = delete;
    ~Storage() { release(); }

    /// Frees the former elements, and gives `count` new ones.
    T* allocate(std::size_t count, Where where) {
        release();
        constexpr std::size_t tiny = 64;  // bytes; zeroing a fixed number of them needs no call
        if (count <= tiny / sizeof(T)) {
            std::memset(small_.data(), 0, tiny);
            return small_.data();
        }
        return allocate_more(count, where);
    }

private:
    A60_DETAIL_NEVER_INLINE T* allocate_more(std::size_t count, Where where) {
        if (count <= small_.size()) {
            std::memset(small_.data(), 0, count * sizeof(T));
            return small_.data();
        }
        large_ = static_cast<T*>(std::calloc(count, sizeof(T)));
        if (large_ == nullptr) fail(where, "no memory for an array of ", count, " elements");
        return large_;
    }

    void release() {
        if (large_ != nullptr) std::free(large_);
        large_ = nullptr;
    }

    T* large_ = nullptr;
    std::array<T, 256 / sizeof(T)> small_;
};

#ifdef A60_DETAIL_CLASS_REAL

/// A real of class type is set to 0 by assignment, since its zero need not be all zero bytes.
template <>
class Storage<real> {
public:
    real* allocate(std::size_t count, Where where) {
        elements_.reset(new (std::nothrow) real[count == 0 ? 1 : count]);
        if (elements_ == nullptr) fail(where, "no memory for an array of ", count, " elements");
        for (std::size_t i = 0; i < count; ++i) elements_[i] = 0;
        return elements_.get();
    }

private:
    std::unique_ptr<real[]> elements_;
};

#endif

}  // namespace a60::detail

#endif
