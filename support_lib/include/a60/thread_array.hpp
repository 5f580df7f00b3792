// The type of an array with fixed bounds that is declared thread_local.
#ifndef A60_THREAD_ARRAY_HPP
#define A60_THREAD_ARRAY_HPP

#include <a60/array.hpp>
#include <a60/detail/thread_owned.hpp>

namespace a60 {

#ifdef A60_DETAIL_FREES_THREAD_LOCALS_EARLY

namespace detail::classes {

template <class T, class Positions>
class OwnedByThread;

/// Stands for an Array that is made at its first use, for the reasons in detail/thread_owned.hpp.
template <class T, std::size_t... D>
class OwnedByThread<T, std::index_sequence<D...>> {
public:
    using Element = T;
    static constexpr std::size_t static_rank = sizeof...(D);

    constexpr explicit OwnedByThread(Each<Bounds, D>... bounds, Where where = Where::here())
        : bounds_{bounds...}, where_(where) {}
    OwnedByThread(const OwnedByThread&) = delete;
    OwnedByThread& operator=(const OwnedByThread&) = delete;

    T& operator()(Each<integer, D>... subscripts, Where where = Where::here()) const {
        return array()(subscripts..., where);
    }
    template <class Index, class = IfProved<Index>>
    decltype(auto) operator[](Index subscript) const {
        return array()[subscript];
    }
    decltype(auto) operator[](Subscript subscript) const { return array()[subscript]; }
    void check(Each<Range, D>... ranges, Where where = Where::here()) const {
        array().check(ranges..., where);
    }

    [[nodiscard]] integer lower(std::size_t position = 0) const { return array().lower(position); }
    [[nodiscard]] integer upper(std::size_t position = 0) const { return array().upper(position); }
    [[nodiscard]] static constexpr std::size_t rank() { return static_rank; }
    [[nodiscard]] T* const& data() const { return array().data(); }
    [[nodiscard]] const Dimension* dimensions() const { return array().dimensions(); }
    [[nodiscard]] auto begin() const { return array().begin(); }
    [[nodiscard]] auto end() const { return array().end(); }

private:
    const Array<T, static_rank>& array() const { return array_.get(bounds_[D]..., where_); }

    std::array<Bounds, static_rank> bounds_;
    Where where_;
    ThreadOwned<Array<T, static_rank>> array_;
};

}  // namespace detail::classes

namespace types {

template <class T, std::size_t Rank>
class ThreadArray : public detail::classes::OwnedByThread<T, std::make_index_sequence<Rank>> {
    using Base = detail::classes::OwnedByThread<T, std::make_index_sequence<Rank>>;

public:
    using Base::Base;
};

}  // namespace types

using types::ThreadArray;

#else

template <class T, std::size_t Rank>
using ThreadArray = Array<T, Rank>;

#endif

}  // namespace a60

#endif
