#include "scan/written_sign.hpp"

#include "scan/cursor.hpp"
#include "source/typesetting.hpp"

namespace a60tocpp {
namespace {

std::size_t end_of_sign(Cursor cursor) {
    if (const auto keyword = cursor.keyword()) return keyword->end;
    for (const Spelling& sign : cursor.dialect().signs) {
        if (cursor.accept(sign.written)) return cursor.offset;
    }
    for (const Sign& sign : signs_starting_with(cursor.peek())) {
        if (cursor.accept(sign.spelling)) return cursor.offset;
    }
    return cursor.word_end();
}

}  // namespace

std::string written_sign(const SourceFile& source, const Stropping& stropping, std::size_t offset) {
    if (lowered(source.text()[offset]) != 0) return "a raised exponent";
    const std::size_t end = end_of_sign({source.text(), &stropping, 0, offset});
    std::string sign;
    for (const char32_t c : source.text().substr(offset, end - offset)) {
        if (!is_blank(c)) append_utf8(sign, c);
    }
    return source.text()[offset] == '\'' ? sign : quoted(sign);
}

}  // namespace a60tocpp
