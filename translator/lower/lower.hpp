// From the typed tree and the facts about it to a C++ tree that is right, but not yet tidy.
#pragma once

#include "analysis/facts.hpp"
#include "cpp/tree.hpp"
#include "scan/scanner.hpp"

namespace a60tocpp::lower {

struct Options {
    bool header = false;
    std::string name_space = "algol";  // holds a library, or a program's 'code' procedures

    /// Each 'code' procedure gets a stand-in, which is a weak definition that faults.
    bool has_stand_ins = false;

    /// A fault within a dialect's procedure names the line of its call.
    bool marks_call_sites = false;

    /// The porter's own text about the routines of a source, by the index of that source.
    std::map<std::uint32_t, std::string> descriptions = {};
};

/// The result points into `remarks`, which must outlive it.
cpp::Output lower(const Facts& facts, const Remarks& remarks, const Options& options,
                  Diagnostics& diagnostics);

}  // namespace a60tocpp::lower
