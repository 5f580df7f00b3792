// Progress through a for list of several elements, so that the body is written once.
#ifndef A60_FOR_LIST_HPP
#define A60_FOR_LIST_HPP

namespace a60 {

class ForList {
public:
    explicit ForList(int elements) : elements_(elements) {}

    [[nodiscard]] bool more() const { return element_ <= elements_; }

    /// Counts from 1.
    [[nodiscard]] int element() const { return element_; }

    /// True once for each element: on its first round.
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
