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

void SourceFile::read_as(std::u32string text) {
    if (written_.empty()) written_ = std::move(text_);
    text_ = std::move(text);
}

std::size_t SourceFile::line_of(std::size_t offset) const {
    const auto next = std::upper_bound(line_starts_.begin(), line_starts_.end(), offset);
    return static_cast<std::size_t>(next - line_starts_.begin());
}

SourceFile::Place SourceFile::place_of(std::size_t offset) const {
    const auto next = origins_.upper_bound(offset);
    if (next == origins_.begin()) return {name_, line_of(offset)};
    const auto& [start, origin] = *std::prev(next);
    return {origin.name, origin.line + line_of(offset) - line_of(start)};
}

SourceFile SourceFile::with_copies(const std::vector<Copy>& ascending) const {
    std::u32string joined;
    std::u32string joined_as_written;
    std::map<std::size_t, Place> origins;
    const auto append = [&](const SourceFile& file, std::size_t from, std::size_t to) {
        origins[joined.size()] = file.place_of(from);
        joined.append(file.column_of(from) - 1, ' ');
        for (auto entry = file.origins_.upper_bound(from);
             entry != file.origins_.end() && entry->first < to; ++entry) {
            origins[joined.size() + entry->first - from] = entry->second;
        }
        joined_as_written.resize(joined.size(), ' ');
        joined += file.text().substr(from, to - from);
        joined_as_written += file.written().substr(from, to - from);
        if (joined.empty() || joined.back() != '\n') joined += '\n';
        joined_as_written.resize(joined.size(), '\n');
    };
    std::size_t done = 0;
    for (const Copy& copy : ascending) {
        append(*this, std::exchange(done, copy.end), copy.start);
        append(*copy.file, 0, copy.file->text_.size());
    }
    append(*this, done, text_.size());
    SourceFile result(name_, std::move(joined));
    if (!written_.empty()) result.written_ = std::move(joined_as_written);
    result.origins_ = std::move(origins);
    return result;
}

std::size_t SourceFile::column_of(std::size_t offset) const {
    return offset - line_starts_[line_of(offset) - 1] + 1;
}

std::u32string_view SourceFile::line_around(std::size_t offset) const {
    const std::size_t line = line_of(offset);
    const std::size_t start = line_starts_[line - 1];
    std::size_t end = line < line_starts_.size() ? line_starts_[line] : text_.size();
    if (end > start && text_[end - 1] == '\n') --end;
    return written().substr(start, end - start);
}

}  // namespace a60tocpp
