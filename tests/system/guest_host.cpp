// Calls the routines of guest.alg from several threads. test_embedding.py runs it under sanitizers.
#include <a60/view.hpp>
#include <array>
#include <atomic>
#include <iostream>
#include <span>
#include <sstream>
#include <stdexcept>
#include <thread>
#include <vector>

#include "guest.hpp"

namespace {

std::atomic<int> failures{0};

void expect(bool holds, const char* what) {
    if (holds) return;
    ++failures;
    std::cerr << "wrong: " << what << '\n';
}

template <class Exception, class Action>
bool throws(Action action) {
    try {
        action();
    } catch (const Exception&) {
        return true;
    }
    return false;
}

void in_one_thread(int number) {
    for (int i = 1; i <= 1000; ++i) expect(guest::ticket() == i, "own variables are per thread");

    std::istringstream in(std::to_string(number));
    std::ostringstream out;
    const a60::Redirect input(0, in);
    const a60::Redirect output(1, out);
    guest::echo();
    expect(out.str() == std::to_string(2 * number) + " ", "and so are redirected channels");

    const auto refuse = [](a60::integer) -> double { throw std::domain_error("refused"); };
    expect(throws<std::domain_error>([&] { guest::work(refuse, 1000); }),
           "exceptions pass through");
    expect(throws<a60::Fault>(guest::giveup), "stop is an exception");

    a60::Exit exit;
    guest::thrown(exit);
    expect(exit.taken(), "a thrown jump is returned to the host");
}

}  // namespace

int main() {
    std::vector<std::thread> threads;
    threads.reserve(4);
    for (int number = 0; number < 4; ++number) threads.emplace_back(in_one_thread, number);
    for (std::thread& thread : threads) thread.join();

    std::array<double, 2> data{1, 10};
    std::size_t next = 0;
    guest::twice([&]() -> double& { return data[next++ % 2]; });
    expect(data[0] == 11, "the left part is found first, and each use evaluates the actual");
    expect(a60::view(std::span(data))(2) == 10, "a span can be viewed");

#ifndef __SANITIZE_THREAD__  // whose own record of calls would overflow first
    expect(throws<a60::Fault>([] { guest::endless(0); }), "endless recursion is a fault");
#endif
    if (failures == 0) std::cout << "all is well\n";
}
