// A channel is the number by which an ALGOL program names an input or an output. Channel 0 is the
// standard input, 1 the standard output, and any other a file, unless the host redirects it.
#ifndef A60_CHANNEL_HPP
#define A60_CHANNEL_HPP

#include <a60/fault.hpp>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <type_traits>
#include <utility>

namespace a60 {
namespace detail {

inline constexpr std::size_t channel_count = 16;

/// Reading a byte gives one of these if there is no byte to give.
inline constexpr int end_of_input = -1;
inline constexpr int read_error = -2;

/// What a thread remembers about a channel between two transfers.
struct Port {
    void* stream = nullptr;  // the host's stream, if the channel is redirected
    bool (*write)(void*, String) = nullptr;
    void (*flush)(void*) = nullptr;
    int (*read)(void*) = nullptr;
    bool (*may_wait)(void*) = nullptr;

    struct Decoding {
        bool started = false;
        std::size_t unit_size = 1;  // 2 for UTF-16, and 4 for UTF-32
        bool big_endian = false;
        /// Counts the bytes that were not UTF-8, less the sequences that were.
        integer strays = 0;
        std::array<int, 4> ahead{};
        std::size_t ahead_count = 0;
    } decoding;

    /// Tracks whether the latest characters look like a number with a decimal comma, as 1,5 does.
    struct Field {
        enum class Part { start, whole, exponent, comma, fraction, list } part = Part::start;
        bool has_point = false;
    } field;

    /// Tracks whether they look like a number with digits in groups of three, as 12,345 does.
    struct Grouping {
        int mark = 0;    // the character between the groups, once there has been one
        int digits = 0;  // the number of digits since that character
        bool is_unlike_list = false;
        bool is_excluded = false;  // these digits follow a point, or are part of a list
    } grouping;

    int held_character = -1;
    bool after_return = false;
    integer column = 0;  // kept for channel 1 only
};

inline thread_local std::array<Port, channel_count> ports;

inline std::size_t channel_index(integer channel, Where where) {
    if (channel == 60 || channel == 70) return 0;
    if (channel == 61 || channel == 71) return 1;
    if (channel < 0 || channel >= integer{channel_count}) {
        fail(where, "there is no channel ", channel);
    }
    return static_cast<std::size_t>(channel);
}

/// Locks the file of a channel numbered 2 or higher, so that one thread at a time uses it.
class ChannelFile {
public:
    explicit ChannelFile(std::size_t channel) : channel_(channel), shared_(files[channel]) {
        while (shared_.busy.exchange(true, std::memory_order_acquire)) {
        }
    }
    ChannelFile(const ChannelFile&) = delete;
    ChannelFile& operator=(const ChannelFile&) = delete;
    ~ChannelFile() { shared_.busy.store(false, std::memory_order_release); }

    /// A change between writing and reading starts the file again.
    std::FILE* open(bool writing, Where where) {
        if (shared_.file != nullptr && shared_.writing == writing) return shared_.file;
        const bool flushed = flush();
        if (shared_.file != nullptr &&
            (std::fclose(std::exchange(shared_.file, nullptr)) != 0 || !flushed)) {
            fail(where, "cannot write channel ", channel_, ": ", std::strerror(errno));
        }
        std::array<char, 32> variable{};
        std::snprintf(variable.data(), variable.size(), "FILE_%zu", channel_);
        const char* const named = std::getenv(variable.data());
        const char* const path = named != nullptr ? named : variable.data();
        shared_.file = std::fopen(path, writing ? "wb" : "rb");
        if (shared_.file == nullptr) {
            fail(where, "cannot open ", path, " for channel ", channel_, ": ",
                 std::strerror(errno));
        }
        shared_.writing = writing;
        ports[channel_] = {};
        return shared_.file;
    }

    [[nodiscard]] bool flush() const {
        return shared_.file == nullptr || !shared_.writing ||
               (std::fflush(shared_.file) == 0 && std::ferror(shared_.file) == 0);
    }

    /// Skips a file that is locked, since its thread may be waiting for input from it. A failure to
    /// write shows at the next flush().
    static void flush_idle_files() {
        for (Shared& shared : files) {
            if (shared.busy.exchange(true, std::memory_order_acquire)) continue;
            if (shared.file != nullptr && shared.writing) std::fflush(shared.file);
            shared.busy.store(false, std::memory_order_release);
        }
    }

private:
    struct Shared {
        std::atomic<bool> busy;
        std::FILE* file;
        bool writing;
    };
    static inline std::array<Shared, channel_count> files;

    std::size_t channel_;
    Shared& shared_;
};

inline integer column_after(integer column, String text) {
    integer width = 0;
    for (std::size_t i = text.size(); i-- > 0;) {
        const auto byte = static_cast<unsigned char>(text.data()[i]);
        if (byte <= '\r' && (byte == '\n' || byte >= '\f')) return width;
        const bool continues_character = (byte & 0xC0) == 0x80;
        if (!continues_character) ++width;
    }
    return column + width;
}

inline void write(integer channel, String text, Where where) {
    const std::size_t index = channel_index(channel, where);
    const auto to_file = [&](std::FILE* file) {
        if (std::fwrite(text.data(), 1, text.size(), file) != text.size()) {
            fail(where, "cannot write channel ", channel, ": ", std::strerror(errno));
        }
    };
    Port& port = ports[index];
    if (index == 1) port.column = column_after(port.column, text);
    if (port.write != nullptr) {
        if (!port.write(port.stream, text)) fail(where, "cannot write channel ", channel);
    } else if (index == 0 || port.stream != nullptr) {
        fail(where, "channel ", channel, " is for input only");
    } else if (index == 1) {
        to_file(stdout);
    } else {
        to_file(ChannelFile(index).open(true, where));
    }
}

inline bool flush_channels() {
    bool written = std::fflush(stdout) == 0 && std::ferror(stdout) == 0;
    for (std::size_t channel = 2; channel < channel_count; ++channel) {
        written = ChannelFile(channel).flush() && written;
    }
    return written;
}

template <class Stream, class = void>
inline constexpr bool is_output = false;
template <class Stream>
inline constexpr bool is_output<Stream, std::void_t<decltype(std::declval<Stream&>().put('x'))>> =
    true;

template <class Stream, class = void>
inline constexpr bool is_input = false;
template <class Stream>
inline constexpr bool is_input<Stream, std::void_t<decltype(std::declval<Stream&>().peek())>> =
    true;

}  // namespace detail

/// Points a channel of this thread at a std::istream or std::ostream, for as long as it lives.
class Redirect {
public:
    template <class Stream>
    Redirect(integer channel, Stream& stream, Where where = Where::here())
        : port_(detail::ports[detail::channel_index(channel, where)]), former_(port_) {
        static_assert(detail::is_input<Stream> || detail::is_output<Stream>, "this is no stream");
        port_ = {};
        port_.stream = &stream;
        if constexpr (detail::is_output<Stream>) {
            port_.write = [](void* to, String text) {
                const auto size = static_cast<std::ptrdiff_t>(text.size());
                return !static_cast<Stream*>(to)->write(text.data(), size).fail();
            };
            port_.flush = [](void* to) { static_cast<Stream*>(to)->flush(); };
        }
        if constexpr (detail::is_input<Stream>) {
            port_.read = [](void* address) -> int {
                Stream& from = *static_cast<Stream*>(address);
                const int byte = from.get();
                if (byte >= 0) return byte;
                return from.eof() && !from.bad() ? detail::end_of_input : detail::read_error;
            };
            port_.may_wait = [](void* from) {
                auto* const buffer = static_cast<Stream*>(from)->rdbuf();
                return buffer != nullptr && buffer->in_avail() == 0;
            };
        }
    }
    Redirect(const Redirect&) = delete;
    Redirect& operator=(const Redirect&) = delete;
    ~Redirect() { port_ = former_; }

private:
    detail::Port& port_;
    detail::Port former_;
};

}  // namespace a60

#endif
