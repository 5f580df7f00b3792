#include "scan/html.hpp"

#include <algorithm>
#include <charconv>
#include <map>
#include <set>

#include "source/unicode.hpp"

namespace a60tocpp {
namespace {

/// Gives the character that `&name;` stands for, or 0.
char32_t entity_named(const std::string& name) {
    static const std::map<std::string, char32_t> entities{
        {"lt", '<'},       {"gt", '>'},     {"amp", '&'},     {"quot", '"'},    {"apos", '\''},
        {"nbsp", ' '},     {"ensp", ' '},   {"emsp", ' '},    {"thinsp", ' '},  {"shy", 0xAD},
        {"le", U'≤'},      {"ge", U'≥'},    {"ne", U'≠'},     {"leq", U'≤'},    {"geq", U'≥'},
        {"times", U'×'},   {"minus", U'−'}, {"divide", U'÷'}, {"uarr", U'↑'},   {"larr", U'←'},
        {"rarr", U'→'},    {"and", U'∧'},   {"or", U'∨'},     {"not", U'¬'},    {"equiv", U'≡'},
        {"sup", U'⊃'},     {"sup1", U'¹'},  {"sup2", U'²'},   {"sup3", U'³'},   {"sdot", U'⋅'},
        {"middot", U'·'},  {"ndash", U'–'}, {"mdash", U'—'},  {"lsquo", U'‘'},  {"rsquo", U'’'},
        {"ldquo", U'“'},   {"rdquo", U'”'}, {"laquo", U'«'},  {"raquo", U'»'},  {"lowast", U'∗'},
        {"ast", '*'},      {"lsqb", '['},   {"rsqb", ']'},    {"pi", U'π'},     {"alpha", U'α'},
        {"beta", U'β'},    {"gamma", U'γ'}, {"delta", U'δ'},  {"theta", U'θ'},  {"lambda", U'λ'},
        {"epsilon", U'ε'}, {"mu", U'μ'},    {"sigma", U'σ'},  {"eacute", U'é'}, {"egrave", U'è'},
        {"agrave", U'à'},  {"auml", U'ä'},  {"ouml", U'ö'},   {"uuml", U'ü'},   {"szlig", U'ß'},
    };
    if (name.size() < 2 || name[0] != '#') {
        const auto found = entities.find(name);
        return found == entities.end() ? 0 : found->second;
    }
    const bool is_hex = name[1] == 'x' || name[1] == 'X';
    std::uint32_t code = 0;
    const char* const end = name.data() + name.size();
    const bool is_whole =
        std::from_chars(name.data() + (is_hex ? 2 : 1), end, code, is_hex ? 16 : 10).ptr == end;
    const bool is_character = code >= ' ' && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
    return is_whole && is_character ? code : 0;
}

bool is_tag_name(const std::u32string& name) {
    static const std::set<std::u32string> names{
        U"a",    U"b",    U"blockquote", U"body",   U"br",  U"code",  U"div", U"em", U"font",
        U"h1",   U"h2",   U"h3",         U"head",   U"hr",  U"html",  U"i",   U"p",  U"pre",
        U"span", U"meta", U"tt",         U"strong", U"sub", U"style", U"sup", U"u",  U"var"};
    return names.count(name) != 0;
}

/// Tells a tag from a comparison such as `a<b then c>d`, by what follows the name up to the '>'.
bool are_attributes(std::u32string_view rest) {
    const std::size_t first = rest.find_first_not_of(U" /");
    if (first == rest.npos) return true;
    const std::size_t equals = rest.find_first_not_of(U"abcdefghijklmnopqrstuvwxyz-", first);
    return first > 0 && equals != rest.npos && equals > first &&
           (rest.substr(equals, 2) == U"=\"" || rest.substr(equals, 2) == U"='");
}

}  // namespace

void HtmlReader::put(std::size_t start, std::size_t end, std::u32string_view meaning) {
    for (std::size_t i = start; i < end; ++i) {
        if (i - start < meaning.size()) {
            text_[i] = meaning[i - start];
        } else if (text_[i] != '\n') {
            text_[i] = ignored_character;
        }
    }
}

bool HtmlReader::erase_up_to(std::size_t offset, std::u32string_view closing) {
    const std::size_t end = has_unclosed_part_ ? text_.npos : text_.find(closing, offset);
    has_unclosed_part_ = end == text_.npos;
    if (!has_unclosed_part_) put(offset, end + closing.size(), U"");
    return !has_unclosed_part_;
}

/// What is lowered is a subscript, unless it is the ten of a number and an exponent follows.
void HtmlReader::read_lowered(std::size_t start, std::size_t end) {
    constexpr std::u32string_view ten = U"10</sub>";
    std::size_t before = start;
    while (before > 0 && is_blank(text_[before - 1]) && text_[before - 1] != ' ') --before;
    while (before > 0 && is_digit(text_[before - 1])) --before;
    const bool follows_name = before > 0 && is_letter(text_[before - 1]);
    if (follows_name || text_.compare(end, ten.size(), ten) != 0) return put(start, end, U"[");
    end_of_ten_ = end + ten.size();
    put(start, end_of_ten_, U"⏨");
}

bool HtmlReader::read_tag(std::size_t offset) {
    constexpr std::size_t longest_tag = 400;
    if (text_[offset] != '<') return false;
    const std::u32string_view ahead = std::u32string_view(text_).substr(offset + 1, longest_tag);
    if (ahead.substr(0, 3) == U"!--") return erase_up_to(offset, U"-->");
    if (to_lower(ahead.substr(0, 8)) == U"!doctype") return erase_up_to(offset, U">");
    const std::size_t length = ahead.find_first_of(U"<>");
    if (length == ahead.npos || ahead[length] != '>') return false;
    const bool closes = ahead[0] == '/';
    const std::u32string tag = to_lower(ahead.substr(0, length).substr(closes ? 1 : 0));
    const std::u32string name = tag.substr(0, tag.find_first_of(U" /"));
    if (!is_tag_name(name) || !are_attributes(std::u32string_view(tag).substr(name.size()))) {
        return false;
    }
    const std::size_t end = offset + length + 2;
    if (!closes && (name == U"head" || name == U"style")) {
        return erase_up_to(offset, U"</" + name + U">");
    }
    if (name == U"b" || name == U"strong" || name == U"u") is_bold_ = !closes;
    if (name == U"sub" && !closes) {
        read_lowered(offset, end);
    } else if (name == U"sup") {
        if (!closes) is_in_number_ = offset == end_of_ten_;
        const std::u32string_view part = closes ? U")" : U"↑(";
        put(offset, end, is_in_number_ ? U"" : part);
    } else {
        put(offset, end, name == U"sub" ? U"]" : name == U"br" ? U" " : U"");
    }
    return true;
}

bool HtmlReader::read_entity(std::size_t offset) {
    constexpr std::size_t longest_entity = 10;
    if (text_[offset] != '&') return false;
    const std::u32string_view ahead = std::u32string_view(text_).substr(offset + 1, longest_entity);
    const std::size_t length = ahead.find(';');
    const char32_t c = length == ahead.npos ? 0 : entity_named(to_utf8(ahead.substr(0, length)));
    if (c != 0) put(offset, offset + length + 2, {&c, 1});
    return c != 0;
}

}  // namespace a60tocpp
