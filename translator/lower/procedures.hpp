// Procedures and switches (Report 5.3, 5.4), as functions and as lambdas.
#pragma once

#include "lower/site.hpp"

namespace a60tocpp::lower {

/// Whether the declaration becomes a function or a lambda. Its comments are then added with that
/// definition.
bool is_defined_here(const Facts& facts, const Declaration& declaration);

void add_prototype(Site& site, const Procedure& procedure);
void add_function(Site& site, const Procedure& procedure);
void add_stand_in(Site& site, const Procedure& external);

/// Adds the procedures and switches of a block as lambdas.
void add_lambdas(Site& site, const Statement& block);

}  // namespace a60tocpp::lower
