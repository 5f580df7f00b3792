// How control and values flow through one function. Any change to the function outdates its Flow.
//
// The mentions of a variable fall into webs. A read is in one web with every store that can reach
// it, so `x = 1; f(x); x = 2; g(x);` has two webs, which could be two variables.
#pragma once

#include <unordered_map>

#include "tidy/expressions.hpp"

namespace a60tocpp::tidy {

/// Points are numbered in the order of the text.
using PointId = std::uint32_t;
inline constexpr PointId no_point = UINT32_MAX;

/// A node of the flow graph. It stands for what a statement evaluates itself, without the
/// statements within it. A loop has a second point after its body, for its advance.
struct Point {
    Block* block;  // null for a loop's second point
    Position position;
    PointId parent;
    PointId end = 0;        // one past the last point within the statement
    PointId block_end = 0;  // one past the last point in its block
    std::vector<PointId> predecessors = {};
};

/// What one point does with a variable.
struct Mention {
    PointId point;
    bool reads = false;  // an Access::update counts as a read
    bool stores = false;
    bool is_read_later = false;  // a read may see the value that is stored here
    std::size_t web = 0;         // the index of the first mention in its web
};

/// A number or a bool that is declared without a value, or a named lambda.
struct Local {
    Variable* variable;
    std::vector<Mention> mentions;  // the first is its declaration
    std::vector<PointId> captors;   // the declarations of named lambdas that use it
    bool is_lambda = false;
    bool has_webs = false;  // false if it is captured, or if tracing took too long

    [[nodiscard]] PointId declaration() const { return mentions.front().point; }
};

struct Flow {
    std::vector<Point> points;
    std::vector<Local> locals;  // in order of declaration
};

std::vector<Point> points_of(Function& function);

/// Gives an empty Flow if the function declares nothing that counts as a Local.
Flow flow_of(Function& function);

/// Calls `visit` on the expressions that the point evaluates.
template <class Visit>
void for_each_evaluated(const Point& point, Visit&& visit) {
    Loop* const loop = point.position->as<Loop>();
    for_each_expression(*point.position, [&](Expression& e) {
        const bool is_advance = loop != nullptr && loop->advance && &e == &*loop->advance;
        if (is_advance == (point.block == nullptr)) visit(e);
    });
}

}  // namespace a60tocpp::tidy
