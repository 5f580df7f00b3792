// Formatted input and output, as ALGOL on the CDC computers had them.
// detail/machines/cdc_format.hpp describes the format strings.
#ifndef A60_CDC_HPP
#define A60_CDC_HPP

#include <a60/detail/clock.hpp>
#include <a60/detail/io/items.hpp>
#include <a60/detail/machines/cdc_field_input.hpp>
#include <a60/detail/machines/cdc_field_output.hpp>
#include <a60/input.hpp>

#include <utility>

namespace a60 {
namespace detail {

/// A channel number that records where it was written, since a function with a parameter pack
/// cannot end with a default Where.
struct LocatedChannel {
    LocatedChannel(integer given, Where caller = Where::here()) : number(given), where(caller) {}
    integer number;
    Where where;
};

inline Format checked_format(String text, std::vector<integer> replicators, Where where) {
    const std::size_t given = replicators.size();
    Format format = FormatParser({text.data(), text.size()}, std::move(replicators)).parse();
    if (format.replicators_used > given) format.error = "an X has no value";
    if (!format.error.empty()) fail(where, "in the format, ", String(format.error));
    return format;
}

/// One formatted read or write. Each value takes the next item of the format. Once the format is
/// used up, the standard format serves for the rest.
class Transfer {
public:
    enum class Direction { in, out };

    Transfer(LocatedChannel channel, Format format, Direction direction)
        : channel_(channel), cursor_(std::move(format)), direction_(direction) {}

    template <class Item>
    void put(const Item& item) {
        visit_item(item, [&](const auto& shown) {
            if constexpr (is_array<std::decay_t<decltype(shown)>>) {
                for_each_element(shown, [&](Value element, const auto&) { put_one(element); });
            } else {
                put_one(shown);
            }
        });
    }

    void get(const Argument& variable) {
        if (variable.is_array<real>()) return get_all(variable.array<real>());
        if (variable.is_array<integer>()) return get_all(variable.array<integer>());
        if (variable.is_array<bool>()) return get_all(variable.array<bool>());
        variable.set(get_one(), channel_.where);
    }

    /// Writes or skips the titles (items that take no value) after the last value.
    void finish() { next_field(); }

private:
    template <class T>
    void put_one(T value) {
        write(channel_.number, field(next_field(), value, channel_.where), channel_.where);
    }

    Value get_one() { return read_field(channel_.number, next_field(), channel_.where); }

    template <class T>
    void get_all(View<T, any_rank> array) {
        for_each_element(array, [&](T& element, const auto&) {
            element = convert<T>(get_one(), channel_.where);
        });
    }

    const FormatItem& next_field() {
        static const FormatItem standard{FormatItem::Kind::standard, {{'N', ""}}};
        const FormatItem* item = cursor_.next_field([&](const FormatItem& title) {
            if (direction_ == Direction::out) {
                return write(channel_.number, filled(title, "", "", false), channel_.where);
            }
            Reader reader(channel_.number, channel_.where);
            for (const FormatSymbol& symbol : title.symbols) skip_insertion(reader, symbol);
        });
        return item != nullptr ? *item : standard;
    }

    LocatedChannel channel_;
    FormatCursor cursor_;
    Direction direction_;
};

/// A layout procedure is a user's procedure that sets the format for outlist or inlist by calling
/// FORMAT. This runs one and collects the format.
class Layout {
public:
    static Format run(const Argument& procedure) {
        Layout layout;
        procedure();
        return std::move(layout.format_);
    }

    static void set(Format format) {
        if (running != nullptr) running->format_ = std::move(format);
    }

    Layout(const Layout&) = delete;
    Layout& operator=(const Layout&) = delete;

private:
    Layout() : outer_(std::exchange(running, this)) {}
    ~Layout() { running = outer_; }

    // This is only a pointer, for the reasons in detail/thread_owned.hpp.
    static inline thread_local Layout* running = nullptr;

    Layout* outer_;
    Format format_;
};

struct LocatedFormat {
    template <class Text>
    LocatedFormat(const Text& given, Where caller = Where::here()) : text(given), where(caller) {}
    String text;
    Where where;
};

}  // namespace detail

namespace cdc {

template <class... Items>
void output(detail::LocatedChannel channel, String format, const Items&... items) {
    detail::Transfer transfer(channel, detail::checked_format(format, {}, channel.where),
                              detail::Transfer::Direction::out);
    (transfer.put(items), ...);
    transfer.finish();
}

template <class... Variables>
void input(detail::LocatedChannel channel, String format, Variables&&... variables) {
    detail::Transfer transfer(channel, detail::checked_format(format, {}, channel.where),
                              detail::Transfer::Direction::in);
    (transfer.get(std::forward<Variables>(variables)), ...);
    transfer.finish();
}

/// A layout procedure calls this to set the format. Each of `replicators` is the repeat count for
/// one X in it.
template <class... Replicators>
void format(detail::LocatedFormat format, Replicators... replicators) {
    detail::Layout::set(detail::checked_format(
        format.text, {detail::convert<integer>(replicators)...}, format.where));
}

/// `list` is the user's list procedure. It is given a procedure, and calls that with each item to
/// write.
inline void outlist(detail::LocatedChannel channel, Argument layout, Argument list) {
    detail::Transfer transfer(channel, detail::Layout::run(layout),
                              detail::Transfer::Direction::out);
    list([&](const Argument& item) { transfer.put(item); });
    transfer.finish();
}

inline void inlist(detail::LocatedChannel channel, Argument layout, Argument list) {
    detail::Transfer transfer(channel, detail::Layout::run(layout),
                              detail::Transfer::Direction::in);
    list([&](const Argument& item) { transfer.get(item); });
    transfer.finish();
}

inline void outarray(detail::LocatedChannel channel, Argument array) { output(channel, "", array); }
inline void inarray(detail::LocatedChannel channel, Argument array) { input(channel, "", array); }

/// Gives the processor time in seconds.
inline real clock() { return static_cast<real>(detail::processor_seconds()); }

}  // namespace cdc
}  // namespace a60

#endif
