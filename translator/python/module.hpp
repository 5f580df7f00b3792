// The files that --python adds to a port.
#pragma once

#include "analysis/facts.hpp"
#include "cpp/tree.hpp"
#include "driver/output_file.hpp"

namespace a60tocpp::python {

struct Module {
    std::vector<OutputFile> files;
    std::string readme;  // a section for the port's README
};

Module module_of(const cpp::Output& output, const Facts& facts);

}  // namespace a60tocpp::python
