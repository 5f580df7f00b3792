// Data and layouts that have been through a word processor.
#include <a60/cdc.hpp>
#include <a60/elliott.hpp>
#include <a60/gier.hpp>
#include <a60/io.hpp>
#include <a60/kdf9.hpp>
#include <sstream>

#include "catch.hpp"

namespace a60 {
namespace {

template <class Read>
real read_from(const std::string& text, Read read) {
    std::istringstream data(text);
    const Redirect redirect(0, data);
    return read();
}

bool has_grouped_digits(const std::u32string& text) {
    detail::Port::Grouping grouping;
    bool found = false;
    for (const char32_t c : text + U"\n") {
        found = detail::ends_grouped_digits(grouping, static_cast<int>(c)) || found;
    }
    return found;
}

TEST_CASE("every reader of numbers takes a typeset minus", "[input]") {
    for (const std::string minus : {"−", "–", "—", "‑", "－"}) {
        const std::string data = "\u00A0" + minus + "7.25;";
        CHECK(read_from(data, [] { return kdf9::read(20); }) == -7.25);
        CHECK(read_from(data, [] { return elliott::read(); }) == -7.25);
        CHECK(read_from(data, [] { return elliott::read803(); }) == -7.25);
        CHECK(read_from(data, [] { return gier::inone(); }) == -7.25);
        CHECK(read_from(data, [] {
                  real x = 0;
                  cdc::input(60, "B+D.2D", x);
                  return x;
              }) == -7.25);
    }
}

TEST_CASE("and a lowered ten", "[input]") {
    CHECK(read_from("25₁₀−1;", [] { return kdf9::read(20); }) == 2.5);
    CHECK(read_from("25₁₀−1;", [] { return elliott::read(); }) == 2.5);
    CHECK(read_from("25₁₀−1;", [] { return gier::inone(); }) == 2.5);
}

TEST_CASE("inchar still gets the character that was typed", "[input]") {
    std::istringstream data("−");
    const Redirect redirect(0, data);
    integer position = 0;
    inchar(0, "-−", position);
    CHECK(position == 2);
}

TEST_CASE("every layout takes a typeset minus, but an inserted string keeps it", "[format]") {
    CHECK(kdf9::format("−d.d₁₀–nd") == kdf9::format("-d.d⏨-nd"));
    CHECK(kdf9::format("−d.d₁₀–nd") != kdf9::format("no layout"));
    const auto version = detail::GierLayout::Version::algol4;
    CHECK(detail::GierLayout("−d.d", Where::here()).real_field(-2.5, version) == "-2.5");
    std::ostringstream text;
    const Redirect redirect(1, text);
    cdc::output(61, "`1–2:',\u00A0−D.D", -2.5);
    CHECK(text.str() == "1–2:-2.5");
}

TEST_CASE("grouped digits are told from lists", "[input]") {
    for (const char32_t* grouped :
         {U"1\u202F234.5", U"7 12\u00A0345\u00A0678", U"1'234", U"12,345,678", U"123,456.5"}) {
        CHECK(has_grouped_digits(grouped));
    }
    for (const char32_t* list : {U"1 234", U"100,200,300", U"1,2,300", U"1.5,250", U"1\u00A02345",
                                 U"0.25\u00A0100", U"1'+003"}) {
        CHECK_FALSE(has_grouped_digits(list));
    }
}

}  // namespace
}  // namespace a60
