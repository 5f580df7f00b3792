// Keeps the elements of an a60::OwnArray alive while C++ holds their address.
#ifndef A60_DETAIL_ARRAYS_LOAN_HPP
#define A60_DETAIL_ARRAYS_LOAN_HPP

#include <cstddef>
#include <type_traits>
#include <utility>

namespace a60::detail {

/// Points to an array's pointer to the count of loans on its present elements. It is null for an
/// array whose elements never move.
using Loans = std::size_t* const*;

template <class Source, class = void>
inline constexpr bool may_move = false;
template <class Source>
inline constexpr bool may_move<Source, std::void_t<decltype(std::declval<Source&>().loans())>> =
    true;

/// While a Loan lives, resizing the array does not free the elements that it was taken on. As a
/// default argument, it lasts to the end of the caller's full expression.
class Loan {
public:
    Loan() = default;
    Loan(const Loan&) = delete;
    Loan& operator=(const Loan&) = delete;
    ~Loan() {
        if (count_ != nullptr) --*count_;
    }

    void take(Loans loans) {
        count_ = loans != nullptr ? *loans : nullptr;
        if (count_ != nullptr) ++*count_;
    }

private:
    std::size_t* count_ = nullptr;
};

}  // namespace a60::detail

#endif
