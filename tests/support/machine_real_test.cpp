#include <a60/machine_real.hpp>
#include <boost/multiprecision/cpp_int.hpp>
#include <random>

#include "catch.hpp"

namespace a60 {
namespace {

using Big = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                          boost::multiprecision::et_off>;

/// The number value × 2^exponent.
struct Exact {
    Big value;
    int exponent = 0;

    [[nodiscard]] Big in_units_of(int least) const {
        return value * (Big(1) << (exponent - least));
    }

    bool operator==(const Exact& other) const {
        const int least = std::min(exponent, other.exponent);
        return in_units_of(least) == other.in_units_of(least);
    }
};

template <class Real>
Exact exact(Real x) {
    const auto parts = x.parts();
    return {Big(parts.coefficient.low) * (parts.is_negative ? -1 : 1), parts.exponent};
}

Exact sum(const Exact& a, const Exact& b) {
    const int least = std::min(a.exponent, b.exponent);
    return {a.in_units_of(least) + b.in_units_of(least), least};
}

Exact product(const Exact& a, const Exact& b) {
    return {a.value * b.value, a.exponent + b.exponent};
}

/// The quotient is cut toward zero, far below any bit that is kept.
Exact quotient(const Exact& a, const Exact& b) {
    constexpr int more = 200;
    return {a.in_units_of(a.exponent - more) / b.value, a.exponent - more - b.exponent};
}

/// Chops toward zero to a multiple of 2^exponent.
Exact chopped_at(const Exact& x, int exponent) {
    return exponent <= x.exponent ? x
                                  : Exact{x.value / (Big(1) << (exponent - x.exponent)), exponent};
}

Exact shortened(const Exact& x, int bits, bool rounds = false) {
    if (x.value == 0) return x;
    const int last_place = x.exponent + static_cast<int>(msb(abs(x.value))) + 1 - bits;
    return chopped_at(rounds ? sum(x, {x.value.sign(), last_place - 1}) : x, last_place);
}

/// The operands often have long runs of equal bits, or are close to each other, since that is
/// where errors in carries and cancellation show.
template <class Real>
std::pair<Real, Real> operands(std::mt19937_64& random) {
    constexpr int bits = Real::bits;
    const auto coefficient = [&] {
        const std::uint64_t run = (std::uint64_t{1} << random() % bits) - 1;
        const std::array patterns{random(), random() & run, random() | run, ~(random() & run)};
        return patterns[random() % 4] % (std::uint64_t{1} << bits) | std::uint64_t{1} << (bits - 1);
    };
    const auto number = [&](std::uint64_t digits, int exponent) {
        return Real(detail::emulated::Scaled{{digits}, exponent, random() % 2 == 0});
    };
    const int apart = static_cast<int>(random() % (random() % 2 == 0 ? 3 : 140));
    const std::uint64_t first = coefficient();
    const Real a = number(first, -bits);
    const Real b = number(random() % 4 == 0 ? first ^ random() % 8 : coefficient(), -bits - apart);
    return random() % 2 == 0 ? std::pair(a, b) : std::pair(b, a);
}

template <class Real, class Sum, class Product, class Quotient>
int wrong_results(Sum right_sum, Product right_product, Quotient right_quotient) {
    std::mt19937_64 random(1962);
    int wrong = 0;
    for (int trial = 0; trial < 5000; ++trial) {
        const auto [a, b] = operands<Real>(random);
        const bool is_right = exact(a + b) == right_sum(exact(a), exact(b)) &&
                              exact(a - b) == right_sum(exact(a), exact(-b)) &&
                              exact(a * b) == right_product(exact(a), exact(b)) &&
                              exact(a / b) == right_quotient(exact(a), exact(b)) &&
                              (a < b) == (right_sum(exact(a), exact(-b)).value < 0);
        wrong += is_right ? 0 : 1;
    }
    return wrong;
}

template <class Real>
int wrong_results(bool rounds) {
    const auto shortening = [rounds](Exact (*operation)(const Exact&, const Exact&)) {
        return [=](const Exact& a, const Exact& b) {
            return shortened(operation(a, b), Real::bits, rounds);
        };
    };
    return wrong_results<Real>(shortening(sum), shortening(product), shortening(quotient));
}

}  // namespace

TEST_CASE("a rounded or chopped result is that of exact arithmetic", "[machine]") {
    CHECK(wrong_results<rounded_real<8>>(true) == 0);
    CHECK(wrong_results<rounded_real<39>>(true) == 0);
    CHECK(wrong_results<rounded_real<60>>(true) == 0);
    CHECK(wrong_results<chopped_real<27>>(false) == 0);
    CHECK(wrong_results<chopped_real<60>>(false) == 0);
    CHECK(wrong_results<chopped_real<39>>(true) > 0);
}

TEST_CASE("a CDC's result is the exact one of its lengthened operands, chopped", "[machine]") {
    const auto with_half = [](const Exact& x) { return sum(x, {x.value.sign(), x.exponent - 1}); };
    const auto cdc_sum = [&](const Exact& a, const Exact& b) {
        const int last_place = std::max(a.exponent, b.exponent);
        const Exact in_adder = sum(chopped_at(with_half(a), last_place - 48),
                                   chopped_at(with_half(b), last_place - 48));
        return shortened(chopped_at(in_adder, last_place), 48);
    };
    const auto cdc_product = [](const Exact& a, const Exact& b) {
        const Exact whole = product(a, b);
        return shortened(sum(whole, {whole.value.sign(), whole.exponent + 46}), 48);
    };
    const auto cdc_quotient = [](const Exact& a, const Exact& b) {
        const Exact thirds{3 * a.value + a.value.sign(), a.exponent};
        return shortened(quotient(thirds, {3 * b.value, b.exponent}), 48);
    };
    CHECK(wrong_results<cdc_real>(cdc_sum, cdc_product, cdc_quotient) == 0);
}

TEST_CASE("a CDC's reals at the ends of their range", "[machine]") {
    using Limits = std::numeric_limits<cdc_real>;
    CHECK(exact(Limits::max()) == Exact{(Big(1) << 48) - 1, 1022});
    CHECK(Limits::max() * 2 == Limits::infinity());
    CHECK(-1 / cdc_real(0) == -Limits::infinity());
    const cdc_real indefinite = Limits::infinity() * 0;
    CHECK_FALSE((indefinite <= 0 || indefinite > 0));

    const cdc_real underflow = Limits::min() / 2;
    CHECK(underflow != 0);
    CHECK(underflow * 2 == 0);
    CHECK(Limits::min() / 4 == 0);

    const cdc_real beyond_capacity = std::int64_t{1} << 48;
    CHECK(beyond_capacity == cdc_real((std::int64_t{1} << 48) - 1));
    CHECK(beyond_capacity != cdc_real((std::int64_t{1} << 48) - 2));
}

TEST_CASE("the least numbers keep their order, though their difference is 0", "[machine]") {
    using Real = rounded_real<20, 64>;
    const Real least = std::numeric_limits<Real>::min();
    CHECK(least * 1.5 - least == 0);
    CHECK(least < least * 1.5);
    CHECK(-least > least * -1.5);
}

}  // namespace a60
