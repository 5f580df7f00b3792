// The tables of the passes, and what catches a mistake in a pass.
#include <set>

#include "analysis/pass_table.hpp"
#include "cpp/walk.hpp"
#include "translating.hpp"

namespace a60tocpp {
namespace {

/// Gives the reasons of the constraints that the order breaks.
class OrderCheck {
public:
    std::string broken;

    void add(std::string_view name, const std::vector<After>& constraints) {
        for (const After& after : constraints) {
            if (earlier_.count(after.pass) != 0) continue;
            broken += std::string(name) + " comes after " + std::string(after.pass) + ": " +
                      std::string(after.because) + "\n";
        }
        earlier_.insert(name);
    }

private:
    std::set<std::string_view> earlier_;
};

TEST_CASE("each table keeps its constraints of order", "[passes]") {
    for (const tidy::PassTable* table : {&tidy::usual_passes(), &tidy::literal_passes()}) {
        OrderCheck order;
        tidy::for_each_pass(
            *table, [&](const tidy::TableEntry& pass) { order.add(pass.name, pass.after); });
        CHECK(order.broken.empty());
    }
    OrderCheck order;
    for (const AnalysisPass& pass : analysis_passes()) order.add(pass.name, pass.after);
    CHECK(order.broken.empty());
}

TEST_CASE("a fact cannot be used before its pass", "[passes]") {
    Program program;
    program.add_quantity({"x", {}}, Kind::simple, Type::real, nullptr);
    Diagnostics diagnostics;
    const std::vector<AnalysisPass> only_advice{analysis_passes().back()};
    CHECK_THROWS_WITH(
        analyse(program, {}, diagnostics, only_advice),
        "in the pass warn_of_likely_mistakes: a fact is used before the pass that finds it");
}

const char* const two_loops =
    "procedure p(n); value n; integer n; begin integer i, j; real t;"
    "for i := 1 step 1 until n do for j := 1 step 1 until n do if i = j + 1 then go to L;"
    "begin real u; inreal(0, u); outreal(1, u) end; inreal(0, t); L: outreal(1, t); outreal(1, t); "
    "outreal(1, t); outreal(1, t) end;";

TranslateOptions with_passes(tidy::PassTable entries) {
    TranslateOptions options = as_header();
    options.tidying.passes = std::move(entries);
    return options;
}

TEST_CASE("a pass can run alone, or as the last", "[passes]") {
    const std::string source =
        "procedure p(x); real x; begin real t; t := 1; t := t + x; x := t end;";
    CHECK(holds(
        on_one_line(cpp_of(source, with_passes(tidy::pass_alone("make_compound_assignments")))),
        "real t = 0; t = 1; t += x();"));
    CHECK(holds(on_one_line(cpp_of(source, with_passes(tidy::passes_up_to("place_declarations")))),
                "real t = 1; t = t + x();"));
    CHECK_THROWS_AS(tidy::passes_up_to("place_declaration"), std::invalid_argument);
}

/// Translates with a pass that also makes this mistake, and gives the verifier's complaint.
std::string complaint_about(const std::string& name, void (*mistake)(cpp::Block& body)) {
    tidy::PassTable entries = tidy::usual_passes();
    tidy::for_each_pass(entries, [&](tidy::TableEntry& pass) {
        if (pass.name != name) return;
        pass.run = [run = pass.run, mistake](const tidy::PassArguments& arguments) {
            const bool changed = run(arguments);
            mistake(std::get<cpp::Block&>(arguments));
            return changed;
        };
    });
    try {
        return cpp_of(two_loops, with_passes(std::move(entries)));
    } catch (const InternalError& error) {
        return error.what();
    }
}

template <class Form>
cpp::Block::iterator first_of(cpp::Block& body) {
    return std::find_if(body.begin(), body.end(),
                        [](const cpp::Statement& s) { return s.is<Form>(); });
}

TEST_CASE("the verifier names the pass that breaks the tree", "[passes]") {
    CHECK(complaint_about("join_conditions", [](cpp::Block& body) {
              --first_of<cpp::Target>(body)->as<cpp::Target>()->label->jumps;
          }) == "in the pass join_conditions: the label 'L' has 1 goto, but its count is 0");
    CHECK(complaint_about("place_declarations", [](cpp::Block& body) {
              body.splice(body.end(), body, first_of<cpp::Declare>(body));
          }) == "in the pass place_declarations: 't' is used outside its scope");
    CHECK(complaint_about("open_scopes", [](cpp::Block& body) {
              cpp::for_each_statement(body, [&](cpp::Statement& s) {
                  auto* const scope = s.as<cpp::Scope>();
                  if (scope != nullptr && first_of<cpp::Loop>(scope->body) == scope->body.end()) {
                      body.splice(first_of<cpp::Target>(body), scope->body);
                  }
              });
          }) == "in the pass open_scopes: a goto to 'L' passes the initialisation of 'u'");
    CHECK(complaint_about("drop_unused_labels", [](cpp::Block& body) {
              body.erase(first_of<cpp::Target>(body));
          }) == "in the pass drop_unused_labels: a goto to 'L' has no label in its function");
}

}  // namespace
}  // namespace a60tocpp
