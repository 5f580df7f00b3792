// The procedures that need no declaration: those in the files of the dialects.
#pragma once

#include <deque>
#include <map>

#include "scan/scanner.hpp"
#include "semantics/standard.hpp"

namespace a60tocpp {

class Environment {
public:
    struct Entry {
        enum class Body : std::uint8_t { library, algol, cpp, lacking };

        Declaration* declaration;
        Body body;
        const StandardProcedure* standard = nullptr;  // set if the body is `library`
        ProcedureSettings settings = {};

        [[nodiscard]] bool takes(std::size_t count) const;
    };

    Environment() = default;
    Environment(const ScannedText& text, const Sources& sources, std::vector<Unit>& units,
                Diagnostics& diagnostics);

    /// Gives the dialect that the file defines, or null if it is a user's source.
    [[nodiscard]] const Dialect* defined_by(std::size_t file) const { return files_[file].defines; }

    /// Looks up a procedure in capitals or small letters alike, but prefers the exact spelling.
    [[nodiscard]] const Entry* find(const std::string& identifier, Location at) const;

    /// Of the procedures with the name of `entry`, gives the one for a call with `count` actuals.
    [[nodiscard]] const Entry& overload_of(const Entry& entry, std::size_t count,
                                           Location at) const;

    /// Lists the procedures of the file's dialect, and after them those of its bases.
    [[nodiscard]] const std::vector<const Entry*>& entries_at(Location at) const {
        return *files_[at.file].entries;
    }

    /// The dialect that gives a file its procedures and variables.
    [[nodiscard]] const Dialect& dialect_at(Location at) const { return *files_[at.file].dialect; }

    /// These give the dialect's replacement for integer division (÷) and for the power (↑), if it
    /// is a function of the support library, and otherwise null.
    [[nodiscard]] const StandardProcedure* quotient_at(Location at) const {
        return files_[at.file].quotient;
    }
    [[nodiscard]] const StandardProcedure* power_at(Location at) const {
        return files_[at.file].power;
    }

private:
    struct File {
        const Dialect* dialect;
        const Dialect* defines;
        const std::vector<const Entry*>* entries = nullptr;
        const StandardProcedure* quotient = nullptr;
        const StandardProcedure* power = nullptr;
    };

    void add(Declaration& declaration, const SourceFile& source, const Dialect& dialect,
             Diagnostics& diagnostics);
    [[nodiscard]] const Entry* find_among(const std::vector<const Entry*>& entries,
                                          const std::string& identifier, Location at) const;
    [[nodiscard]] const StandardProcedure* operator_named(const std::string& name, Location at,
                                                          Diagnostics& diagnostics) const;

    std::vector<File> files_;
    std::deque<StandardProcedure> standard_;
    std::map<const Dialect*, std::deque<Entry>> own_entries_;
    std::map<const Dialect*, std::vector<const Entry*>> all_entries_;
};

}  // namespace a60tocpp
