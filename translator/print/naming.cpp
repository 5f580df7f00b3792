#include "print/naming.hpp"

#include <algorithm>
#include <unordered_map>

#include "cpp/build.hpp"
#include "cpp/reserved.hpp"
#include "cpp/walk.hpp"

namespace a60tocpp::print {
namespace {

using namespace cpp;

/// A prototype has no body, so its parameters can clash only with one another.
void tell_apart(std::vector<Parameter>& parameters) {
    Names taken;
    for (const Parameter& parameter : parameters) {
        std::string& name = parameter.variable->name;
        const std::string wanted = suffixed(name, "local");
        for (int number = 1; !taken.insert(name).second; ++number) {
            name = number == 1 ? wanted : numbered(wanted, number);
        }
    }
}

void add_declared_names(Names& names, const Block& block) {
    for_each_statement(block, [&](const Statement& s) {
        if (const auto* declare = s.as<Declare>()) names.insert(declare->variable->name);
    });
    for_each_lambda(block, [&](const Function& lambda) {
        for (const Parameter& parameter : lambda.parameters) names.insert(parameter.variable->name);
        add_declared_names(names, lambda.body);
    });
}

class Scopes {
public:
    /// `root` is the outermost namespace of the output. A type or a function of that name would
    /// hide it.
    explicit Scopes(std::string root) : root_(std::move(root)) {}
    void enter_members(File& file) {
        if (visible_.empty()) visible_.reserve(file.members.size());
        for (Block* members : {&file.externals, &file.members}) {
            for (Statement& member : *members) {
                if (auto* declare = member.as<Declare>()) enter(*declare->variable);
                auto* const define = member.as<Define>();
                if (define == nullptr) continue;
                std::string& name = define->name->name;
                if (define->name == file.main_program && name == root_) name = numbered(name, 1);
                enter(*define->name, true);
            }
        }
    }

    /// Renames what clashes in the file's functions, and gives the names of their parameters and
    /// local variables.
    Names settle(File& file) {
        Names locals;
        for_each_definition(file, [&](Define& define) {
            settle(*define.function);
            for (Variable* type : define.template_parameters) settle_template_parameter(*type);
            locals.merge(taken_);
            taken_.clear();
        });
        for (Block* members : {&file.externals, &file.members}) {
            for (Statement& member : *members) {
                auto* const define = member.as<Define>();
                if (define == nullptr || !define->is_prototype) continue;
                std::vector<Parameter>& parameters = define->function->parameters;
                if (define->given_body == nullptr) tell_apart(parameters);
                for (const Parameter& parameter : parameters) {
                    locals.insert(parameter.variable->name);
                }
            }
        }
        return locals;
    }

    [[nodiscard]] Names members() const {
        Names names(entered_.size());
        names.insert(root_);
        for (const Variable* member : entered_) names.insert(member->name);
        return names;
    }

private:
    struct Entry {
        Variable* variable;
        bool is_function;
    };

    template <class Visit>
    void in_scope(Visit visit) {
        const std::size_t outer = entered_.size();
        visit();
        for (; entered_.size() > outer; entered_.pop_back()) {
            visible_[entered_.back()->name].pop_back();
        }
    }

    void enter(Variable& variable, bool is_function = false) {
        visible_[variable.name].push_back({&variable, is_function});
        entered_.push_back(&variable);
    }

    bool is_visible(const std::string& name) { return !visible_[name].empty(); }

    /// Renames x to x_local, x_local_2 and so on. A variable that may have been used already needs
    /// a name that is new in the whole function.
    void rename(Variable& variable, bool is_in_use) {
        const std::string wanted = suffixed(variable.name, "local");
        variable.name = wanted;
        for (int number = 2;
             is_visible(variable.name) || (!taken_.insert(variable.name).second && is_in_use);
             ++number) {
            variable.name = numbered(wanted, number);
        }
    }

    void declare(Variable& variable) {
        if (variable.is_made_up) {
            const std::string wanted = variable.name;
            // The search for a free number starts at the last one given to this name, which keeps
            // it linear.
            int& count = counts_[wanted];
            while (count > 1 && !is_visible(numbered(wanted, count))) --count;
            if (!is_visible(wanted)) count = 0;
            while (is_visible(variable.name) || is_reserved(variable.name)) {
                variable.name = numbered(wanted, count = std::max(count, 1) + 1);
            }
        } else if (is_visible(variable.name) && !visible_[variable.name].back().is_function) {
            rename(variable, false);  // compilers warn where it hides a variable
        }
        taken_.insert(variable.name);
        enter(variable);
    }

    /// A counter that would hide a variable gets another of the names that counters usually have,
    /// unless its own name says more.
    void name_counter(Loop& loop) {
        const Declare* const start =
            loop.start.empty() ? nullptr : loop.start.front().as<Declare>();
        if (start == nullptr) return;
        Variable& counter = *start->variable;
        if (counter.is_made_up || counter.type.form != Type::Form::integer ||
            !is_visible(counter.name) || visible_[counter.name].back().is_function) {
            return;
        }
        const Variable* const first = start->value ? variable_in(*start->value) : nullptr;
        const bool continues_bound = first == visible_[counter.name].back().variable;
        if (!continues_bound && counter.name.size() > 2) return;
        std::vector<std::string> choices{"i", "j", "k", "ii", "jj", "kk"};
        if (!continues_bound && counter.name.size() == 1) {
            choices.insert(choices.begin(), {counter.name + counter.name, counter.name + "2"});
        }
        Names within;
        add_declared_names(within, loop.body);
        const auto choice = std::find_if(choices.begin(), choices.end(), [&](const auto& name) {
            return !is_visible(name) && within.count(name) == 0 && !is_reserved(name);
        });
        if (choice != choices.end()) counter.name = *choice;
    }

    /// Nothing within a template may have the name of its parameter, so this comes after the body.
    void settle_template_parameter(Variable& type) {
        const std::string wanted = type.name;
        for (int number = 2; is_visible(type.name) || type.name == root_ ||
                             is_reserved(type.name) || !taken_.insert(type.name).second;
             ++number) {
            type.name = numbered(wanted, number);
        }
    }

    /// Renames every variable that hides this one here.
    void uncover(const Variable& variable) {
        const auto found = visible_.find(variable.name);
        if (found == visible_.end()) return;  // a qualified name cannot be hidden
        for (std::vector<Entry>& entries = found->second; entries.back().variable != &variable;) {
            const Entry hider = entries.back();
            entries.pop_back();
            rename(*hider.variable, true);
            visible_[hider.variable->name].push_back(hider);
        }
    }

    void settle(Function& function) {
        std::unordered_map<std::string, int> labels;
        for_each_statement(function.body, [&](Statement& s) {
            if (!s.is<Target>()) return;
            std::string& name = s.as<Target>()->label->name;
            const std::string wanted = name;
            while (!labels.emplace(name, 1).second) name = numbered(wanted, ++labels[wanted]);
        });
        in_scope([&] {
            for (Parameter& parameter : function.parameters) declare(*parameter.variable);
            settle(function.body);
        });
    }

    void settle_expressions(Statement& statement) {
        for_each_expression(statement, [&](Expression& e) {
            for_each_part(e, [&](Expression& part) {
                if (const auto* use = part.as<Use>()) uncover(*use->variable);
                if (auto* lambda = part.as<Lambda>()) settle(*lambda->function);
            });
        });
    }

    void settle(Block& block) {
        for (Statement& statement : block) {
            if (auto* loop = statement.as<Loop>()) {
                in_scope([&] {
                    name_counter(*loop);
                    settle(loop->start);
                    settle_expressions(statement);
                    settle(loop->body);
                });
                continue;
            }
            if (auto* declaration = statement.as<Declare>()) declare(*declaration->variable);
            settle_expressions(statement);
            for_each_block(statement, [&](Block& inner) { in_scope([&] { settle(inner); }); });
        }
    }

    std::string root_;
    std::unordered_map<std::string, std::vector<Entry>> visible_;  // the innermost is last
    std::vector<const Variable*> entered_;
    Names taken_;
    std::unordered_map<std::string, int> counts_;
};

}  // namespace

std::vector<DeclaredNames> settle_names(Output& output) {
    const std::string root = output.name_space.substr(0, output.name_space.find("::"));
    Scopes library(root);
    for (File& file : output.files) {
        if (file.kind != File::Kind::program) library.enter_members(file);
    }
    const auto library_members = std::make_shared<const Names>(library.members());
    std::vector<DeclaredNames> names;
    for (File& file : output.files) {
        if (file.kind != File::Kind::program) {
            names.push_back({library_members, library.settle(file)});
            continue;
        }
        Scopes program(root);
        program.enter_members(file);
        names.push_back({std::make_shared<const Names>(program.members()), program.settle(file)});
    }
    return names;
}

}  // namespace a60tocpp::print
