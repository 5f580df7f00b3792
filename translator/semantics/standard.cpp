#include "semantics/standard.hpp"

#include <algorithm>
#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/predicate.hpp>
#include <boost/algorithm/string/split.hpp>
#include <sstream>

namespace a60tocpp {
namespace {

using Formal = StandardProcedure::Formal;

bool is_made_of(const std::string& text, const std::string& signs) {
    return !text.empty() &&
           boost::all(text, boost::is_from_range('a', 'z') || boost::is_from_range('A', 'Z') ||
                                boost::is_from_range('0', '9') || boost::is_any_of(signs));
}

bool is_qualified_name(std::string_view name) {
    const std::string first(name.substr(0, name.find("::")));
    return is_made_of(first, "_") && first.find_first_of("0123456789") != 0 &&
           (first.size() == name.size() || is_qualified_name(name.substr(first.size() + 2)));
}

/// Reads a heading in a dialect's file. Its 'code' string names the function, and goes on with
/// clauses: "a60::sqrt, in a60/math.hpp, faults".
class HeadingReader {
public:
    explicit HeadingReader(const Declaration& declaration)
        : declaration_(declaration),
          procedure_{declaration.name().text, declaration.type,
                     std::vector<Formal>(declaration.formals.size())} {}

    StandardProcedure read() {
        for (const Segment& specification : declaration_.specifications) {
            for (const Name& name : specification.names) specify(formal_named(name), specification);
        }
        for (const Name& name : declaration_.values) formal_named(name).by_value = true;
        for (Formal& formal : procedure_.formals) {
            const bool is_data = formal.kind == Kind::simple || formal.kind == Kind::array ||
                                 formal.kind == Kind::any;
            require(formal.kind != Kind::switch_ && formal.type != Type::label,
                    "a function of the support library takes no label or switch");
            formal.by_value = formal.by_value && is_data && !formal.is_procedure;
            formal.is_assigned = is_data && !formal.by_value && !formal.is_procedure;
        }
        read_clauses(declaration_.code_text->text);
        require(!procedure_.header.empty(),
                "the function needs its header, as in 'a60::sqrt, in a60/math.hpp'");
        return std::move(procedure_);
    }

private:
    void require(bool condition, const std::string& complaint) const {
        if (!condition) throw Mistake{declaration_.code_text->at, complaint};
    }

    Formal& formal_named(const Name& name) {
        const auto& formals = declaration_.formals;
        const auto found = std::find_if(formals.begin(), formals.end(), [&](const Name& formal) {
            return formal.text == name.text;
        });
        if (found == formals.end()) {
            throw Mistake{name.at, quoted(name.text) + " is not a formal parameter of " +
                                       quoted(procedure_.name)};
        }
        return procedure_.formals[static_cast<std::size_t>(found - formals.begin())];
    }

    static void specify(Formal& formal, const Segment& specification) {
        formal.is_procedure = specification.kind == Kind::procedure;
        if (formal.is_procedure) return;
        formal.kind = specification.kind;
        formal.type = specification.type;
    }

    void read_clauses(const std::string& text) {
        constexpr std::string_view warns = ", warns ";
        const std::size_t warning = text.find(warns);
        if (warning != text.npos) procedure_.caveat = text.substr(warning + warns.size());
        std::vector<std::string> clauses;
        const std::string listed = text.substr(0, warning);
        boost::split(clauses, listed, boost::is_any_of(","));
        constexpr std::string_view prefix = "a60::";
        procedure_.is_foreign = !boost::starts_with(clauses[0], prefix);
        procedure_.function = clauses[0].substr(procedure_.is_foreign ? 0 : prefix.size());
        require(is_qualified_name(procedure_.function) &&
                    (!procedure_.is_foreign || clauses.size() > 1),
                "this names no function with its header, and does not start with 'lacks'; C++ "
                "stands in braces");
        if (!procedure_.is_foreign) procedure_.known = library_function_named(procedure_.function);
        for (auto clause = clauses.begin() + 1; clause != clauses.end(); ++clause) {
            std::istringstream stream(*clause);
            std::string word;
            stream >> word;
            std::vector<std::string> operands;
            for (std::string operand; stream >> operand;) operands.push_back(operand);
            operands.empty() ? read_trait(word) : read_clause(word, operands);
        }
    }

    void read_trait(const std::string& word) {
        unsigned& traits = procedure_.traits;
        if (word == "pure" || word == "faults") {
            traits = (traits & ~StandardProcedure::acts) |
                     (word == "pure" ? StandardProcedure::pure : StandardProcedure::faults);
        } else if (word == "many") {
            require(!procedure_.formals.empty(), "'many' needs a formal");
            procedure_.takes_any_number = true;
        } else if (word == "ends" || word == "labels") {
            require(procedure_.type == Type::none,
                    quoted(word) + " is for a procedure without a value");
            traits |= word == "ends" ? StandardProcedure::never_returns
                                     : StandardProcedure::labels_actuals;
        } else {
            require(word == "slow" || word == "repeats", quoted(word) + " is no clause by itself");
            traits |= word == "slow" ? StandardProcedure::slow : StandardProcedure::repeats;
        }
    }

    void read_clause(const std::string& word, const std::vector<std::string>& operands) {
        const std::string& first = operands[0];
        if (word == "in" && procedure_.is_foreign) {
            const bool is_system = first.size() > 2 && first.front() == '<' && first.back() == '>';
            require(is_made_of(is_system ? first.substr(1, first.size() - 2) : first, "_-+./"),
                    "'in' takes a header such as <cmath> or plotter.hpp");
            procedure_.header = is_system ? first : '"' + first + '"';
        } else if (word == "in") {
            constexpr std::string_view folder = "a60/";
            constexpr std::string_view suffix = ".hpp";
            if (boost::starts_with(first, folder) && boost::ends_with(first, suffix)) {
                procedure_.header =
                    first.substr(folder.size(), first.size() - folder.size() - suffix.size());
            }
            require(is_made_of(procedure_.header, "_"), "'in' takes a header such as a60/math.hpp");
        } else if (word == "number") {
            require(first.size() < 10 && boost::all(first, boost::is_from_range('0', '9')),
                    "'number' takes a code number");
            procedure_.code_number = std::stol(first);
        } else {
            require(word == "reads" || word == "cdc-format",
                    quoted(word) + " is no clause with names");
            for (const std::string& name : operands) {
                Formal& formal = formal_named({name, declaration_.code_text->at});
                require(word == "reads" || formal.kind == Kind::string,
                        quoted(name) + " is no string");
                formal.is_assigned = false;
                formal.is_format = word != "reads";
            }
        }
    }

    const Declaration& declaration_;
    StandardProcedure procedure_;
};

}  // namespace

std::optional<StandardProcedure> standard_procedure(const Declaration& declaration,
                                                    Diagnostics& diagnostics) {
    try {
        return HeadingReader(declaration).read();
    } catch (const Mistake& mistake) {
        diagnostics.error(mistake.at, mistake.message);
        return std::nullopt;
    }
}

const StandardProcedure& undefined_procedure() {
    static const StandardProcedure undefined{
        "undefined",       Type::none, {{Kind::string}},
        "undefined",       "fault",    StandardProcedure::acts | StandardProcedure::never_returns,
        Library::undefined};
    return undefined;
}

const StandardProcedure& iabs_procedure() {
    static const StandardProcedure iabs{
        "iabs", Type::integer, {{Kind::simple, Type::integer, true}},
        "iabs", "math",        StandardProcedure::pure};
    return iabs;
}

const StandardProcedure& is_true_procedure() {
    static const StandardProcedure is_true{
        "is_true", Type::boolean, {{Kind::simple, Type::dynamic, true}},
        "is_true", "value",       StandardProcedure::faults};
    return is_true;
}

}  // namespace a60tocpp
