// Turns the bytes of a channel into characters. It takes the same encodings that a source file may
// have.
#ifndef A60_DETAIL_IO_DECODER_HPP
#define A60_DETAIL_IO_DECODER_HPP

#include <a60/channel.hpp>
#include <a60/detail/platform.hpp>
#include <a60/detail/utf8.hpp>

#include <cerrno>
#include <cstdio>
#include <cstring>

namespace a60::detail {

/// Flushes the output before a read blocks, since whoever supplies the input may be waiting for a
/// prompt.
inline void flush_before_waiting() {
    std::fflush(stdout);
    ChannelFile::flush_idle_files();
    for (const Port& port : ports) {
        if (port.flush != nullptr) port.flush(port.stream);
    }
}

inline int read_byte(integer channel, Where where) {
    const std::size_t index = channel_index(channel, where);
    const auto from_file = [&](std::FILE* file) {
        if (const int byte = LockedFile(file).buffered_byte(); byte != EOF) return byte;
        flush_before_waiting();
        do {
            if (const int byte = std::getc(file); byte != EOF) return byte;
        } while (file == stdin && continue_standard_input());
        if (std::feof(file) == 0) {
            fail(where, "cannot read channel ", channel, ": ", std::strerror(errno));
        }
        return end_of_input;
    };
    const Port& port = ports[index];
    if (port.read != nullptr) {
        if (port.may_wait(port.stream)) flush_before_waiting();
        const int byte = port.read(port.stream);
        if (byte == read_error) fail(where, "cannot read channel ", channel);
        return byte;
    }
    if (index == 1 || port.stream != nullptr) {
        fail(where, "channel ", channel, " is for output only");
    }
    return index == 0 ? from_file(stdin) : from_file(ChannelFile(index).open(false, where));
}

/// The decoder reads ahead only where it cannot tell the character otherwise, since more input may
/// never come.
class Decoder {
public:
    Decoder(integer channel, Port& port, Where where)
        : channel_(channel),
          state_(port.decoding),
          where_(where),
          standard_input_(&port == ports.data() && port.stream == nullptr ? stdin : nullptr) {}

    int next() {
        if (state_.started && state_.unit_size == 1 && state_.ahead_count == 0) {
            const int byte = standard_input_.buffered_byte();
            if (byte >= 0 && byte < 0x80) return byte;
            if (byte != EOF) state_.ahead[state_.ahead_count++] = byte;
        }
        return decode();
    }

    /// Says that the input starts with numbers. Those hold no zero bytes, so a zero byte then shows
    /// UTF-16 or UTF-32 even without a byte order mark.
    void expect_numbers() {
        if (!state_.started) start(true);
    }

private:
    A60_DETAIL_NEVER_INLINE int decode() {
        if (!state_.started) start(false);
        constexpr int byte_order_mark = 0xFEFF;
        int c = byte_order_mark;
        while (c == byte_order_mark) c = state_.unit_size == 1 ? next_narrow() : next_wide();
        return c;
    }

    int peek(std::size_t i) {
        while (state_.ahead_count <= i) {
            const int byte = read_byte(channel_, where_);
            if (byte < 0) return end_of_input;
            state_.ahead[state_.ahead_count++] = byte;
        }
        return state_.ahead[i];
    }

    void drop(std::size_t count) {
        state_.ahead_count -= count;
        for (std::size_t i = 0; i < state_.ahead_count; ++i) {
            state_.ahead[i] = state_.ahead[i + count];
        }
    }

    void start(bool zeros_tell) {
        const int first = peek(0);
        const bool little = (first == 0xFF && peek(1) == 0xFE) ||
                            (zeros_tell && first > 0 && peek(1) == 0 && peek(3) <= 0);
        const bool big = (first == 0xFE && peek(1) == 0xFF) || (zeros_tell && first == 0);
        if (little) state_.unit_size = peek(2) == 0 && peek(3) == 0 ? 4 : 2;
        if (big) state_.unit_size = peek(1) == 0 ? 4 : 2;
        state_.big_endian = big;
        state_.started = true;
    }

    /// As in a source file, the majority decides between UTF-8 and Windows-1252.
    int next_narrow() {
        const int first = peek(0);
        if (first < 0) return end_of_input;
        if (first < 0x80) {
            drop(1);
            return first;
        }
        Character c = decode_character([&](std::size_t i) { return peek(i); });
        state_.strays += c.size == 1 ? 1 : -1;
        if (c.size > 1 && state_.strays > 0) {
            // The other bytes of this sequence will be counted as strays, so take them off now.
            state_.strays -= static_cast<integer>(c.size) - 1;
            c = {from_windows_1252(first), 1};
        }
        drop(c.size);
        return c.code;
    }

    int unit_at(std::size_t offset) {
        const std::size_t size = state_.unit_size;
        if (peek(offset + size - 1) < 0) return end_of_input;
        std::uint32_t unit = 0;
        for (std::size_t i = 0; i < size; ++i) {
            const int byte = peek(offset + (state_.big_endian ? i : size - 1 - i));
            unit = unit << 8 | static_cast<std::uint32_t>(byte);
        }
        constexpr int replacement = 0xFFFD;
        return unit > 0x10FFFF ? replacement : static_cast<int>(unit);
    }

    int next_wide() {
        const int unit = unit_at(0);
        if (unit < 0) return end_of_input;
        if (state_.unit_size == 2 && unit >= 0xD800 && unit < 0xDC00) {
            if (const int low = unit_at(2); low >= 0xDC00 && low < 0xE000) {
                drop(4);
                return 0x10000 + ((unit - 0xD800) << 10) + (low - 0xDC00);
            }
        }
        drop(state_.unit_size);
        return unit;
    }

    integer channel_;
    Port::Decoding& state_;
    Where where_;
    LockedFile standard_input_;
};

}  // namespace a60::detail

#endif
