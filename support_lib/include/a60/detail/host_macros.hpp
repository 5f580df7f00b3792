// If a host defines the macros min and max, they break the standard headers that it has not
// included yet. In that case, the standard headers that the support library needs are included
// here, with the two macros set aside.
#ifndef A60_DETAIL_HOST_MACROS_HPP
#define A60_DETAIL_HOST_MACROS_HPP

#if defined(min) || defined(max)
#pragma push_macro("min")
#pragma push_macro("max")
#undef min
#undef max

#include <algorithm>
#include <array>
#include <atomic>
#include <charconv>
#include <chrono>
#include <cmath>
#include <exception>
#include <forward_list>
#include <limits>
#include <memory>
#include <new>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#pragma pop_macro("max")
#pragma pop_macro("min")
#endif

#endif
