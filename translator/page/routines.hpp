// The outline by which a reader finds the way through a page: an entry for each procedure and
// program. The page's JSON lists them under "routines", exported or not.
#pragma once

#include "analysis/facts.hpp"
#include "cpp/tree.hpp"

namespace a60tocpp::page {

struct OutlineEntry {
    std::string name;      // as the source spells it
    std::string cpp_name;  // empty unless it becomes a C++ function
    Location at;           // where its name stands, or a program's 'begin'
    Location heading_end;
    Location end;  // the last position within its body
    std::size_t depth;
    bool is_translated;
};

/// Gives the entries in the order of the sources.
std::vector<OutlineEntry> outline_of(const Facts& facts, const cpp::Output& output);

}  // namespace a60tocpp::page
