// The dialects that are built in, and those of a user's files.
#pragma once

#include <deque>

#include "dialect/dialect.hpp"
#include "intake/intake.hpp"

namespace a60tocpp {

/// The first dialect is the default. This reads them all, which takes some milliseconds.
const std::deque<Dialect>& builtin_dialects();
const Dialect* find_builtin_dialect(std::string_view name);

/// How the procedures of a dialect's file are scanned.
Reading reading_of_procedures(const Dialect& dialect);

/// Appends to `dialects` the dialects that the file extends, and then its own. A file with a
/// mistake is added to `sources`, so that the diagnostics can quote it.
void read_dialect(const InputFile& file, const IntakeOptions& options,
                  std::deque<Dialect>& dialects, Sources& sources, Diagnostics& diagnostics);

}  // namespace a60tocpp
