// Tracks a loop such as `for i := 1, 5 step 1 until 9 do`, whose list has two elements. With it,
// the C++ needs only one copy of the loop's body.
#ifndef A60_FOR_LIST_HPP
#define A60_FOR_LIST_HPP

namespace a60 {

class ForList {
public:
    explicit ForList(int elements) : elements_(elements) {}

    [[nodiscard]] bool more() const { return element_ <= elements_; }

    /// Gives the number of the current element, counting from 1.
    [[nodiscard]] int element() const { return element_; }

    /// Gives true once for each element, on its first round.
    bool starting() {
        const bool first_round = !started_;
        started_ = true;
        return first_round;
    }

    void next() {
        ++element_;
        started_ = false;
    }

private:
    int elements_;
    int element_ = 1;
    bool started_ = false;
};

}  // namespace a60

#endif
