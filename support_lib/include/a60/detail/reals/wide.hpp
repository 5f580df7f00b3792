// An unsigned integer of 128 bits, which standard C++ lacks.
#ifndef A60_DETAIL_REALS_WIDE_HPP
#define A60_DETAIL_REALS_WIDE_HPP

#include <cstdint>

namespace a60::detail::emulated {

struct Wide {
    std::uint64_t low = 0;
    std::uint64_t high = 0;

    static constexpr Wide product(std::uint64_t a, std::uint64_t b) {
        constexpr std::uint64_t half = 0xFFFFFFFF;
        return Wide{(a & half) * (b & half), (a >> 32) * (b >> 32)} +
               (Wide{(a >> 32) * (b & half)} << 32) + (Wide{(a & half) * (b >> 32)} << 32);
    }

    /// In bits, without the leading zeros.
    [[nodiscard]] constexpr int width() const {
        std::uint64_t rest = high != 0 ? high : low;
        int bits = high != 0 ? 64 : 0;
        for (int step = 32; step > 0; step /= 2) {
            if (rest >> step == 0) continue;
            rest >>= step;
            bits += step;
        }
        return bits + static_cast<int>(rest);
    }

    friend constexpr Wide operator+(Wide a, Wide b) {
        return {a.low + b.low, a.high + b.high + (a.low + b.low < a.low ? 1 : 0)};
    }
    friend constexpr Wide operator-(Wide a, Wide b) {
        return {a.low - b.low, a.high - b.high - (a.low < b.low ? 1 : 0)};
    }
    friend constexpr bool operator<(Wide a, Wide b) {
        return a.high != b.high ? a.high < b.high : a.low < b.low;
    }

    friend constexpr Wide operator<<(Wide a, int places) {
        if (places == 0) return a;
        if (places >= 64) return {0, places < 128 ? a.low << (places - 64) : 0};
        return {a.low << places, a.high << places | a.low >> (64 - places)};
    }
    friend constexpr Wide operator>>(Wide a, int places) {
        if (places == 0) return a;
        if (places >= 64) return {places < 128 ? a.high >> (places - 64) : 0};
        return {a.low >> places | a.high << (64 - places), a.high >> places};
    }
};

}  // namespace a60::detail::emulated

#endif
