#include "semantics/implied_declarations.hpp"

#include <boost/algorithm/string.hpp>
#include <set>

#include "source/unicode.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;

/// Writes keywords as a file does. Its first keyword shows the marks and the case.
class KeywordWriter {
public:
    KeywordWriter(const Program& program, std::uint32_t file)
        : stropping_(*program.stroppings[file]) {
        const std::u32string_view text = (*program.sources)[file].text();
        for (std::size_t offset = 0; offset < text.size() && sample_.empty();
             offset = std::max(end_of_word(text, offset, stropping_), offset + 1)) {
            const auto keyword = keyword_at(text, offset, stropping_);
            if (can_start_text(keyword)) sample_ = text.substr(offset, keyword->end - offset);
        }
    }

    [[nodiscard]] bool has_capitals() const {
        return sample_.size() > 2 && to_lower(sample_.substr(2)) != sample_.substr(2);
    }

    /// `words` are English keywords, with a blank between each two.
    std::string operator()(const std::string& words) const {
        std::vector<std::string> each;
        boost::split(each, words, boost::is_any_of(" "));
        for (std::string& word : each) word = marked(from_utf8(translated(word)));
        return boost::join(each, " ");
    }

private:
    /// Marked keywords may be in any language, but reserved ones are all in one.
    [[nodiscard]] std::string translated(const std::string& word) const {
        static const std::map<std::string, std::pair<const char*, const char*>> words{
            {"real", {"вещ", "reel"}},
            {"integer", {"цел", "entier"}},
            {"Boolean", {"лог", "booleen"}},
            {"array", {"массив", "tableau"}},
            {"procedure", {"процедура", "procedure"}},
            {"string", {"строка", "chaine"}},
            {"label", {"метка", "etiquette"}},
            {"switch", {"переключатель", "aiguillage"}},
            {"code", {"код", "code"}}};
        if (stropping_.language == Language::russian) return words.at(word).first;
        return stropping_.language == Language::french ? words.at(word).second : word;
    }

    [[nodiscard]] std::string marked(const std::u32string& word) const {
        using Mark = Stropping::Mark;
        constexpr char32_t bold_a = U'𝐚';
        constexpr char32_t to_capital = 'a' - 'A';  // in Cyrillic too
        std::u32string text;
        for (const char32_t letter : word) {
            if (stropping_.mark == Mark::underscore) text += '_';
            if (stropping_.mark == Mark::bold) {
                text += static_cast<char32_t>(bold_a + to_lower(letter) - 'a');
            } else {
                text += has_capitals() ? to_lower(letter) - to_capital : letter;
            }
            if (stropping_.mark == Mark::underline) text += U'\u0332';
        }
        if (stropping_.mark == Mark::enclosed && !sample_.empty()) {
            text.insert(0, 1, sample_.front());
            if (!is_letter(sample_.back()) || stropping_.encloses_with(sample_.back())) {
                text += sample_.back();
            }
        }
        return to_utf8(text);
    }

    const Stropping& stropping_;
    std::u32string_view sample_;
};

std::string keyword_for(Type type) {
    if (type == Type::label) return "label";
    if (type == Type::boolean) return "Boolean";
    return type == Type::integer ? "integer" : "real";
}

/// Gives the keywords that specify a formal for the actual, or "" if nothing shows them.
std::string specifier_for(const Expression& actual) {
    const Quantity* const named =
        actual.form == Form::name && !actual.parenthesised ? actual.quantity : nullptr;
    switch (named != nullptr ? named->kind : Kind::simple) {
    case Kind::array:
        return named->type == Type::real ? "array" : keyword_for(named->type) + " array";
    case Kind::switch_: return "switch";
    case Kind::string: return "string";
    case Kind::procedure:
        if (named->type == Type::none) return "procedure";
        if (named->procedure != nullptr && named->procedure->formals.empty()) break;
        return keyword_for(named->type) + " procedure";
    case Kind::any:
    case Kind::unspecified:
    case Kind::invalid: return "";
    case Kind::simple: break;
    }
    // An undeclared name may be an array as well as a variable.
    if (actual.form == Form::invalid && actual.operands.empty()) return "";
    return actual.form == Form::string ? "string" : keyword_for(apparent_type(actual));
}

/// A formal for which the calls disagree stays unspecified, so that it takes anything.
std::string specifier_at(const std::vector<const Expression*>& calls, std::size_t position) {
    std::set<std::string> wanted;
    for (const Expression* call : calls) wanted.insert(specifier_for(call->operands[position]));
    if (wanted.count("real") != 0) wanted.erase("integer");
    if (wanted.count("real procedure") != 0) wanted.erase("integer procedure");
    return wanted.size() == 1 ? *wanted.begin() : "";
}

/// Gives Type::none if no use needs a value.
Type demanded_type(const std::vector<UndeclaredUse>& uses) {
    std::set<Type> types;
    for (const UndeclaredUse& use : uses) {
        if (use.demand.needs_integer) return Type::integer;
        if (use.demand.place != Demand::Place::statement &&
            (use.demand.place != Demand::Place::procedure || use.demand.type != Type::none)) {
            types.insert(use.demand.type);
        }
    }
    for (const Type type : {Type::label, Type::boolean, Type::real, Type::integer}) {
        if (types.count(type) != 0) return type;
    }
    return types.empty() ? Type::none : Type::real;
}

/// A formal is named after its actual in the first call, where that has a name that is still free.
std::vector<std::string> formals_for(const Expression& call, const std::string& stem) {
    std::set<std::string> taken{to_lower(call.text)};
    std::vector<std::string> names;
    for (const Expression& actual : call.operands) {
        const bool is_named = actual.form == Form::name || actual.form == Form::element;
        std::string name = is_named && actual.text[0] != '#' ? actual.text : "";
        for (std::size_t number = names.size() + 1;
             name.empty() || !taken.insert(to_lower(name)).second; ++number) {
            name = stem + std::to_string(number);
        }
        names.push_back(name);
    }
    return names;
}

}  // namespace

bool is_call(const UndeclaredUse& use) {
    return use.form == Form::call ||
           (use.form == Form::name && use.demand.place == Demand::Place::statement);
}

Type apparent_type(const Expression& expression) {
    if (expression.form == Form::integer) return Type::integer;
    if (expression.form == Form::logical) return Type::boolean;
    if (expression.quantity != nullptr) return expression.quantity->type;
    if (expression.form == Form::unary && expression.sign == Symbol::logical_not) {
        return Type::boolean;
    }
    if (expression.form != Form::unary && expression.form != Form::chain &&
        expression.form != Form::conditional) {
        return Type::real;
    }
    Type type = Type::integer;
    for (const Expression& operand : expression.operands) {
        if (expression.form == Form::conditional && expression.is_condition(operand)) continue;
        const Symbol joint = expression.form == Form::chain ? operand.joint : Symbol::invalid;
        if (is_logical(joint) || is_relational(joint)) return Type::boolean;
        if (type == Type::integer) type = apparent_type(operand);
        if (joint == Symbol::divide || joint == Symbol::power) type = Type::real;
        if (joint == Symbol::quotient) type = Type::integer;
    }
    return type;
}

std::string implied_heading(const Program& program, const std::vector<UndeclaredUse>& uses,
                            std::uint32_t file) {
    std::vector<const Expression*> calls;
    for (const UndeclaredUse& use : uses) {
        if (is_call(use)) calls.push_back(use.name);
    }
    const Expression& first = *calls.front();
    const Type type = demanded_type(uses);
    const auto differs = [&](const Expression* call) {
        return call->operands.size() != first.operands.size();
    };
    if (type == Type::label || first.text[0] == '#' ||
        std::any_of(calls.begin(), calls.end(), differs)) {
        return "";
    }

    const KeywordWriter keywords(program, file);
    const std::vector<std::string> formals =
        formals_for(first, boost::to_upper_copy(first.text) == first.text ? "P" : "p");
    std::vector<std::pair<std::string, std::string>> specifications;
    for (std::size_t i = 0; i < formals.size(); ++i) {
        const std::string specifier = specifier_at(calls, i);
        const auto same = std::find_if(specifications.begin(), specifications.end(),
                                       [&](const auto& s) { return s.first == specifier; });
        if (same != specifications.end()) {
            same->second += ", " + formals[i];
        } else if (!specifier.empty()) {
            specifications.emplace_back(specifier, formals[i]);
        }
    }
    std::string heading =
        keywords(type == Type::none ? "procedure" : keyword_for(type) + " procedure") + " " +
        first.text;
    heading += formals.empty() ? "; " : "(" + boost::join(formals, ", ") + "); ";
    for (const auto& [specifier, names] : specifications) {
        heading += keywords(specifier) + " " + names + "; ";
    }
    return heading + keywords("code") + ";";
}

std::string implied_variable(const Program& program, const std::vector<UndeclaredUse>& uses) {
    const Expression& first = *uses.front().name;
    const Type type = demanded_type(uses);
    std::size_t rank = 0;
    for (const UndeclaredUse& use : uses) {
        if (is_call(use) || use.demand.place == Demand::Place::procedure) return "";
        rank = std::max({rank, use.name->operands.size(),
                         std::size_t{use.demand.place == Demand::Place::array ? 1U : 0U}});
    }
    if (type == Type::label || first.text[0] == '#') return "";
    const KeywordWriter keywords(program, first.at.file);
    if (rank == 0) return keywords(keyword_for(type)) + " " + first.text + ";";
    return keywords(keyword_for(type) + " array") + " " + first.text + "[" +
           boost::join(std::vector<std::string>(rank, "1:100"), ", ") + "];";
}

}  // namespace a60tocpp
