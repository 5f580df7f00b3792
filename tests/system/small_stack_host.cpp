// Stands in for musl, which reports only the first 128 KB of the main thread's stack.
#include <pthread.h>

#include <cstdio>

#include "deep.hpp"

namespace {
char* top_of_stack = nullptr;
}

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): the library's are reserved
extern "C" int pthread_getattr_np(pthread_t /*thread*/, pthread_attr_t* attributes) noexcept {
    constexpr std::size_t size = std::size_t{128} << 10;
    pthread_attr_init(attributes);
    return pthread_attr_setstack(attributes, top_of_stack - size, size);
}

int main(int /*count*/, char** arguments) {
    top_of_stack = reinterpret_cast<char*>(arguments);
    std::printf("%d ", static_cast<int>(deep::depth(20000)));
    try {
        deep::depth(1'000'000'000);
    } catch (const a60::Fault&) {
        std::printf("fault");
    }
}
