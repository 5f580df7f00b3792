// Questions about blocks, and small changes to them, that several passes share.
#pragma once

#include <algorithm>
#include <utility>

#include "cpp/build.hpp"
#include "cpp/walk.hpp"

namespace a60tocpp::tidy {

using namespace cpp;
using Position = Block::iterator;

/// Every statement is code, except a comment, a blank line, and a label that nothing jumps to.
bool is_code(const Statement& statement);

// These give the first code at or after the position, and the last code before it. They give
// block.end() if there is none.
Position code_from(Block& block, Position position);
Position code_before(Block& block, Position position);

inline bool has_code(Block& block) { return code_from(block, block.begin()) != block.end(); }

/// Gives the block's last statement of code, or null if it has none.
Statement* last_code(Block& block);

/// Gives the block's only statement of code, or null if it has none or several.
Statement* only_code(Block& block);

/// Gives the position where the comments above a statement begin.
Position with_remarks_above(Block& block, Position position);

inline bool is_jump(const Statement& s) { return s.is<Goto, Break, Continue, Return, Rethrow>(); }

inline bool is_stack_check(const Statement& s) {
    return s.is<Declare>() &&
           s.as<Declare>()->variable->type.is(Library::stack_check, Library::recursion_guard);
}

/// Whether control may reach the end of the statement or block.
bool falls_through(Statement& statement);
bool falls_through(Block& block);

/// Counts the statements of code, including nested ones.
std::size_t size_of(Block& block);

bool declares(const Block& block);
bool holds_label(Statement& statement);

/// These count the `break`s, or the `continue`s, that belong to the loop around the block.
std::size_t count_breaks(Block& block);
std::size_t count_continues(Block& block);

/// Empties `part` into the block, within braces if it declares something.
void splice(Block& block, Position before, Block& part);

/// Moves the comments that are in `from`, however deep, into the block.
void save_remarks(Block& block, Position before, Block& from);

/// Erases a statement, but keeps the comments that were in it. Gives the position after it.
Position erase(Block& block, Position position);

}  // namespace a60tocpp::tidy
