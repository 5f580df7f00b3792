// The text of one format item.
#ifndef A60_DETAIL_MACHINES_CDC_FIELD_OUTPUT_HPP
#define A60_DETAIL_MACHINES_CDC_FIELD_OUTPUT_HPP

#include <a60/detail/io/digits.hpp>
#include <a60/detail/machines/cdc_format.hpp>
#include <a60/detail/utf8.hpp>

#include <string>

namespace a60::detail {

/// Gives the fixed text of a symbol that prints no part of the value.
inline std::string insertion(const FormatSymbol& symbol) {
    switch (symbol.code) {
    case 'B': return " ";
    case '/': return "\n";
    case '*': return "\f";
    case 'J': return "\t";
    case '`':
    case 'E': return symbol.text;
    default: return "";
    }
}

/// Fills the positions that have one of `codes` with `text`, and pads on the right. With `whole`,
/// the last position takes all that is left.
inline std::string filled(const FormatItem& item, std::string_view codes, String text, bool whole) {
    std::string result;
    int positions = item.count(codes);
    for (const FormatSymbol& symbol : item.symbols) {
        if (codes.find(symbol.code) == std::string_view::npos) {
            result += insertion(symbol);
            continue;
        }
        const std::size_t size =
            --positions == 0 && whole ? text.size() : character_at(text, 1).size();
        result += size == 0 ? " " : std::string(text.data(), size);
        text = {text.data() + size, text.size() - size};
    }
    return result;
}

/// Lays out a mantissa or an exponent. The field grows where digits or a minus would be lost.
class NumberPart {
public:
    NumberPart(const FormatItem& item, std::size_t from, std::size_t to, const std::string& digits,
               bool negative) {
        const auto places = static_cast<std::size_t>(item.count("ZD", from, to));
        digits_ = padded_left(digits, places, '0');
        excess_ = digits_.size() - places;
        const bool is_zero = digits.find_first_not_of('0') == std::string::npos;
        if (negative && !is_zero && item.count("+-", from, to) == 0) sign_ = "-";
        for (std::size_t i = from; i < to; ++i) add(item.symbols[i], negative);
        start();
    }

    std::string text;

private:
    void add(const FormatSymbol& symbol, bool negative) {
        if (symbol.code == '+' || symbol.code == '-') {
            (next_ == 0 ? sign_ : text) += negative ? '-' : symbol.code == '+' ? '+' : ' ';
        } else if (symbol.code == 'Z' && !started_ && excess_ == 0 && digits_[next_] == '0') {
            text += ' ';
            ++next_;
        } else if (symbol.code == 'Z' || symbol.code == 'D') {
            start();
            text += digits_[next_++];
        } else if (symbol.code == '.' || symbol.code == 'V') {
            start();
            if (symbol.code == '.') text += '.';
        } else if (symbol.code == 'C') {
            text += started_ ? ',' : ' ';
        } else {
            text += insertion(symbol);
        }
    }

    /// Ends the suppression of leading zeros. The sign moves right over those zeros, so it is
    /// written only now.
    void start() {
        if (std::exchange(started_, true)) return;
        text += sign_ + digits_.substr(0, excess_);
        next_ += excess_;
    }

    std::string digits_;
    std::string sign_;
    std::size_t excess_ = 0;
    std::size_t next_ = 0;
    bool started_ = false;
};

/// A CDC printed zeros after the 14th digit of a real, so cdc_real keeps no more than that.
inline int digits_to_keep([[maybe_unused]] const Value& value, int wanted) {
#ifdef A60_DETAIL_CLASS_REAL
    constexpr int most = std::numeric_limits<cdc_real>::digits10;
    if (std::is_same_v<real, cdc_real> && !value.is_integer() && wanted > most) return most;
#endif
    return wanted;
}

inline std::string number_field(const FormatItem& item, Value value, Where where) {
    const real x = value.to_real(where);
    if (!math::isfinite(x)) return filled(item, "ZD.+-EC", non_finite_text(x), true);
    const std::size_t ten = item.find("E");
    const int places = item.count("ZD", 0, ten);
    const int decimals = item.count("ZD", item.find(".V"), ten);
    const Rounding rounding = item.count("T") > 0 ? Rounding::truncated : Rounding::nearest;
    Digits number(value);
    if (ten == item.symbols.size()) {
        number.keep(digits_to_keep(value, number.exponent + decimals), rounding);
        return NumberPart(item, 0, ten, number.whole_part() + number.fraction(decimals), x < 0)
            .text;
    }
    number.keep(digits_to_keep(value, places), rounding);
    const int exponent = number.is_zero() ? 0 : number.exponent - (places - decimals);
    const std::string size = exponent == 0 ? "" : std::to_string(std::abs(exponent));
    return NumberPart(item, 0, ten, number.slice(0, places), x < 0).text +
           NumberPart(item, ten, item.symbols.size(), size, exponent < 0).text;
}

inline std::string standard_field(Value value, Where where) {
    if (value.kind() == Value::Kind::boolean) return value.to_boolean() ? "TRUE  " : "FALSE  ";
    static const Format formats = FormatParser("+D.13D\"+3D2B, +19ZD2B", {}).parse();
    return number_field(formats.items[value.is_integer() ? 1 : 0], value, where);
}

inline std::string field(const FormatItem& item, Value value, Where where) {
    using Kind = FormatItem::Kind;
    if (item.kind == Kind::number) return number_field(item, value, where);
    if (item.kind == Kind::standard) {
        return filled(item, "NIRL", standard_field(value, where), true);
    }
    if (item.kind == Kind::boolean) {
        const bool truth = value.to_boolean(where);
        if (item.count("P") > 0) return filled(item, "P", truth ? "1" : "0", false);
        return filled(item, "F", truth ? "TRUE" : "FALSE", false);
    }
    if (item.kind != Kind::character) {
        fail(where, "the format item is for a string, but the value is none");
    }
    std::string characters;
    auto codes = static_cast<std::uint64_t>(value.to_integer(where));
    for (; codes != 0; codes >>= 8) characters.insert(0, 1, static_cast<char>(codes & 0xFF));
    return filled(item, "A", characters, true);
}

inline std::string field(const FormatItem& item, String text, Where where) {
    if (item.kind == FormatItem::Kind::string) return filled(item, "S", text, false);
    if (item.kind != FormatItem::Kind::standard) fail(where, "the format item is not for a string");
    return filled(item, "NIRL", text, true);
}

}  // namespace a60::detail

#endif
