// The forms that name parameters take in the plain interface, and why.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "semantics/program.hpp"

namespace a60tocpp {

enum class Passing : std::uint8_t {
    value,
    constant,   // const T&
    reference,  // a result
    function,   // a function of other parameters
    either,     // such a function, or a value
    name,       // an a60::Name, for calls that no reference can serve
};

/// The words for `Passing` in the --pass option, in the same order.
inline constexpr std::array<std::string_view, 6> passing_words{"value",    "const",  "reference",
                                                               "function", "either", "name"};

struct Choice {
    Passing passing = Passing::value;
    std::vector<const Quantity*> receives = {};  // a function's parameters, in heading order
    std::string reason = {};
    std::optional<Location> evidence = {};  // an actual that shows it
    bool is_forced = false;
    bool is_guess = false;  // the routine may have meant another form, so the owner should check

    [[nodiscard]] bool is_expression() const {
        return passing == Passing::function || passing == Passing::either;
    }
};

/// --pass ROUTINE.FORMAL=FORM(RECEIVES), or ROUTINE.FORMAL.POSITION=FORM for a callback's
/// parameter.
struct Override {
    std::string routine;
    std::string formal;
    std::size_t position = 0;  // from 1
    Passing passing = Passing::value;
    std::vector<std::string> receives = {};
};

/// Names formals for a message: "'x', 'y' and 'z'".
std::string listed(const std::vector<const Quantity*>& formals);

/// Names a formal for a message: "'x' of 'qadrat'", or "parameter 2 of 'f' of 'rke'".
std::string subject_of(const Quantity& formal);

/// Describes a choice for a message: "a function of 'x' and 'y'".
std::string describe(const Choice& choice);

}  // namespace a60tocpp
