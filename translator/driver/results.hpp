// Fills in a Translation from what the phases have made.
#pragma once

#include "driver/translate.hpp"
#include "print/text.hpp"

namespace a60tocpp {

void note_how_it_was_read(const ScannedText& text, Translation& result);

/// Gives all the files of a port, except those of the support library.
std::vector<OutputFile> project_of(cpp::Output& output, std::vector<print::Text> texts,
                                   const Facts& facts, bool with_python, const Translation& result);

/// Gives each program of a port its input and its expected output, where there are any.
void add_test_data(const cpp::Output& output, const ScannedText& text,
                   const CompanionFinder& find_companion, Translation& result);

/// Reads the file x.txt beside each source x.alg that has routines. It describes them.
std::map<std::uint32_t, std::string> descriptions_of(const Program& program,
                                                     const TranslateOptions& options);

}  // namespace a60tocpp
