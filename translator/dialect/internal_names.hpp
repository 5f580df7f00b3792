// The names by which the translator reaches a dialect's procedures, and those that it makes up for
// the extensions of the grammar. They start with '#', and no program may write one.
#pragma once

#include <algorithm>
#include <array>
#include <string_view>

namespace a60tocpp {
namespace internal {

inline constexpr const char* print = "#print";
inline constexpr const char* read = "#read";
inline constexpr const char* read_integer = "#readinteger";
inline constexpr const char* begin_list = "#beginlist";
inline constexpr const char* end_list = "#endlist";
inline constexpr const char* mod = "#mod";
inline constexpr const char* quotient = "#quotient";
inline constexpr const char* power = "#power";
/// As an operator, abs gives an integer for an integer.
inline constexpr const char* abs = "#abs";
inline constexpr const char* choose = "#choose";
inline constexpr const char* chosen = "#chosen";
/// This procedure checks the index of a case statement. The names of the switch and the labels that
/// are made for such a statement also start with it.
inline constexpr const char* case_ = "#case";
/// The label of a while statement starts with this.
inline constexpr const char* while_ = "#while_";
/// These variables hold the step of a loop, and this procedure is the loop's test.
inline constexpr const char* step = "#step";
inline constexpr const char* real_step = "#real_step";
inline constexpr const char* within = "#within";
/// If the dialect has this procedure, a program starts with a call of it.
inline constexpr const char* start = "#start";
/// `#inherited sqrt` names the sqrt that the dialect's own hides.
inline constexpr std::string_view inherited = "#inherited";
/// These test the type of a formal that has none declared.
inline constexpr std::array<std::string_view, 3> type_tests{"#isstring", "#isinteger",
                                                            "#isboolean"};
inline constexpr const char* block_end = "#block_end";
/// This procedure raises a fault, with the cause that it is given.
inline constexpr const char* undefined = "#undefined";

}  // namespace internal

/// `name` is in lower case.
inline bool is_internal_name(std::string_view name) {
    using namespace internal;
    constexpr std::array all{print,     read,      read_integer, begin_list, end_list,
                             mod,       quotient,  power,        choose,     chosen,
                             block_end, undefined, step,         real_step,  within};
    return name.rfind(case_, 0) == 0 || name.rfind(while_, 0) == 0 ||
           name.rfind(inherited, 0) == 0 || std::find(all.begin(), all.end(), name) != all.end();
}

}  // namespace a60tocpp
