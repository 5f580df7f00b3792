// The few parsers and actions that Spirit X3 needs in order to work on basic symbols.
#pragma once

#include <boost/spirit/home/x3.hpp>
#include <type_traits>
#include <utility>

#include "syntax/parser.hpp"
#include "syntax/state.hpp"

namespace a60tocpp::grammar {

namespace x3 = boost::spirit::x3;

class ActualId;

using Context = x3::context<State, State>;

template <class AnyContext>
State& state_of(const AnyContext& context) {
    return x3::get<State>(context);
}

/// Matches one symbol: either `only`, or any of a group.
struct Terminal : x3::parser<Terminal> {
    using attribute_type = Iterator;
    using Group = bool (*)(Symbol);
    static constexpr bool has_attribute = true;

    constexpr Terminal(Symbol only, Group group) : only(only), group(group) {}

    template <class C, class R, class Attribute>
    bool parse(Iterator& at, const Iterator& end, const C& /*context*/, R& /*rule*/,
               Attribute& attribute) const {
        if (at == end || !(group != nullptr ? group(at->symbol) : at->symbol == only)) return false;
        if constexpr (std::is_same_v<Attribute, Iterator>) attribute = at;
        ++at;
        return true;
    }

    Symbol only;
    Group group;
};

constexpr Terminal symbol(Symbol only) { return {only, nullptr}; }
constexpr Terminal any(Terminal::Group group) { return {Symbol::invalid, group}; }

/// Consumes nothing, and succeeds only in a dialect that has the extension.
struct With : x3::parser<With> {
    using attribute_type = x3::unused_type;
    static constexpr bool has_attribute = false;

    explicit constexpr With(Extension extension) : extension(extension) {}

    template <class C, class R, class Attribute>
    bool parse(Iterator& /*at*/, const Iterator& /*end*/, const C& context, R& /*rule*/,
               Attribute& /*none*/) const {
        return state_of(context).file.dialect->has(extension);
    }

    Extension extension;
};

constexpr With extension(Extension name) { return With(name); }

/// Throws a SyntaxError if its subject does not match, so that no alternative is tried.
template <class Subject>
struct Must : x3::unary_parser<Subject, Must<Subject>> {
    static constexpr bool is_pass_through_unary = true;

    Must(const Subject& subject, Expected expected)
        : x3::unary_parser<Subject, Must>(subject), expected(std::move(expected)) {}

    template <class C, class R, class Attribute>
    bool parse(Iterator& at, const Iterator& end, const C& context, R& rule,
               Attribute& attribute) const {
        if (this->subject.parse(at, end, context, rule, attribute)) return true;
        // A rule's name is looked up only now, as it may not exist yet when the grammar is built.
        const bool is_described = !expected.symbols.empty() || !expected.words.empty();
        throw SyntaxError{at, is_described
                                  ? expected
                                  : Expected{{}, x3::what(this->subject), expected.construct}};
    }

    Expected expected;
};

template <class Subject>
Must<Subject> must(const Subject& subject, Expected expected) {
    return {subject, std::move(expected)};
}

/// The error says what was expected by the name of the rule, such as "an operand".
template <class Id, class Node>
auto must(const x3::rule<Id, Node>& rule) {
    constexpr Construct construct =
        std::is_same_v<Id, ActualId> ? Construct::actual_parameter
        : std::is_same_v<Node, Expression> || std::is_same_v<Node, ForElement>
            ? Construct::expression
            : Construct::other;
    return must(rule, Expected{{}, "", construct});
}

inline Must<Terminal> must(Symbol only) { return {symbol(only), {{only}}}; }

/// Requires the bracket that closes a list. The error says that a comma could have stood there too.
inline Must<Terminal> end_of_list(Symbol bracket) {
    return {symbol(bracket), {{Symbol::comma, bracket}}};
}

/// Counts a level of nesting, and throws TooDeep before the stack can run out.
template <class Subject>
struct Nested : x3::unary_parser<Subject, Nested<Subject>> {
    static constexpr bool is_pass_through_unary = true;

    explicit Nested(const Subject& subject) : x3::unary_parser<Subject, Nested>(subject) {}

    template <class C, class R, class Attribute>
    bool parse(Iterator& at, const Iterator& end, const C& context, R& rule,
               Attribute& attribute) const {
        int& depth = state_of(context).depth;
        if (++depth > deepest_nesting) throw TooDeep{at};
        const bool matched = this->subject.parse(at, end, context, rule, attribute);
        --depth;
        return matched;
    }
};

template <class Subject>
Nested<Subject> nested(const Subject& subject) {
    return Nested<Subject>(subject);
}

/// Reports a syntax error in its subject. Then skip(node, start, at, state) moves `at` onward.
template <class Subject, class Skip>
struct Recovering : x3::parser<Recovering<Subject, Skip>> {
    using attribute_type = x3::unused_type;
    static constexpr bool has_attribute = false;
    static constexpr bool has_action = true;

    Recovering(Subject subject, Skip skip) : subject(std::move(subject)), skip(skip) {}

    template <class C, class Node, class Attribute>
    bool parse(Iterator& at, const Iterator& end, const C& context, Node& node,
               Attribute& /*none*/) const {
        State& state = state_of(context);
        const Iterator start = at;
        const int depth = state.depth;
        try {
            return subject.parse(at, end, context, node, x3::unused);
        } catch (const SyntaxError& error) {
            state.report(error, start);
            at = error.at;
        }
        state.depth = depth;
        skip(node, start, at, state);
        return true;
    }

    Subject subject;
    Skip skip;
};

template <class Subject, class Skip>
Recovering<Subject, Skip> recovering(const Subject& subject, Skip skip) {
    return {subject, skip};
}

/// An action that calls build(node, what was matched), with the state too if it takes that.
template <class Build>
constexpr auto with(Build build) {
    return [build](const auto& context) {
        auto& node = x3::_val(context);
        auto& matched = x3::_attr(context);
        if constexpr (std::is_invocable_v<Build, decltype(node), decltype(std::move(matched))>) {
            build(node, std::move(matched));
        } else {
            build(node, std::move(matched), state_of(context));
        }
    };
}

/// An action that appends what was matched to a list in the node.
template <class Node, class Item>
constexpr auto into(std::vector<Item> Node::*list) {
    return with([list](Node& node, Item&& item) { (node.*list).push_back(std::move(item)); });
}

/// An action that makes what was matched the node.
inline constexpr auto become = [](const auto& context) {
    x3::_val(context) = std::move(x3::_attr(context));
};

/// Consumes nothing, and gives the next symbol.
inline constexpr struct Here : x3::parser<Here> {
    using attribute_type = Iterator;
    static constexpr bool has_attribute = true;

    template <class C, class R>
    bool parse(Iterator& at, const Iterator& /*end*/, const C& /*context*/, R& /*rule*/,
               Iterator& next) const {
        next = at;
        return true;
    }
} here{};

}  // namespace a60tocpp::grammar
