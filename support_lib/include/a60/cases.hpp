// The index of a case expression, which picks one of several expressions by a number from 1.
#ifndef A60_CASES_HPP
#define A60_CASES_HPP

#include <a60/fault.hpp>

namespace a60 {

inline integer case_index(integer index, integer count, Where where = Where::here()) {
    if (detail::checked && (index < 1 || index > count)) {
        detail::fail(where, "there is no case ", index, " among ", count);
    }
    return index;
}

namespace detail {
inline thread_local integer chosen_case = 0;
}  // namespace detail

/// Checks and remembers an index that must be evaluated only once. The tests that follow read it
/// back with `chosen`.
inline integer choose(integer index, integer count, Where where = Where::here()) {
    return detail::chosen_case = case_index(index, count, where);
}

inline integer chosen() { return detail::chosen_case; }

}  // namespace a60

#endif
