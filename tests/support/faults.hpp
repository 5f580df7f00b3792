#pragma once

#include <a60/fault.hpp>
#include <string>

#include "catch.hpp"

/// What the fault says, or "no fault".
template <class Action>
std::string fault_of(Action action) {
    try {
        action();
    } catch (const a60::Fault& fault) {
        return fault.what();
    }
    return "no fault";
}
