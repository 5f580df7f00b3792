// What the generated code takes from the support library: its includes and using-declarations.
#pragma once

#include <map>
#include <set>
#include <string>

#include "cpp/tree.hpp"
#include "print/document.hpp"
#include "print/naming.hpp"

namespace a60tocpp::print {

class LibraryUse {
public:
    LibraryUse(const cpp::File& file, const DeclaredNames& declared);

    // Each of these gives the spelling of something in the library, and notes that the file uses
    // it.
    std::string function(const cpp::LibraryFunction& function);
    std::string qualified(cpp::LibraryName name);
    std::string qualified_outside_projects(cpp::LibraryName name);
    std::string_view integer_type();
    std::string_view real_type();
    std::string real_literal(const std::string& digits);

    /// Adds headers from outside the support library. Each name comes with its <> or its quotes.
    void include(const std::vector<std::string>& others) {
        other_headers_.insert(others.begin(), others.end());
    }

    /// Leaves out what an included file of the project has brought in.
    void rely_on(const LibraryUse& included);

    /// Gives the #include lines, without any header that another one is sure to include.
    [[nodiscard]] std::vector<std::string> includes() const;

    /// Gives `using a60::integer, ...;`, or an empty document if there is nothing to declare.
    [[nodiscard]] Document using_declaration() const;

private:
    std::string imported(cpp::LibraryName name);
    std::string standard(cpp::LibraryName name);

    const cpp::File& file_;
    const DeclaredNames& declared_;
    bool may_meet_macros_;
    std::set<std::string_view> headers_{"types"};
    std::set<std::string> other_headers_;
    std::map<std::string, std::string> imported_;  // from the short name to the full one
    bool has_integer_ = false;
    bool has_real_ = false;
    bool has_literal_ = false;
};

}  // namespace a60tocpp::print
