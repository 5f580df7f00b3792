// From the trees of all files to one resolved, typed program.
#pragma once

#include <set>

#include "scan/scanner.hpp"
#include "semantics/program.hpp"

namespace a60tocpp {

struct LinkOptions {
    bool as_library = false;           // even if a file holds a program
    std::vector<std::string> exports;  // empty for every procedure
    bool as_project = false;           // a library, beside any number of programs
    bool plain = false;                // routines get the plain interface
    bool is_run = false;               // the program is run at once, and has no host

    /// The positions of the routines whose interface the user has forced, so that it cannot serve
    /// the calls in the sources. Those calls go to a private copy.
    std::set<Location> copied = {};
};

/// The result can be translated only if there were no errors.
Program check(const Sources& sources, const ScannedText& text, std::vector<Unit> units,
              const LinkOptions& options, Diagnostics& diagnostics);

}  // namespace a60tocpp
