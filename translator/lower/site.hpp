// Where lowered code is put, and what is known there.
#pragma once

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "cpp/build.hpp"
#include "lower/lower.hpp"
#include "lower/symbols.hpp"

namespace a60tocpp::lower {

using Labels = std::vector<const Quantity*>;

/// The labels of each scope. A scope is a block, a loop, or a procedure for the labels outside any
/// block of its body.
struct LabelScopes {
    std::unordered_map<const void*, Labels> exits;   // the labels whose exit it declares
    std::unordered_map<const void*, Labels> caught;  // the labels whose jumps it catches
};

/// What holds for the whole output.
struct Context {
    const Facts& facts;
    const Remarks& remarks;
    const Options& options;
    Symbols symbols;
    LabelScopes label_scopes;
    std::unordered_set<const Comment*> placed_comments = {};  // a statement may be lowered twice
    const Comment* title = nullptr;                           // the comment for the top of the file

    bool has_suspect_text = false;  // of the file at hand; see cpp::File
    std::unordered_set<std::uint32_t> described_files = {};

    /// The names declared within each outermost procedure, as end_comments.cpp compares them.
    std::unordered_map<const Procedure*, std::unordered_set<std::string>> names_within = {};
    /// The procedure in which each comment last stood, by its text in that same form.
    std::unordered_map<std::string, const Procedure*> commented = {};
};

/// The C++ function or lambda that is being made.
struct EnclosingFunction {
    /// For the lambda of an actual, this is the procedure in which the actual stands.
    const Procedure* procedure;
    cpp::Block* head;            // its outermost block, whose start no goto passes
    bool is_body = false;        // it is the body of `procedure`, and so has its labels
    bool returns_exits = false;  // a jump out of it returns an exit, and is not thrown

    /// It returns the result of this call at once, so the call's exits need no test before that.
    const Expression* last_call = nullptr;
    std::vector<const Statement*> loops = {};  // the loops whose bodies are being lowered
};

/// The block that lowered code is added to. Lowering an expression may first add statements here:
/// temporaries that fix the order of evaluation, and tests of exits.
struct Site {
    Context& context;
    EnclosingFunction& enclosing;
    cpp::Block& block;
    Location at;    // where in the ALGOL the next statements come from
    int depth = 0;  // how deeply the current expression is nested

    [[nodiscard]] const Facts& facts() const { return context.facts; }
    [[nodiscard]] Site into(cpp::Block& other) const {
        return {context, enclosing, other, at, depth};
    }

    template <class Form>
    void add(Form form) {
        block.push_back(cpp::statement(std::move(form), at));
    }

    /// Adds statements, within braces if they declare something, so that a goto can pass them.
    void add_closed(cpp::Block more) {
        const auto declares = [](const cpp::Statement& s) { return s.is<cpp::Declare>(); };
        std::any_of(more.begin(), more.end(), declares) ? add(cpp::Scope{std::move(more)})
                                                        : append(std::move(more));
    }
    void append(cpp::Block more) { block.splice(block.end(), more); }

    [[nodiscard]] cpp::Expression use(const Quantity& quantity) const {
        return cpp::use(context.symbols[quantity]);
    }
    [[nodiscard]] cpp::Variable& made_up(const std::string& stem, const std::string& role,
                                         cpp::Type type) const {
        return context.symbols.made_up(stem, role, std::move(type));
    }
};

}  // namespace a60tocpp::lower
