// Lets a routine work on a host's array of int or long long. The elements are copied into an array
// of `integer` for the call, and copied back after it.
#ifndef A60_DETAIL_ARRAYS_WIDENED_HPP
#define A60_DETAIL_ARRAYS_WIDENED_HPP

#include <a60/detail/arrays/dimension.hpp>
#include <a60/detail/arrays/storage.hpp>

#include <array>
#include <exception>
#include <type_traits>

namespace a60::detail {

template <class T, class Unqualified = std::remove_const_t<T>>
inline constexpr bool is_other_integer =
    std::is_integral_v<Unqualified> && !std::is_same_v<Unqualified, integer> &&
    !std::is_same_v<Unqualified, bool> && !std::is_same_v<Unqualified, char>;

template <class Source>
using WideElement =
    std::conditional_t<std::is_const_v<typename Source::Element>, const integer, integer>;

/// The copies that a thread is using are linked in a list. If a host passes the same array twice,
/// both parameters share one copy, and so remain aliases.
class WideCopy {
public:
    WideCopy(const WideCopy&) = delete;
    WideCopy& operator=(const WideCopy&) = delete;

protected:
    struct Origin {
        const void* address;
        integer value;  // the value when the host's element and its copy last agreed
    };

    WideCopy() = default;
    ~WideCopy() {
        WideCopy** link = &newest;
        while (*link != nullptr && *link != this) link = &(*link)->older_;
        if (*link != nullptr) *link = older_;
    }

    template <class Iterator>
    void join(Iterator first, Iterator last, bool writable, Where where) {
        count_ = static_cast<std::size_t>(last - first);
        is_writable_ = writable;
        origins_ = origin_storage_.allocate(count_, where);
        for (Origin* origin = origins_; first != last; ++first) origin++->address = &*first;
        for (const WideCopy* other = newest; other != nullptr; other = other->older_) {
            if (has_the_origins_of(*other)) {
                origins_ = other->origins_;
                elements_ = other->elements_;
            } else if ((writable || other->is_writable_) &&
                       overlaps(*other, sizeof *first, where)) {
                fail(where, "two arrays overlap in part, so their elements must be a60::integer");
            }
        }
        if (elements_ == nullptr) elements_ = element_storage_.allocate(count_, where);
        older_ = newest;
        newest = this;
    }

    std::size_t count_ = 0;
    Origin* origins_ = nullptr;
    integer* elements_ = nullptr;

private:
    [[nodiscard]] std::uintptr_t address(std::size_t k) const {
        return reinterpret_cast<std::uintptr_t>(origins_[k].address);
    }

    [[nodiscard]] bool has_the_origins_of(const WideCopy& other) const {
        std::size_t k = 0;
        while (k < count_ && k < other.count_ && address(k) == other.address(k)) ++k;
        return k == count_ && k == other.count_;
    }

    /// This compares single addresses and not ranges, since two rows of a matrix may interleave
    /// without sharing an element.
    [[nodiscard]] bool overlaps(const WideCopy& other, std::size_t element_size,
                                Where where) const {
        std::uintptr_t lowest = UINTPTR_MAX;
        std::uintptr_t highest = 0;
        for (std::size_t k = 0; k < count_; ++k) {
            if (address(k) < lowest) lowest = address(k);
            if (address(k) > highest) highest = address(k);
        }
        const auto slot = [&](std::uintptr_t at) { return (at - lowest) / element_size; };
        Storage<bool> storage;
        bool* is_ours = nullptr;
        for (std::size_t j = 0; j < other.count_; ++j) {
            if (other.address(j) < lowest || other.address(j) > highest) continue;
            if (is_ours == nullptr) {
                is_ours = storage.allocate(slot(highest) + 1, where);
                for (std::size_t k = 0; k < count_; ++k) is_ours[slot(address(k))] = true;
            }
            if (is_ours[slot(other.address(j))]) return true;
        }
        return false;
    }

    static inline thread_local WideCopy* newest = nullptr;

    WideCopy* older_ = nullptr;
    bool is_writable_ = false;
    Storage<Origin> origin_storage_;
    Storage<integer> element_storage_;
};

/// Stands for `Source` as an array of `T`, which is integer or const integer. As a default
/// argument it lasts to the end of the caller's full expression, and then stores what has changed.
template <class Source, class T>
class Widened : WideCopy {
    using Narrow = std::remove_const_t<typename Source::Element>;

public:
    using Element = T;
    static constexpr std::size_t static_rank = Source::static_rank;

    ~Widened() noexcept(false) {
        if constexpr (!std::is_const_v<T>) {
            if (data_ != nullptr) store();
        }
    }

    Widened& take(const Source& source, Where where) {
        std::array<Bounds, static_rank> bounds{};
        for (std::size_t d = 0; d < static_rank; ++d) {
            bounds[d] = {source.lower(d), source.upper(d)};
        }
        lay_out<T>(dimensions_, bounds, where);
        join(source.begin(), source.end(), !std::is_const_v<T>, where);
        where_ = where;
        load();
        data_ = elements_;
        return *this;
    }

    [[nodiscard]] static constexpr std::size_t rank() { return static_rank; }
    [[nodiscard]] T* const& data() const { return data_; }
    [[nodiscard]] const Dimension* dimensions() const { return dimensions_.data(); }

private:
    /// A copy that is shared keeps what a routine has already stored in it.
    void load() {
        for (std::size_t k = 0; k < count_; ++k) {
            Origin& origin = origins_[k];
            const integer value =
                exact_integer(*static_cast<const Narrow*>(origin.address), where_);
            if (value != origin.value) elements_[k] = origin.value = value;
        }
    }

    void store() {
        const integer* misfit = nullptr;
        for (std::size_t k = count_; k-- > 0;) {
            Origin& origin = origins_[k];
            if (elements_[k] == origin.value) continue;
            if (fits<Narrow>(elements_[k])) {
                origin.value = elements_[k];
                *static_cast<Narrow*>(const_cast<void*>(origin.address)) =
                    static_cast<Narrow>(origin.value);
            } else {
                misfit = &elements_[k];
            }
        }
        if (misfit != nullptr && std::uncaught_exceptions() == exceptions_) {
            fail(where_, "the value ", *misfit, " does not fit an element of the host's array");
        }
    }

    T* data_ = nullptr;
    std::array<Dimension, static_rank> dimensions_;
    Where where_{};
    int exceptions_ = std::uncaught_exceptions();
};

}  // namespace a60::detail

#endif
