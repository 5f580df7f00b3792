// From text to basic symbols, with the comments in a side list.
#pragma once

#include <deque>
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
    bool is_delimiter = false;  // it is the `times` of `f(a) times: (b)`
    Location at = {};           // of its first word
};

/// What a text holds besides its symbols.
struct Remarks {
    std::multimap<Location, Comment> before;  // by the symbol that follows
    std::map<Location, Comment> after_end;    // by the 'end'
    std::set<Location> paragraphs;            // the symbols that follow a blank line
};

/// A dialect's `copy NAME<`, which works like #include. It leaves no tokens.
struct CopyRequest {
    Location at;
    std::size_t end;
    std::string name;
};

struct ScannedFile {
    Stropping stropping;
    const Dialect* dialect;
    std::vector<Token> tokens;  // the last is end_of_file
    std::vector<CopyRequest> copies = {};
    bool has_margins = false;  // a title, or text after the program
    std::string data = {};     // for the program to read
    Location data_start = {};

    /// For a dialect file, this is the dialect that it defines. For any other file it is null.
    const Dialect* defines = nullptr;
};

/// The list is behind a function, so that only a run that needs the dialects reads them.
using ListDialects = const std::deque<Dialect>& (*)();

struct ScannedText {
    std::vector<ScannedFile> files;
    Remarks remarks;
    bool lacks_copies = false;                // a `copy` has failed, so the text is incomplete
    ListDialects builtin_dialects = nullptr;  // for advice
};

/// How to read one source.
struct Reading {
    Stropping stropping;  // with the rules of its dialect
    std::size_t start = 0;
};

/// Scans sources[i] by readings[i]. Any sources beyond the last reading are left out.
ScannedText scan(const Sources& sources, const std::vector<Reading>& readings,
                 Diagnostics& diagnostics);

}  // namespace a60tocpp
