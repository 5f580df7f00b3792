// One file of a port, before it is written to disk.
#pragma once

#include <string>

namespace a60tocpp {

struct OutputFile {
    std::string path;  // within a project
    std::string text;
};

}  // namespace a60tocpp
