// From text to basic symbols, with the comments in a side list.
#pragma once

#include <map>
#include <set>
#include <vector>

#include "dialect/dialect.hpp"
#include "scan/stropping.hpp"
#include "source/diagnostics.hpp"

namespace a60tocpp {

struct Comment {
    std::string text;
    std::size_t column = 0;  // where its first word stood
    bool trails = false;     // it shares a line with the symbol before it, and ends that line
    bool after_blank_line = false;
    bool is_delimiter = false;  // the letter string between two parameters
};

/// What a text holds besides its symbols.
struct Remarks {
    std::multimap<Location, Comment> before;  // by the symbol that follows
    std::map<Location, Comment> after_end;    // by the 'end'
    std::set<Location> paragraphs;            // the symbols that follow a blank line
};

struct ScannedFile {
    const Stropping* stropping;
    const Dialect* dialect;
    std::vector<Token> tokens;  // the last is end_of_file
};

struct ScannedText {
    std::vector<ScannedFile> files;
    Remarks remarks;
};

struct ScanOptions {
    std::string stropping;  // empty to detect it
    const Dialect* dialect = nullptr;
};

ScannedText scan(const Sources& sources, const ScanOptions& options, Diagnostics& diagnostics);

}  // namespace a60tocpp
