// A mistake in the translator itself, and not in what it was given.
#pragma once

#include <stdexcept>
#include <string>

namespace a60tocpp {

struct InternalError : std::logic_error {
    using std::logic_error::logic_error;
};

/// Unlike `assert`, this also holds in a release, where a wrong result would cost the most.
inline void ensure(bool holds, const char* otherwise) {
    if (!holds) throw InternalError(otherwise);
}

/// Follows a switch that returns in every case. Such a switch has no `default`, so that the
/// compiler points at it when a value is added to the enumeration.
[[noreturn]] inline void unhandled(const char* enumeration) {
    throw InternalError(std::string("a value of ") + enumeration + " is not handled");
}

}  // namespace a60tocpp
