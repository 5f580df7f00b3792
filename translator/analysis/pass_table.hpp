// The table of the passes of the analysis.
#pragma once

#include <functional>

#include "analysis/facts.hpp"
#include "source/pass_order.hpp"

namespace a60tocpp {

struct AnalysisPass {
    using Arguments = std::tuple<Facts&, const AnalysisOptions&, Diagnostics&>;

    std::string_view name;
    std::function<void(const Arguments&)> run;  // the pass takes whichever of them it needs
    void (*make_known)(Facts&);                 // unlocks the facts that the pass finds
    std::vector<After> after;
    bool runs_if_literal = true;  // a skipped pass leaves its facts at their safe first values
};

const std::vector<AnalysisPass>& analysis_passes();

Facts analyse(const Program& program, const AnalysisOptions& options, Diagnostics& diagnostics,
              const std::vector<AnalysisPass>& entries);

}  // namespace a60tocpp
