#include "lower/documentation.hpp"

#include <boost/algorithm/string.hpp>
#include <cctype>

#include "lower/comments.hpp"
#include "rewrite/snake_case.hpp"

namespace a60tocpp::lower {
namespace {

using ParameterUse = ParameterContract::Use;

/// Gives the procedure's code number, and in a port also its ALGOL name. Readers need them to find
/// it in its library's manual, and a port keeps no ALGOL that would show them.
std::string origin_of(const Site& site, const Procedure& procedure) {
    const long number = procedure.declaration->code_number;
    if (!site.facts().program->is_project || site.facts().program->main_of(procedure) != nullptr) {
        return number != 0 ? "Code " + std::to_string(number) : "";
    }
    return (procedure.role == Procedure::Role::external ? "The 'code' procedure "
                                                        : "The procedure ") +
           written_name(*procedure.self, *site.facts().program->sources) +
           (number != 0 ? ", code " + std::to_string(number) : "") + ".";
}

std::string text_of(const Affine& sum) {
    std::string text;
    const auto add = [&](std::int64_t sign, const std::string& term) {
        if (!text.empty()) text += sign < 0 ? " - " : " + ";
        text += (text.empty() && sign < 0 ? "-" : "") + term;
    };
    for (const bool positive : {true, false}) {
        for (const auto [variable, factor] : sum.terms) {
            if ((factor > 0) != positive) continue;
            add(factor, (std::abs(factor) != 1 ? std::to_string(std::abs(factor)) + " * " : "") +
                            Names::kept(variable->spelling));
        }
    }
    if (sum.constant != 0 || text.empty()) {
        add(sum.constant, std::to_string(std::abs(sum.constant)));
    }
    return text;
}

/// Gives "(0), (2) and (4) to (7)".
std::string text_of(const std::vector<std::int64_t>& elements) {
    const auto one = [&](std::size_t i) { return "(" + std::to_string(elements[i]) + ")"; };
    std::vector<std::string> items;
    for (std::size_t first = 0, last = 0; first < elements.size(); first = ++last) {
        while (last + 1 < elements.size() && elements[last + 1] == elements[last] + 1) ++last;
        constexpr std::size_t shortest_run = 4;
        if (last - first + 1 < shortest_run) last = first;
        items.push_back(first == last ? one(first) : one(first) + " to " + one(last));
    }
    return joined(items);
}

std::string word_for(ParameterUse use) {
    switch (use) {
    case ParameterUse::unknown: return "";
    case ParameterUse::unused: return "not used";
    case ParameterUse::read: return "read";
    case ParameterUse::set: return "set";
    case ParameterUse::read_and_set: return "read and set";
    case ParameterUse::changed: return "changed";
    }
    unhandled("Use");
}

std::string text_of(const Extent& extent) {
    std::vector<std::string> ranges;
    bool has_variable = false;
    for (const auto& [low, high] : extent.ranges) {
        ranges.push_back(text_of(low) + ":" + text_of(high));
        has_variable = has_variable || !low.terms.empty() || !high.terms.empty();
    }
    if (ranges.empty() || (extent.may_need_more && !has_variable)) {
        const bool starts_low = extent.lowest.size() == 1 && extent.lowest[0];
        return starts_low ? "needs (" + std::to_string(*extent.lowest[0]) + ")" : "";
    }
    return (extent.may_need_more ? "needs at least [" : "needs [") + boost::join(ranges, ", ") +
           "]";
}

std::string text_of(const Facts& facts, const Quantity& formal, const ParameterContract& contract) {
    std::vector<std::string> parts;
    const auto add = [&](const std::string& lead, const std::string& text) {
        if (!text.empty()) parts.push_back(lead + text);
    };
    if (const Choice* choice = facts.expression_form(formal)) {
        add("", boost::erase_all_copy(describe(*choice), "'"));
    } else if (contract.is_control_array()) {
        add("reads ", text_of(contract.reads));
        add("may read ", text_of(contract.may_read));
        add("sets ", text_of(contract.sets));
    } else {
        add("", word_for(contract.use));
        add("", contract.is_passed_out ? "given to a callback, which may set it" : "");
        add("", text_of(contract.extent));
    }
    std::vector<std::string> filled;
    filled.reserve(contract.fills.size());
    for (const std::size_t position : contract.fills) {
        filled.push_back(std::to_string(position + 1));
    }
    add(filled.size() == 1 ? "is to fill its parameter " : "is to fill its parameters ",
        joined(filled));
    return boost::join(parts, "; ");
}

/// Whether Doxygen would show the text as it is. It has a use for most signs.
bool is_plain_prose(const std::string& text) {
    constexpr std::string_view harmless = " \n\t.,;:()'=+-/?![]^";
    for (std::size_t i = 0; i < text.size(); ++i) {
        const auto c = static_cast<unsigned char>(text[i]);
        const bool stands_alone = text[i + 1] == ' ' && i > 0 && text[i - 1] == ' ';
        if (c < 0x80 && std::isalnum(c) == 0 && harmless.find(text[i]) == harmless.npos &&
            !(stands_alone && (c == '<' || c == '>' || c == '*'))) {
            return false;
        }
    }
    const std::initializer_list<const char*> pairs{"::", "](", "]:",  "][",
                                                   "--", "==", "\n-", "\n+"};
    return std::none_of(pairs.begin(), pairs.end(),
                        [&](const char* pair) { return boost::contains(text, pair); });
}

/// Adds the user's words to a Doxygen comment, in such a way that none of them is a command.
void add_users_text(Site& site, cpp::Remark remark, bool keeps_layout) {
    const bool is_verbatim = keeps_layout || !is_plain_prose(remark.text);
    // Doxygen acts on these even in verbatim text, so a blank breaks each of them.
    for (const char* word : {"endverbatim", "cond", "endcond", "code", "endcode"}) {
        for (const std::string sign : {"@", "\\"}) {
            boost::replace_all(remark.text, sign + word, sign + " " + word);
        }
    }
    boost::replace_all(remark.text, "*/", "* /");
    boost::replace_all(remark.text, "/*", "/ *");
    remark.place = cpp::Remark::Place::doxygen;
    if (is_verbatim) add_doxygen(site, "@verbatim");
    site.add(std::move(remark));
    if (is_verbatim) add_doxygen(site, "@endverbatim");
}

/// The porter's description of a file belongs to its routine, if it has just one.
void add_description(Site& site, const Procedure& routine) {
    const std::uint32_t file = routine.self->at.file;
    const auto& descriptions = site.context.options.descriptions;
    const auto found = descriptions.find(file);
    if (found == descriptions.end() || !site.context.described_files.insert(file).second) return;
    const bool is_alone = site.facts().program->units[file].procedures.size() == 1;
    if (!is_alone) add_doxygen(site, "@file");
    add_users_text(site, {found->second}, true);
    if (!is_alone) site.add(cpp::Blank{});
}

/// A long comment before a body's declarations is about the whole routine.
const Comment* description_in_body(const Procedure& routine, const Remarks& remarks) {
    constexpr std::size_t shortest = 50;
    if (routine.body == nullptr || routine.body->declarations.empty()) return nullptr;
    const Comment* const opening = title_comment(routine, remarks);
    return opening != nullptr && opening->text.size() >= shortest ? opening : nullptr;
}

void add_routine_documentation(Site& site, const Procedure& routine) {
    cpp::Block remarks;
    Site aside = site.into(remarks);
    add_procedure_remarks(aside, *routine.declaration);
    if (const Comment* opening = description_in_body(routine, site.context.remarks)) {
        site.context.placed_comments.insert(opening);
        aside.add(
            cpp::Remark{opening->text, cpp::Remark::Place::above, opening->column, opening->at});
    }
    // A blank line sets the comments before it apart from the routine.
    const auto last_blank = std::find_if(remarks.rbegin(), remarks.rend(),
                                         [](auto& s) { return s.template is<cpp::Blank>(); });
    site.block.splice(site.block.end(), remarks, remarks.begin(), last_blank.base());

    add_description(site, routine);
    for (cpp::Statement& remark : remarks) {
        add_users_text(site, std::move(*remark.as<cpp::Remark>()), false);
    }
    std::string origin = origin_of(site, routine);
    if (origin.empty() && (site.block.empty() || !site.block.back().is<cpp::Remark>())) {
        origin =
            "The procedure " + written_name(*routine.self, *site.facts().program->sources) + ".";
    }
    if (!origin.empty()) add_doxygen(site, origin);
    for (std::string& line : contract_lines(site.facts(), routine)) add_doxygen(site, "- " + line);
}

}  // namespace

std::string joined(const std::vector<std::string>& items) {
    std::string text;
    for (const std::string& item : items) {
        if (!text.empty()) text += &item == &items.back() ? " and " : ", ";
        text += item;
    }
    return text;
}

std::vector<std::string> contract_lines(const Facts& facts, const Procedure& routine) {
    const Contract* const contract = facts.contract_of(routine);
    if (contract == nullptr) return {};
    // Parameters of which the same can be said share a line.
    std::vector<std::pair<std::string, std::string>> groups;
    for (std::size_t i = 0; i < routine.formals.size(); ++i) {
        const std::string text = text_of(facts, *routine.formals[i], contract->parameters[i]);
        if (text.empty()) continue;
        const std::string name = Names::kept(routine.formals[i]->spelling);
        const auto group =
            std::find_if(groups.begin(), groups.end(), [&](auto& g) { return g.second == text; });
        if (group == groups.end()) {
            groups.emplace_back(name, text);
        } else {
            group->first += ", " + name;
        }
    }
    std::vector<std::string> lines;
    lines.reserve(groups.size() + 1);
    for (const auto& [names, text] : groups) {
        lines.push_back(std::string(names).append(": ").append(text).append("."));
    }
    for (const auto& [verb, variables] :
         {std::pair{"reads", &contract->reads}, {"sets", &contract->sets}}) {
        std::vector<std::string> names;
        for (const Quantity* variable : *variables) {
            names.push_back(Names::kept(variable->spelling));
        }
        if (!names.empty()) {
            lines.push_back(std::string("It ") + verb + " this thread's " + joined(names) + ".");
        }
    }
    if (contract->may_use_any_variable) {
        lines.emplace_back("It may read and set any of the library's variables.");
    }
    if (!contract->state.empty()) {
        std::vector<std::string> names;
        for (const Quantity* variable : contract->state) {
            names.push_back(Names::kept(variable->spelling));
        }
        constexpr std::size_t most_names = 6;
        lines.push_back(
            "It keeps " +
            (names.size() <= most_names ? joined(names) : counted(names.size(), "own variable")) +
            " between calls. That state is per thread.");
    } else if (contract->callee_with_state != nullptr) {
        lines.push_back("It calls " + Names::kept(contract->callee_with_state->self->spelling) +
                        ", which keeps state between calls, per thread.");
    }
    return lines;
}

void add_doxygen(Site& site, std::string text) {
    site.add(cpp::Remark{std::move(text), cpp::Remark::Place::doxygen});
}

void add_documentation(Site& site, const Quantity& variable,
                       const std::vector<const Comment*>& comments) {
    for (const Comment* comment : comments) {
        add_users_text(
            site, {comment->text, cpp::Remark::Place::above, comment->column, comment->at}, false);
    }
    add_doxygen(site, std::string(variable.kind == Kind::array ? "The array " : "The variable ") +
                          written_name(variable, *site.facts().program->sources) +
                          ". Each thread has its own, which starts as " +
                          (variable.type == Type::boolean ? "false." : "0."));
}

void add_documentation(Site& site, const Procedure& procedure) {
    if (procedure.original != nullptr) {
        return add_doxygen(site, procedure.self->spelling +
                                     " again, for calls from within the library that its public "
                                     "signature cannot serve.");
    }
    const Program& program = *site.facts().program;
    if (program.main_of(procedure) == nullptr && (program.is_library || program.is_project)) {
        return add_routine_documentation(site, procedure);
    }
    add_procedure_remarks(site, *procedure.declaration);
    const std::string origin = origin_of(site, procedure);
    if (!origin.empty()) site.add(cpp::Remark{origin});
}

}  // namespace a60tocpp::lower
