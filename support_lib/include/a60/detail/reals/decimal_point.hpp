// printf writes the decimal point of the host's locale, which may take several bytes.
#ifndef A60_DETAIL_REALS_DECIMAL_POINT_HPP
#define A60_DETAIL_REALS_DECIMAL_POINT_HPP

namespace a60::detail {

/// Replaces the locale's decimal point by '.' in a number that printf has written.
inline void restore_decimal_point(char* number) {
    const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
    char* point = *number == '-' ? number + 1 : number;
    while (is_digit(*point)) ++point;
    if (*point == '.' || *point == 'e') return;
    const char* fraction = point;
    while (*fraction != '\0' && !is_digit(*fraction)) ++fraction;
    if (*fraction == '\0') return;
    for (*point++ = '.'; *fraction != '\0';) *point++ = *fraction++;
    *point = '\0';
}

}  // namespace a60::detail

#endif
