#include <a60/cdc.hpp>
#include <a60/io.hpp>
#include <a60/mc.hpp>
#include <sstream>

#include "support/faults.hpp"

namespace a60 {
namespace {

using namespace std::string_literals;

template <class Action>
std::string printed(Action action) {
    std::ostringstream text;
    const Redirect redirect(1, text);
    action();
    return text.str();
}

template <class... Values>
std::string formatted(const char* format, Values... values) {
    return printed([&] { cdc::output(61, format, values...); });
}

std::vector<real> numbers_in(const std::string& text, std::size_t count) {
    std::istringstream data(text);
    const Redirect redirect(0, data);
    std::vector<real> numbers(count);
    for (real& x : numbers) inreal(0, x);
    return numbers;
}

}  // namespace

TEST_CASE("numbers are read in every spelling", "[input]") {
    CHECK(numbers_in("1e2,1#2;⏨2\r\n1₁₀+2\t1'10'2 1\"+ 2 1'2\u00A0１００\x1A", 8) ==
          std::vector<real>(8, 100));
    CHECK(numbers_in("\xEF\xBB\xBF- .5-1. −2", 3) == std::vector<real>{-0.5, -1, -2});
    CHECK(numbers_in("\xFF\xFE"
                     "7\0 \0"
                     "8\0"s,
                     2) == std::vector<real>{7, 8});
    CHECK(holds(fault_of([] { numbers_in("1.5x", 1); }), "found 'x'"));
    CHECK(holds(fault_of([] { numbers_in("1e999", 1); }), "too large"));
    CHECK(holds(fault_of([] { numbers_in("1 ", 2); }), "no more input"));
}

TEST_CASE("a stream that fails is a fault", "[output]") {
    std::ostringstream broken;
    broken.setstate(std::ios::badbit);
    const Redirect redirect(3, broken);
    CHECK(holds(fault_of([] { outreal(3, 1); }), "cannot write channel 3"));
    CHECK(holds(fault_of([] { outreal(16, 1); }), "there is no channel 16"));
}

TEST_CASE("number formats", "[format]") {
    CHECK(formatted("3D,B,2ZD,Z", 7, 7, 0) == "007   7 ");
    CHECK(formatted("+2ZD.2D,-D.D,+.2D", 3.14159, 2.5, 0.5) == "  +3.14 2.5+.50");
    CHECK(formatted("+.3D\"+2D,D.2D\"+ZD", 12.345, 0.00123) == "+.123\"+021.23\" -3");
    CHECK(formatted("+.3DB3D", 0.1234567) == "+.123 457");
    CHECK(formatted("D.D⏨+D", 9.96) == "1.0⏨+1");
    CHECK(formatted("+D.D,D", -0.01, -0.01) == "-0.00");
    CHECK(formatted("ZC2ZDV2D-,B,D.DT", -1234.5, 0.19) == "1,23450- 0.1");
    CHECK(formatted("19D", INT64_MAX) == "9223372036854775807");
}

TEST_CASE("a number too wide for its field is printed whole", "[format]") {
    CHECK(formatted("+ZD.D", 12345.67) == "+12345.7");
    CHECK(formatted(".2D", 0.999) == "1.00");
    CHECK(formatted("D\"+D", 1e100) == "1\"+100");
    CHECK(formatted("2D", -5) == "-05");
}

TEST_CASE("other formats, groups, and values left over", "[format]") {
    CHECK(formatted("5S,`|',P,F,2A,*", "AB", true, false, 0x4142) == "AB   |1FAB\f");
    CHECK(formatted("2(D,2(B,D)),/", 1, 2, 3, 4, 5, 6) == "1 2 34 5 6\n");
    CHECK(formatted("(DB)", 1, 2, 3) == "1 2 3 ");
    CHECK(formatted("D,`after',D,`never'", 1) == "1after");
    CHECK(formatted("`x'", 1.5) == "x+1.5000000000000\"+000  ");
    CHECK(holds(fault_of([] { formatted("D", "text"); }), "not for a string"));
    CHECK(holds(fault_of([] { formatted("2(D", 1); }), "a group is not closed"));
}

TEST_CASE("formatted input goes by columns", "[format]") {
    std::istringstream data("12 -1.5\"+2 rest\n  7\n");
    const Redirect redirect(60, data);
    integer i = 0;
    integer j = 0;
    real x = 0;
    cdc::input(60, "2D,B,+D.D\"+D/,3ZD", i, x, j);
    CHECK((i == 12 && x == -150 && j == 70));
}

TEST_CASE("the Mathematical Centre's printer", "[mc]") {
    CHECK(printed([] { mc::fixt(3, 2, 0.5); }) == "   +.50 ");
    CHECK(printed([] { mc::absfixt(2, 0, -0.2); }) == "  0 ");
    CHECK(printed([] { mc::flot(2, 1, -999); }) == "-.10⏨+4 ");
    CHECK(printed([] { mc::flot(2, 1, 1e10); }) == "+.1000000000000⏨+ 11 ");
    CHECK(printed([] {
              mc::space(7);
              mc::tab();
          }) == std::string(16, ' '));
    CHECK(printed([] {
              mc::space(140);
              mc::absfixt(3, 0, 1);
          }) == std::string(140, ' ') + "\n   1 ");
}

}  // namespace a60
