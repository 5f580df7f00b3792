#pragma once

#include <a60/fault.hpp>
#include <string>

#include "catch.hpp"

/// Gives the message of the fault, or "no fault".
template <class Action>
std::string fault_of(Action action) {
    try {
        action();
    } catch (const a60::Fault& fault) {
        return fault.what();
    }
    return "no fault";
}
