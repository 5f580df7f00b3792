#include "source/source_file.hpp"

#include <algorithm>
#include <utility>

namespace a60tocpp {

SourceFile::SourceFile(std::string name, std::u32string text)
    : name_(std::move(name)), text_(std::move(text)) {
    for (std::size_t i = 0; i + 1 < text_.size(); ++i) {
        if (text_[i] == '\n') line_starts_.push_back(i + 1);
    }
}

std::size_t SourceFile::line_of(std::size_t offset) const {
    const auto next = std::upper_bound(line_starts_.begin(), line_starts_.end(), offset);
    return static_cast<std::size_t>(next - line_starts_.begin());
}

std::size_t SourceFile::column_of(std::size_t offset) const {
    return offset - line_starts_[line_of(offset) - 1] + 1;
}

std::u32string_view SourceFile::line_around(std::size_t offset) const {
    const std::size_t line = line_of(offset);
    const std::size_t start = line_starts_[line - 1];
    std::size_t end = line < line_starts_.size() ? line_starts_[line] : text_.size();
    if (end > start && text_[end - 1] == '\n') --end;
    return text().substr(start, end - start);
}

}  // namespace a60tocpp
