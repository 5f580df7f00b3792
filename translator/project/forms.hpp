// The files of a port that are the same for every library, but for a few names and sections.
#pragma once

#include <map>
#include <string>

#include "cpp/tree.hpp"

namespace a60tocpp::project {

/// A form is a file of project/assets. In it, `@name@` stands for a field. The lines from `#if
/// name` to
/// `#else` or `#endif` stay only if that field is not empty.
class Forms {
public:
    explicit Forms(const cpp::Output& output);

    void set(const std::string& field, std::string value) { fields_[field] = std::move(value); }
    [[nodiscard]] bool has(const std::string& field) const { return !fields_.at(field).empty(); }
    [[nodiscard]] std::string filled(std::string_view form) const;

private:
    [[nodiscard]] std::string with_values(std::string_view line) const;

    std::map<std::string, std::string> fields_;
};

}  // namespace a60tocpp::project
