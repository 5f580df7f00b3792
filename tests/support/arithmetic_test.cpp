#include <a60/machine.hpp>
#include <a60/math.hpp>
#include <a60/tq16.hpp>

#include "support/faults.hpp"

namespace a60 {

TEST_CASE("a real becomes the nearest integer, and a half goes up", "[math]") {
    CHECK(to_integer(-0.5) == 0);
    CHECK(to_integer(-0.51) == -1);
    CHECK(to_integer(4503599627370497.0) == 4503599627370497);
    CHECK(holds(fault_of([] { to_integer(9.3e18); }), "too large"));
    CHECK(holds(fault_of([] { entier(std::nan("")); }), "too large"));
}

TEST_CASE("a fault names its place", "[math]") {
    const auto [message, line] = std::pair(fault_of([] { sqrt(-4); }), __LINE__);
    const std::string place = __FILE__ ":" + std::to_string(line);
    CHECK(message.substr(0, message.find(" (in ")) == place + ": sqrt of the negative number -4");
}

TEST_CASE("integer division", "[math]") {
    CHECK(quotient(-7, 2) == -3);
    CHECK(floor_quotient(-7, 2) == -4);
    CHECK(floor_quotient(-8, 2) == -4);
    CHECK(holds(fault_of([] { quotient(-maxint() - 1, -1); }), "integer division"));
}

TEST_CASE("the type of a power follows its operands", "[math]") {
    CHECK(power(2, 62).exact_integer() == integer{1} << 62);
    CHECK_FALSE(power(2, 63).is_integer());
    CHECK(power(2, -1).to_real() == 0.5);
    CHECK(power(-1, maxint()).exact_integer() == -1);
    CHECK(power(0, 5).exact_integer() == 0);
    CHECK(power(-2.0, 65) == -0x1p65);
    CHECK(power(0.0, 0.5) == 0);
    CHECK(holds(fault_of([] { power(0.0, -1); }), "undefined"));
    CHECK(holds(fault_of([] { integer_power(10, 19); }), "too large"));
}

TEST_CASE("double-length arithmetic keeps what one real cannot", "[machine]") {
    real head = 0;
    real tail = 0;
    machine::dp_add(1, 0x1p-70, head, tail);
    CHECK((head == 1 && tail == 0x1p-70));
    machine::dp_sub(1, 0x1p-70, head, tail);
    CHECK(tail == -0x1p-70);
    machine::dp_mul(1 + 0x1p-40, 1 - 0x1p-40, head, tail);
    CHECK((head == 1 && tail == -0x1p-80));
    machine::dp_div(1, 3, head, tail);
    CHECK(tail == 0x1p-54 / 3);
    machine::lng_mul(head, tail, 3, 0, head, tail);
    machine::lng_sub(head, tail, 1, 0, head, tail);
    CHECK(abs(head) < 1e-31);
}

TEST_CASE("the machine constants are IEEE's", "[machine]") {
    CHECK(machine::arreb() == 0x1p-52);
    CHECK(machine::intcap() == 9007199254740990);
    CHECK((machine::overflow(2 * machine::giant()) && !machine::overflow(machine::giant())));
    CHECK((machine::underflow(machine::dwarf() / 2) && !machine::underflow(0)));
}

TEST_CASE("TQ-16 angles are in degrees, minutes and seconds", "[tq16]") {
    CHECK(tq16::gw(180) == Approx(3.141592653589793).epsilon(1e-14));
    CHECK(tq16::gw(-0.29) == Approx(-29 * 3.141592653589793 / 10800).epsilon(1e-12));
    CHECK(tq16::wg(1) == Approx(57.174480624709636).epsilon(1e-13));
    CHECK(tq16::wg(tq16::gw(10.59)) == Approx(10.59).epsilon(1e-12));
}

TEST_CASE("TQ-16 bit functions work on 48 bits", "[tq16]") {
    CHECK(tq16::test_bit(-1, 47) == -1);
    CHECK(tq16::test_bit(4, 1) == 1);
    CHECK(tq16::shift(1, 47) == -0x1p47);
    CHECK(tq16::shift(-1, -46) == 3);
    CHECK(tq16::and_bit(7, -1) == 7);
    CHECK(tq16::or_bit(5, 1) == 5);
    CHECK(tq16::xor_bit(5, -3) == 13);
    CHECK(holds(fault_of([] { tq16::shift(0.5, 1); }), "whole number"));
    CHECK(holds(fault_of([] { tq16::test_bit(1, 48); }), "no bit 48"));
}

TEST_CASE("TQ-16 functions keep to their domains", "[tq16]") {
    CHECK(holds(fault_of([] { tq16::power(2, 0.3); }), "whole number"));
    CHECK(holds(fault_of([] { tq16::axp(0, 1); }), "undefined"));
    CHECK(holds(fault_of([] { tq16::arcsin(1.5); }), "#ARCSIN"));
    CHECK(tq16::ranump(0) == Approx(1442695040888963407.0 / 0x1p64).epsilon(1e-12));
    CHECK(tq16::ranum(0) == Approx(1876011003808476466.0 / 0x1p64).epsilon(1e-12));
}

}  // namespace a60
