// The C++ statements that we emit, and the files that hold them. Comments and labels are statements
// of their own, so that they stay in place when their neighbours go.
#pragma once

#include <list>
#include <optional>

#include "cpp/expression.hpp"

namespace a60tocpp::cpp {

struct Statement;
using Block = std::list<Statement>;

struct Evaluate {
    Expression expression;
    bool never_returns = false;
};

struct Declare {
    enum class Storage : std::uint8_t { automatic, static_, thread_local_, inline_thread_local };

    Variable* variable;
    /// With neither, a number starts at 0 and an object as its class likes.
    Box<Expression> value = {};
    std::vector<Expression> arguments = {};
    Storage storage = Storage::automatic;
    bool may_be_unused = false;
    bool has_empty_braces = false;
};

/// Of the subscripts that the next loop will use: one range for each dimension.
struct Check {
    std::vector<Expression> ranges;
    std::vector<Expression> arrays;
    /// Those in the ranges that nothing changes while this function runs.
    std::vector<const Variable*> steady = {};
};

struct If {
    Expression condition;
    Block then;
    Block otherwise = {};
};

struct Loop {
    enum class Kind : std::uint8_t { while_, do_while, for_, range_for };

    Kind kind;
    Block start = {};           // at most one statement; it declares a range's variable
    Box<Expression> test = {};  // none for `true`
    Box<Expression> advance = {};
    Box<Expression> values = {};  // of a range
    Block body = {};
};

/// Bare braces.
struct Scope {
    Block body;
};

struct Switch {
    /// None falls through to the next.
    struct Case {
        std::vector<std::size_t> numbers;  // 0 for the default, of which there may be none
        Block body;
    };

    Expression subject;
    std::vector<Case> cases = {};
};

/// Catches an a60::Jump.
struct Try {
    Block body;
    Block handler;
};

struct Target {
    Label* label;
};
struct Goto {
    Label* label;
};
struct Break {};
struct Continue {};
struct Rethrow {};
struct Return {
    Box<Expression> value = {};
};

struct Parameter {
    Variable* variable;
    const std::string* comment = nullptr;  // the words of the delimiter before it
    bool is_named = true;
    bool may_be_unused = false;
};

struct Function {
    Type result;
    bool states_result = true;  // a lambda need not
    std::vector<Parameter> parameters = {};
    Block body = {};
    Variable* result_variable = nullptr;
    bool may_be_reentered = true;  // before a call of it has ended
};

/// A function at namespace scope.
struct Define {
    Variable* name;
    Box<Function> function;
    std::vector<Variable*> template_parameters = {};
    bool is_prototype = false;
    bool is_inline = false;
    bool may_be_unused = false;

    /// C++ that a dialect gives as the body of what is otherwise a prototype, and its headers.
    const std::string* given_body = nullptr;
    const std::vector<std::string>* given_includes = nullptr;
};

struct Remark {
    /// The last two are wishes: at the end of the line before, or after the next closing brace.
    enum class Place : std::uint8_t { above, beside, closing };

    std::string text;
    Place place = Place::above;
    std::size_t column = 0;  // where its first word stood, to which its other lines relate
    std::optional<Location> written_at = {};  // unless the translator has made it up
};

struct Blank {};

struct Statement : Node<Blank, Remark, Evaluate, Declare, Check, If, Loop, Scope, Switch, Try,
                        Target, Goto, Break, Continue, Rethrow, Return, Define> {};

struct File {
    enum class Kind : std::uint8_t {
        program,
        source,
        header,
        // The others are parts of a project's library.
        declarations,
        definitions,
        prelude,  // of all definitions: it brings in the usual names
    };

    Kind kind;
    Block title = {};
    std::vector<std::string_view> headers = {};  // that hosts need, whether this uses them or not
    Block externals = {};                        // prototypes of what the user defines
    Block members = {};
    const Variable* main_program = nullptr;

    // In a project:
    std::string path = {};
    std::vector<const File*> includes = {};
    std::vector<const File*> relies_on = {};  // earlier ones, for names of the support library

    [[nodiscard]] std::string stem() const {
        const std::size_t start = path.rfind('/') + 1;
        return path.substr(start, path.rfind('.') - start);
    }
};

/// All that one translation writes.
struct Output {
    Entities entities;
    std::string name_space;  // of a library, or of a program's externals
    std::deque<File> files;
    std::string project = {};  // its name, if this is one
};

}  // namespace a60tocpp::cpp
