#include "source/decode.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <string_view>

#include "source/cards.hpp"
#include "source/unicode.hpp"

namespace a60tocpp {
namespace {

constexpr const char* western = "WINDOWS-1252";

class Converter {
public:
    explicit Converter(const std::string& encoding)
        : handle_(iconv_open("UTF-8", encoding.c_str())) {}
    Converter(const Converter&) = delete;
    Converter& operator=(const Converter&) = delete;
    ~Converter() {
        if (exists()) iconv_close(handle_);
    }

    [[nodiscard]] bool exists() const { return reinterpret_cast<std::intptr_t>(handle_) != -1; }

    /// Appends to `utf8` up to the first malformed byte, and tells whether there was none.
    bool convert(std::string bytes, std::string& utf8) const {
        char* from = bytes.data();
        std::size_t left = bytes.size();
        // The converter may hold back a letter in case an accent follows. A last call without input
        // flushes it.
        for (bool is_flushed = !exists(); !is_flushed;) {
            std::array<char, 4096> buffer{};
            char* to = buffer.data();
            std::size_t room = buffer.size();
            is_flushed = left == 0;
            const bool stuck =
                iconv(handle_, is_flushed ? nullptr : &from, &left, &to, &room) == SIZE_MAX &&
                errno != E2BIG;
            utf8.append(buffer.data(), to);
            if (stuck) break;
        }
        return left == 0;
    }

private:
    iconv_t handle_;
};

/// Text in another script, read as Windows-1252, shows long runs of varied accented letters.
bool looks_western(std::string_view bytes) {
    int run = 0;
    char previous = 0;
    for (const char byte : bytes) {
        const auto code = static_cast<unsigned char>(byte);
        const bool is_ascii_or_blank = code < 0x80 || code == 0xA0;
        if (is_ascii_or_blank) {
            run = 0;
        } else if (byte != previous) {
            ++run;
        }
        if (run == 4) return false;
        previous = byte;
    }
    return true;
}

std::string detect_encoding(std::string_view bytes) {
    const auto starts = [&](std::string_view mark) { return bytes.substr(0, mark.size()) == mark; };
    if (starts({"\xFF\xFE\0\0", 4})) return "UTF-32LE";
    if (starts({"\0\0\xFE\xFF", 4})) return "UTF-32BE";
    if (starts("\xFF\xFE")) return "UTF-16LE";
    if (starts("\xFE\xFF")) return "UTF-16BE";
    // In UTF-16, every second byte of ASCII text is zero.
    if (bytes.size() >= 2 && bytes.size() % 2 == 0) {
        std::array<std::size_t, 2> zeros{};
        for (std::size_t i = 0; i < bytes.size(); ++i) zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        if (zeros[1] > bytes.size() / 8 && zeros[0] < zeros[1] / 8 + 1) return "UTF-16LE";
        if (zeros[0] > bytes.size() / 8 && zeros[1] < zeros[0] / 8 + 1) return "UTF-16BE";
    }
    std::size_t sequences = 0;
    std::size_t strays = 0;
    for (std::string_view rest = bytes; !rest.empty();) {
        const std::size_t length = utf8_sequence_length(rest);
        if (length != 1) ++(length == 0 ? strays : sequences);
        rest.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return strays > sequences && looks_western(bytes) ? western : "UTF-8";
}

/// Shift-JIS and Johab show the bytes of '\' and '~' as other signs, but programs mean ASCII's.
void restore_ascii(std::u32string& text, const std::string& encoding) {
    for (const char ascii : {'\\', '~'}) {
        std::string shown;
        Converter(encoding).convert({ascii}, shown);
        if (shown != "¥" && shown != "₩" && shown != "‾") continue;
        std::replace(text.begin(), text.end(), from_utf8(shown)[0], static_cast<char32_t>(ascii));
    }
}

std::u32string with_unix_line_ends(std::u32string_view text) {
    if (!text.empty() && text.front() == U'\uFEFF') text.remove_prefix(1);
    // CP/M and DOS filled the last block with Ctrl-Z, and tapes with NUL.
    const std::size_t last = text.find_last_not_of(std::u32string_view(U"\x1A\r\n\0", 4));
    text = text.substr(0, last == text.npos ? 0 : last + 1);
    std::u32string result;
    result.reserve(text.size() + 1);
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char32_t c = text[i];
        if (c == '\r' && i + 1 < text.size() && text[i + 1] == '\n') continue;
        result.push_back(c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029 ? '\n' : c);
    }
    result.push_back('\n');
    return result;
}

}  // namespace

bool is_known_encoding(const std::string& encoding) { return Converter(encoding).exists(); }

SourceFile decode(const InputFile& file, const std::string& encoding, std::uint32_t index,
                  Diagnostics& diagnostics) {
    if (file.bytes.size() > largest_file) {
        diagnostics.error({index, 0}, "the file is larger than the limit of 16 MB");
        return {file.name, U"\n"};
    }
    const std::string used = encoding.empty() ? detect_encoding(file.bytes) : encoding;
    std::string utf8;
    const bool whole = Converter(used).convert(file.bytes, utf8);
    std::u32string text = with_unix_line_ends(from_utf8(whole ? utf8 : utf8 + "\uFFFD"));
    restore_ascii(text, used);
    if (whole) {
        if (remove_sequence_numbers(text)) {
            diagnostics.note(
                {index, 0},
                "columns 73 to 80 are taken for the sequence numbers of cards, and dropped");
        }
        const auto foreign =
            std::find_if(text.begin(), text.end(), [](char32_t c) { return c > 0x7F; });
        if (encoding.empty() && used == western && foreign != text.end()) {
            diagnostics.note(
                {index, static_cast<std::uint32_t>(foreign - text.begin())},
                "this is not UTF-8, so it is read as Windows-1252; --encoding can name another");
        }
    } else {
        diagnostics.error({index, static_cast<std::uint32_t>(text.size() - 2)},
                          "this is not " + used + " text; name its encoding with --encoding, " +
                              "such as cp1251, koi8-r, gbk or shift-jis");
    }
    return {file.name, std::move(text)};
}

Sources decode(const std::vector<InputFile>& files, const std::string& encoding,
               Diagnostics& diagnostics) {
    Sources sources;
    for (const InputFile& file : files) {
        sources.push_back(
            decode(file, encoding, static_cast<std::uint32_t>(sources.size()), diagnostics));
    }
    return sources;
}

std::string encoding_beside(const InputFile& file, const std::string& of_sources) {
    const std::string detected = detect_encoding(file.bytes);
    const auto fits = [&](const std::string& encoding) {
        std::string utf8;
        return Converter(encoding).convert(file.bytes, utf8) && utf8.find(':') != utf8.npos;
    };
    const bool is_unicode = detected != western && fits(detected);
    return !is_unicode && !of_sources.empty() && fits(of_sources) ? of_sources : "";
}

}  // namespace a60tocpp
