// Which dialect a text may be in, if the default one does not fit it.
#pragma once

#include <vector>

#include "dialect/dialect.hpp"
#include "source/diagnostics.hpp"

namespace a60tocpp {

struct Candidate {
    const Dialect* dialect;
    std::optional<Location> telltale;  // where a source has text that is typical of the dialect
};

/// Lists the built-in dialects that are worth trying on the first `count` sources. Such a dialect
/// has a spelling of its own, and finds a 'begin' in one of them. Dialects with a telltale come
/// first.
std::vector<Candidate> candidate_dialects(const Sources& sources, std::size_t count);

/// Gives the variant of a built-in dialect if a source has one of the variant's telltales, and
/// says so in a note. Otherwise it gives the dialect itself.
const Dialect& variant_for(const Sources& sources, const Dialect& dialect,
                           Diagnostics& diagnostics);

/// NASE A60 and jff-algol have the default's procedures, but write and count otherwise. If a source
/// calls such a procedure and has the marks of one of them, this adds a note.
void note_lookalike(const SourceFile& source, Diagnostics& diagnostics);

/// Looks for Burroughs Extended ALGOL, which has no translation, in the first `count` sources. If
/// one has several of its telltales, gives the place of the first.
std::optional<Location> burroughs_telltale(const Sources& sources, std::size_t count,
                                           bool is_well_formed);

}  // namespace a60tocpp
