// Only Catch2 v2 needs this; v3 has a library for it.
#define CATCH_CONFIG_MAIN
#include <catch2/catch.hpp>
