// Adds [[maybe_unused]] to whatever compilers would still call unused, and leaves unused parameters
// unnamed.
#pragma once

#include <vector>

#include "cpp/tree.hpp"

namespace a60tocpp::tidy {

/// Takes each function as soon as it is tidy, which saves two walks through the whole output.
///
/// Compilers overlook a use in a template or a generic lambda that is never instantiated. They
/// overlook the use of a static variable there even if it is instantiated.
class UnusedMarker {
public:
    explicit UnusedMarker(cpp::Output& output) : output_(output) {}

    /// The function must not change after this.
    void add(cpp::Define& define);

    /// Marks what depends on the other functions.
    void finish();

private:
    struct Reach {
        std::vector<std::size_t> uses;      // the variables in a function or a named lambda
        std::size_t non_generic_reads = 0;  // uses outside generic lambdas, less the stores
        bool is_reached = false;
    };

    void note_uses(cpp::Function& function, const cpp::Variable& owner, bool in_generic);
    void mark_within(cpp::Function& outermost);
    void find_reached();

    cpp::Output& output_;
    std::vector<Reach> reach_;  // by variable
    std::vector<cpp::Declare*> lambdas_;
    std::vector<cpp::Declare*> static_numbers_;
};

}  // namespace a60tocpp::tidy
