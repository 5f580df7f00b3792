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
    /// With neither a value nor arguments, a number starts at 0 and an object is
    /// default-constructed.
    Box<Expression> value = {};
    std::vector<Expression> arguments = {};
    Storage storage = Storage::automatic;
    bool may_be_unused = false;
    bool has_empty_braces = false;
};

/// Checks at once all the subscripts that the next loop will use in the arrays. It has one range
/// for each dimension.
struct Check {
    std::vector<Expression> ranges;
    std::vector<Expression> arrays;
    /// The variables in the ranges that nothing changes while this function runs.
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
    Block start = {};           // at most one statement; in a range_for, the declaration
    Box<Expression> test = {};  // none for `true`
    Box<Expression> advance = {};
    Box<Expression> values = {};  // what a range_for runs through
    Block body = {};
};

/// Bare braces.
struct Scope {
    Block body;
};

struct Switch {
    /// A case never falls through to the next.
    struct Case {
        std::vector<std::size_t> numbers;  // 0 stands for `default`, which a switch may lack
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

/// The place where a label stands: `label:`.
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
    const std::string* comment = nullptr;  // see Expression::comment
    bool is_named = true;
    bool may_be_unused = false;
};

struct Function {
    Type result;
    bool states_result = true;  // a lambda may leave out its result type
    std::vector<Parameter> parameters = {};
    Block body = {};
    Variable* result_variable = nullptr;
    bool may_be_reentered = true;  // it may be called again before a call has ended
};

/// With this macro defined, the stand-ins are left out.
inline constexpr std::string_view no_stand_ins = "A60_DETAIL_NO_STAND_INS";

/// A function at namespace scope.
struct Define {
    Variable* name;
    Box<Function> function;
    std::vector<Variable*> template_parameters = {};
    bool is_prototype = false;
    bool is_inline = false;
    bool is_static = false;
    bool is_helper = false;  // it was a lambda in a later function, and is private
    bool may_be_unused = false;
    bool is_nodiscard = false;
    bool is_overload = false;  // it only calls the function of the same name
    bool is_stand_in = false;  // it gives way to any other definition that is linked

    /// C++ that a dialect gives as the body of what is otherwise a prototype, and its headers.
    const std::string* given_body = nullptr;
    const std::vector<std::string>* given_includes = nullptr;
};

/// Opens or closes a namespace among the members of a file.
struct NamespaceBrace {
    std::string name;
    bool opens;
};

struct Remark {
    /// `beside` is the end of the line before, and `closing` is after the next closing brace. If
    /// the printer cannot put a comment there, it gets a line of its own. `doxygen` is above a
    /// function, after three slashes.
    enum class Place : std::uint8_t { above, beside, closing, doxygen };

    std::string text;
    Place place = Place::above;
    std::size_t column = 0;  // of its first word in the source, for aligning its other lines
    std::optional<Location> written_at = {};  // empty if the translator made it up

    [[nodiscard]] bool has_own_lines() const {
        return place == Place::above || place == Place::doxygen;
    }
};

struct Blank {};

struct Statement : Node<Blank, Remark, Evaluate, Declare, Check, If, Loop, Scope, Switch, Try,
                        Target, Goto, Break, Continue, Rethrow, Return, Define, NamespaceBrace> {};

struct File {
    enum class Kind : std::uint8_t {
        program,
        source,
        header,
        // The others are parts of a project's library.
        declarations,
        definitions,
        prelude,  // imports the usual names for all the files of definitions
    };

    Kind kind;
    Block title = {};
    std::vector<std::string_view> headers = {};  // included for hosts, even if unused here
    Block externals = {};                        // prototypes of what the user defines
    Block members = {};
    const Variable* main_program = nullptr;

    /// It has text such as `x = x` or `i == i`. Compilers are left to warn of that.
    bool has_suspect_text = false;

    // These are set only in a project.
    std::string path = {};
    std::size_t source = 0;          // the index of the ALGOL file, for a program
    std::string own_namespace = {};  // a program has one if it may share its unit with others
    std::vector<const File*> includes = {};
    std::vector<const File*> relies_on = {};  // earlier files that import library names for it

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
    std::string project = {};  // the project's name, or empty if this is no project
};

}  // namespace a60tocpp::cpp
