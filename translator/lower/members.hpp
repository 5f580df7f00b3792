// What stands at namespace scope.
#pragma once

#include "lower/site.hpp"

namespace a60tocpp::lower {

struct Members {
    std::vector<const Procedure*> functions;
    std::vector<const Quantity*> globals;
};

/// Libraries come before the program that uses them, and each keeps the order of its source.
Members find_members(const Facts& facts, Diagnostics& diagnostics);

/// Adds the members of one file. A function that is used before its definition is first declared.
void add_members(Site& site, const Members& members);

void add_main_program(Site& site, cpp::File& file, const Procedure& main);

/// Makes later uses of the member name its namespace, because a program's own code stands in
/// another namespace.
void qualify(Context& context, const Quantity& member);

/// Names the support library's header that a host needs. A host catches faults and makes views,
/// even if the routines do neither.
std::string_view header_for_hosts(const Facts& facts);

}  // namespace a60tocpp::lower
