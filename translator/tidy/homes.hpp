// Where in a function a variable can be declared.
#pragma once

#include "tidy/flow.hpp"

namespace a60tocpp::tidy {

/// A declaration, and the mentions that it serves.
struct Home {
    PointId point;  // the declaration stands before this point
    PointId end;    // one past the last point of its scope
    /// The assignment that can become the declaration: at that point, or in its loop's head.
    PointId first_store = no_point;
    std::vector<PointId> mentions = {};
};

class Homes {
public:
    explicit Homes(const Flow& flow);

    /// Gives a home for each web of the local, in the order of the text. Webs whose scopes would
    /// nest share one. The local must have its webs.
    [[nodiscard]] std::vector<Home> of(const Local& local) const;

    /// Whether no goto would pass a declaration before this point.
    [[nodiscard]] bool can_declare_at(PointId point) const { return latest_safe_[point] == point; }

private:
    [[nodiscard]] Home home_of_web(const Local& local,
                                   const std::vector<const Mention*>& web) const;
    [[nodiscard]] PointId around(PointId first, PointId last) const;
    [[nodiscard]] PointId executed_once(PointId point, PointId declaration) const;

    const std::vector<Point>& points_;
    std::vector<PointId> latest_safe_;  // for each point, the last up to it that can_declare_at
    std::vector<PointId> next_label_;   // for each point, the first label at or after it
};

}  // namespace a60tocpp::tidy
