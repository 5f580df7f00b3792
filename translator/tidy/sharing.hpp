// Whether the value that a loop leaves in its counter can be read, where lambdas share the counter.
#pragma once

#include <deque>
#include <unordered_map>

#include "tidy/flow.hpp"

namespace a60tocpp::tidy {

/// Follows one variable through the function that declares it, and through all lambdas in that.
class Sharing {
public:
    Sharing(const Variable& variable, Function& owner);

    /// Whether the loop could count in a variable of its own. Nothing may read the value that it
    /// leaves, no goto may enter it, and nothing that it calls may use the variable.
    [[nodiscard]] bool is_self_contained(const Loop& loop) const;

    /// Counts the points that were looked at.
    [[nodiscard]] std::size_t work() const { return work_; }

private:
    /// The ways in which the variable may be reached. A parameter of a lambda can be a reference
    /// to it, or another lambda that uses it. Only the caller knows.
    struct Ways {
        bool directly = false;
        bool by_parameter = false;

        [[nodiscard]] bool any() const { return directly || by_parameter; }

        /// Tells whether that added anything.
        bool add(Ways more);
    };

    /// What one point does with the variable.
    struct Step {
        Ways reads;
        Ways uses_unseen;  // other than by naming it here
        Ways read_later;
        bool stores = false;
        /// A lambda that is handed on here is kept in a variable, or may return into another lambda
        /// that uses the variable.
        bool loses_track = false;
    };

    /// A place where a lambda is called, or else handed to something that may call it.
    struct Start {
        std::size_t body;
        PointId point;
        bool is_call;
    };

    struct Body {
        std::vector<Point> points;
        bool has_open_parameters;  // it, or a lambda around it, has one that may reach the variable
        std::vector<Step> steps = {};
        std::vector<Start> starts = {};
        Ways reads_first = {};  // before it stores
        Ways uses_unseen = {};
        bool names_variable = false;
        bool is_read_afterwards = false;
    };

    [[nodiscard]] bool may_stand_for_variable(const Type& type) const;
    std::size_t add_body(Function& function, bool is_owner, bool is_within_open);
    void add_step(std::size_t body, PointId id);
    void note(Expression& e, Start at, bool counts_reads);
    void note_use(const Variable& used, Start at, bool counts_reads);
    void note_lambda(std::size_t lambda, Start at, bool counts_reads);
    static void find_later_reads(Body& body);
    [[nodiscard]] bool is_read_after(Start start) const;

    const Variable& variable_;
    std::deque<Body> bodies_;
    std::vector<std::size_t> callees_first_;
    std::unordered_map<const Variable*, std::size_t> lambdas_;
    std::unordered_map<const Variable*, Ways> stand_ins_;
    std::unordered_map<const Loop*, std::pair<std::size_t, PointId>> loops_;
    std::size_t work_ = 0;
};

}  // namespace a60tocpp::tidy
