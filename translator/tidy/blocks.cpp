#include "tidy/blocks.hpp"

#include <algorithm>

namespace a60tocpp::tidy {
namespace {

template <class Jump>
std::size_t count_own(Block& block) {
    std::size_t count = 0;
    for (Statement& s : block) {
        if (s.is<Jump>()) ++count;
        if (s.is<Loop>() || (s.is<Switch>() && std::is_same_v<Jump, Break>)) continue;
        for_each_block(s, [&](Block& inner) { count += count_own<Jump>(inner); });
    }
    return count;
}

}  // namespace

bool is_code(const Statement& statement) {
    const auto* const target = statement.as<Target>();
    return target != nullptr ? target->label->jumps != 0 : !statement.is<Remark, Blank>();
}

Position code_from(Block& block, Position position) {
    return std::find_if(position, block.end(), is_code);
}

Position code_before(Block& block, Position position) {
    while (position != block.begin()) {
        if (is_code(*--position)) return position;
    }
    return block.end();
}

Statement* last_code(Block& block) {
    const auto last = code_before(block, block.end());
    return last != block.end() ? &*last : nullptr;
}

Statement* only_code(Block& block) {
    Statement* const last = last_code(block);
    return last != nullptr && &*code_from(block, block.begin()) == last ? last : nullptr;
}

Position with_remarks_above(Block& block, Position position) {
    for (; position != block.begin(); --position) {
        const Statement& before = *std::prev(position);
        const auto* const remark = before.as<Remark>();
        if (remark != nullptr ? !remark->has_own_lines() : is_code(before)) break;
    }
    return position;
}

bool falls_through(Statement& statement) {
    if (const auto* evaluate = statement.as<Evaluate>()) return !evaluate->never_returns;
    if (auto* loop = statement.as<Loop>()) {
        return loop->test || loop->values || count_breaks(loop->body) != 0;
    }
    if (auto* dispatch = statement.as<Switch>()) {
        const auto& cases = dispatch->cases;
        const auto is_default = [](const Switch::Case& c) { return c.numbers.back() == 0; };
        bool breaks = false;
        for_each_block(statement,
                       [&](Block& inner) { breaks = breaks || count_breaks(inner) != 0; });
        return breaks || std::none_of(cases.begin(), cases.end(), is_default);
    }
    if (!statement.is<If, Scope, Try>()) return !is_jump(statement);
    bool falls = false;
    for_each_block(statement, [&](Block& inner) { falls = falls || falls_through(inner); });
    return falls;
}

bool falls_through(Block& block) {
    Statement* const last = last_code(block);
    return last == nullptr || falls_through(*last);
}

std::size_t size_of(Block& block) {
    std::size_t size = 0;
    for_each_statement(block, [&](const Statement& s) { size += is_code(s) ? 1 : 0; });
    return size;
}

bool declares(const Block& block) {
    return std::any_of(block.begin(), block.end(),
                       [](const Statement& s) { return s.is<Declare>(); });
}

bool holds_label(Statement& statement) {
    bool holds = false;
    for_each_statement(
        statement, [&](const Statement& s) { holds = holds || (s.is<Target>() && is_code(s)); });
    return holds;
}

std::size_t count_breaks(Block& block) { return count_own<Break>(block); }
std::size_t count_continues(Block& block) { return count_own<Continue>(block); }

void splice(Block& block, Position before, Block& part) {
    // In ALGOL a comment after `end` names the block that ends there. That block is losing its
    // braces, so the comment moves to its top.
    if (auto* last = part.empty() ? nullptr : part.back().as<Remark>();
        last != nullptr && last->place == Remark::Place::closing) {
        last->place = Remark::Place::above;
        part.splice(part.begin(), part, std::prev(part.end()));
    }
    if (!declares(part)) return block.splice(before, part);
    const Location at = part.front().at;
    block.insert(before, statement(Scope{std::exchange(part, {})}, at));
}

void save_remarks(Block& block, Position before, Block& from) {
    for_each_statement(from, [&](Statement& s) {
        if (auto* remark = s.as<Remark>()) {
            remark->place = Remark::Place::above;
            block.insert(before, s);
        } else if (const auto* target = s.as<Target>();
                   target != nullptr && target->label->jumps == 0) {
            block.insert(before, s);  // its name may become a comment
        }
    });
}

Position erase(Block& block, Position position) {
    const auto next = std::next(position);
    for_each_block(*position, [&](Block& inner) { save_remarks(block, next, inner); });
    if (next != block.end() && next->is<Remark>() &&
        next->as<Remark>()->place == Remark::Place::beside) {
        next->as<Remark>()->place = Remark::Place::above;
    }
    block.erase(position);
    return next;
}

}  // namespace a60tocpp::tidy
