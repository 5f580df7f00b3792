// Collects what the owner of a port should look at before relying on it.
#pragma once

#include "analysis/facts.hpp"
#include "cpp/tree.hpp"

namespace a60tocpp::project {

struct Finding {
    Location at;
    std::string text;
};

/// Each list is in the order of the sources.
struct Review {
    std::vector<Finding> warnings;
    std::vector<Finding> misprints;
    std::vector<Finding> guesses;  // about how a parameter is meant to be passed
    std::vector<Finding> machine;  // procedures whose body is not in ALGOL
    std::vector<Finding> jumps;    // functions that still have a goto, or catch a thrown jump
    std::vector<Finding> state;    // routines that keep something between calls
};

Review review_of(cpp::Output& output, const Facts& facts, const Diagnostics& diagnostics);

}  // namespace a60tocpp::project
