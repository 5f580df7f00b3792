#include "tidy/helpers.hpp"

#include "cpp/reserved.hpp"

namespace a60tocpp::tidy {
namespace {

void add_member_names(std::unordered_set<std::string>& names, const File& file) {
    for (const Block* members : {&file.externals, &file.members}) {
        for (const Statement& member : *members) {
            if (const auto* declare = member.as<Declare>()) names.insert(declare->variable->name);
            if (const auto* define = member.as<Define>()) names.insert(define->name->name);
        }
    }
}

}  // namespace

Helpers::Helpers(const Output& output)
    : root_(output.name_space.substr(0, output.name_space.find("::"))) {
    for (const File& file : output.files) {
        if (file.kind != File::Kind::program) add_member_names(library_names_, file);
    }
}

void Helpers::enter(const File& file) {
    kind_ = file.kind;
    program_names_.clear();
    numbers_.clear();
    if (kind_ == File::Kind::program) add_member_names(program_names_, file);
}

bool Helpers::is_free(const std::string& name) const {
    const auto& taken = kind_ == File::Kind::program ? program_names_ : library_names_;
    // If `real` is a class, a call could find that class's function of the same name.
    return taken.count(name) == 0 && name != root_ && !is_reserved(name) &&
           !is_numeric_function(name);
}

std::string Helpers::claim(const std::string& wanted) {
    std::string name = wanted;
    while (!is_free(name)) name = numbered(wanted, ++numbers_.try_emplace(wanted, 1).first->second);
    (kind_ == File::Kind::program ? program_names_ : library_names_).insert(name);
    return name;
}

void Helpers::add(Define& helper, Block& lines) {
    // The sources of a port may be compiled as one unit, where even static names must differ.
    Variable& name = *helper.name;
    const bool keeps_name = kind_ != File::Kind::definitions && is_free(name.name);
    name.name = claim(keeps_name ? name.name : suffixed(owner().name, name.name));
    helper.is_helper = true;
    if (kind_ == File::Kind::header || kind_ == File::Kind::declarations) {
        if (namespace_.empty()) namespace_ = claim(suffixed(owner().name, "detail"));
        name.inner_namespace = namespace_;
        helper.is_inline = true;
    } else {
        // A lambda was inline, and compilers take that as a hint.
        constexpr std::size_t most_statements_inlined = 10;
        helper.is_static = kind_ != File::Kind::program;
        helper.is_inline = size_of(helper.function->body) <= most_statements_inlined;
    }
    pending_.push_back(statement(Blank{}, lines.back().at));
    pending_.splice(pending_.end(), lines);
}

void Helpers::place(Block& members, Position owner) {
    if (pending_.empty()) return;
    const Statement blank = statement(Blank{}, owner->at);
    pending_.push_back(blank);
    if (!namespace_.empty()) {
        pending_.push_front(statement(NamespaceBrace{namespace_, true}, owner->at));
        pending_.push_front(blank);
        pending_.push_back(statement(NamespaceBrace{namespace_, false}, owner->at));
        pending_.push_back(blank);
        namespace_.clear();
    }
    members.splice(with_remarks_above(members, owner), pending_);
}

}  // namespace a60tocpp::tidy
