include(embed.cmake)
include(unity.cmake)
set(dialects revised report1960 gb1500 tq16 mc cdc kdf9 kidsgrove elliott903 elliott803 gier nase jff
    racket algolf algolf-long)
list(TRANSFORM dialects REPLACE ".+" "dialect/builtin/\\0.dialect")
embed_files(builtin_dialects.cpp dialect/builtin.cpp.in "([^/]+)\\.dialect$" ${dialects})
set(assets page.html view.html view.css listing.js colours.js notes.js pane.js routines.js
    view.js start.js)
list(TRANSFORM assets PREPEND page/assets/)
embed_files(page_assets.cpp page/assets.cpp.in "([^/]+)$" ${assets})
set(forms project.cmake units.cmake config.cmake tests.cmake run.cmake compare.cpp clang-format.yml
    debug.py introduction.md
    arrays.hpp callbacks.hpp bridge.hpp python.cmake python.md pyproject.toml setup.py)
list(TRANSFORM forms PREPEND project/assets/)
embed_files(project_assets.cpp project/assets.cpp.in "([^/]+)$" ${forms})

add_library(a60_translator STATIC
    source/cards.cpp
    source/decode.cpp
    source/diagnostics.cpp
    source/source_file.cpp
    source/suggest.cpp
    source/typesetting.cpp
    source/unicode.cpp
    ${CMAKE_CURRENT_BINARY_DIR}/builtin_dialects.cpp
    scan/comments.cpp
    scan/curled_quotes.cpp
    scan/detection.cpp
    scan/dialect_parts.cpp
    scan/file_scanner.cpp
    scan/html.cpp
    scan/ignored.cpp
    scan/listing.cpp
    scan/literals.cpp
    scan/machine_code.cpp
    scan/margins.cpp
    scan/markup.cpp
    scan/misspelling.cpp
    scan/names.cpp
    scan/printed_numbers.cpp
    scan/raised_exponents.cpp
    scan/scanner.cpp
    scan/stray_statements.cpp
    scan/strings.cpp
    scan/stropping.cpp
    scan/vocabulary.cpp
    scan/written_sign.cpp
    syntax/expression_grammar.cpp
    syntax/extensions.cpp
    syntax/parser.cpp
    syntax/state.cpp
    syntax/statement_actions.cpp
    syntax/statement_grammar.cpp
    intake/catalogue.cpp
    intake/intake.cpp
    intake/other_languages.cpp
    intake/recognition.cpp
    intake/scan_slips.cpp
    intake/setting_lines.cpp
    intake/settings.cpp
    intake/value_slips.cpp
    semantics/call_checker.cpp
    semantics/check.cpp
    semantics/constants.cpp
    semantics/dialect_procedures.cpp
    semantics/environment.cpp
    semantics/expansion.cpp
    semantics/exports.cpp
    semantics/expression_checker.cpp
    semantics/extensions.cpp
    semantics/headings.cpp
    semantics/implied_declarations.cpp
    semantics/inference.cpp
    semantics/label_switches.cpp
    semantics/linker.cpp
    semantics/operators.cpp
    semantics/program.cpp
    semantics/public_variables.cpp
    semantics/real_literals.cpp
    semantics/resolver.cpp
    semantics/roots.cpp
    semantics/scope.cpp
    semantics/shapes.cpp
    semantics/signatures.cpp
    semantics/single_steps.cpp
    semantics/standard.cpp
    semantics/support_functions.cpp
    semantics/type_checker.cpp
    semantics/undeclared.cpp
    semantics/untyped_functions.cpp
    rewrite/counted_loops.cpp
    rewrite/short_lists.cpp
    rewrite/snake_case.cpp
    analysis/accesses.cpp
    analysis/advice.cpp
    analysis/affine.cpp
    analysis/callbacks.cpp
    analysis/calls.cpp
    analysis/chains.cpp
    analysis/choices.cpp
    analysis/contracts.cpp
    analysis/counters.cpp
    analysis/effects.cpp
    analysis/extents.cpp
    analysis/facts.cpp
    analysis/idle_variables.cpp
    analysis/interfaces.cpp
    analysis/jensen.cpp
    analysis/jumps.cpp
    analysis/kernels.cpp
    analysis/misprints.cpp
    analysis/modes.cpp
    analysis/overrides.cpp
    analysis/pass_table.cpp
    analysis/places.cpp
    analysis/plain_forms.cpp
    analysis/ranks.cpp
    analysis/references.cpp
    analysis/same_text.cpp
    analysis/sketch.cpp
    analysis/stray_subscripts.cpp
    analysis/strictness.cpp
    analysis/subscripts.cpp
    analysis/summaries.cpp
    analysis/templates.cpp
    analysis/treatment.cpp
    analysis/usage.cpp
    cpp/build.cpp
    cpp/comparisons.cpp
    cpp/copy.cpp
    cpp/reserved.cpp
    cpp/verify.cpp
    lower/actuals.cpp
    lower/assignments.cpp
    lower/bodies.cpp
    lower/branches.cpp
    lower/calls.cpp
    lower/checks.cpp
    lower/comments.cpp
    lower/declarations.cpp
    lower/documentation.cpp
    lower/end_comments.cpp
    lower/expressions.cpp
    lower/file_names.cpp
    lower/for_elements.cpp
    lower/for_lists.cpp
    lower/jumps.cpp
    lower/loops.cpp
    lower/lower.cpp
    lower/members.cpp
    lower/names.cpp
    lower/operators.cpp
    lower/order.cpp
    lower/overloads.cpp
    lower/procedures.cpp
    lower/project.cpp
    lower/public_variables.cpp
    lower/statements.cpp
    lower/suspicion.cpp
    lower/symbols.cpp
    lower/types.cpp
    lower/value.cpp
    tidy/alternatives.cpp
    tidy/blocks.cpp
    tidy/branches.cpp
    tidy/captures.cpp
    tidy/cases.cpp
    tidy/checks.cpp
    tidy/closures.cpp
    tidy/compound.cpp
    tidy/conditionals.cpp
    tidy/conditions.cpp
    tidy/constants.cpp
    tidy/counters.cpp
    tidy/dead_stores.cpp
    tidy/declarations.cpp
    tidy/echoes.cpp
    tidy/exits.cpp
    tidy/expressions.cpp
    tidy/extrema.cpp
    tidy/flow.cpp
    tidy/guards.cpp
    tidy/helpers.cpp
    tidy/homes.cpp
    tidy/initial_values.cpp
    tidy/labels.cpp
    tidy/lifting.cpp
    tidy/limits.cpp
    tidy/literal_results.cpp
    tidy/loop_tests.cpp
    tidy/loops.cpp
    tidy/marks.cpp
    tidy/negations.cpp
    tidy/pass_table.cpp
    tidy/region.cpp
    tidy/results.cpp
    tidy/returns.cpp
    tidy/rotation.cpp
    tidy/scopes.cpp
    tidy/segments.cpp
    tidy/sharing.cpp
    tidy/short_circuits.cpp
    tidy/stack_checks.cpp
    tidy/swaps.cpp
    tidy/tidy.cpp
    tidy/unused.cpp
    tidy/usage.cpp
    ${CMAKE_CURRENT_BINARY_DIR}/project_assets.cpp
    project/fixmes.cpp
    project/forms.cpp
    project/readme.cpp
    project/review.cpp
    ${CMAKE_CURRENT_BINARY_DIR}/page_assets.cpp
    page/algol_text.cpp
    page/json.cpp
    page/listing.cpp
    page/page.cpp
    page/routines.cpp
    print/expressions.cpp
    print/hosts.cpp
    print/layout.cpp
    print/library_use.cpp
    print/line_breaker.cpp
    print/lines.cpp
    print/literals.cpp
    print/naming.cpp
    print/print.cpp
    print/statements.cpp
    python/bindings.cpp
    python/module.cpp
    python/routine.cpp
    python/stubs.cpp
    driver/bundling.cpp
    driver/detection.cpp
    driver/namespace_option.cpp
    driver/pass_option.cpp
    driver/results.cpp
    driver/translate.cpp
    driver/understanding.cpp)
target_include_directories(a60_translator PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_options(a60_translator PRIVATE ${A60_WARNINGS})
set(public_folder ${PROJECT_SOURCE_DIR}/support_lib/include/a60)
file(GLOB public_headers CONFIGURE_DEPENDS RELATIVE ${public_folder} ${public_folder}/*.hpp)
list(JOIN public_headers " " public_headers)
target_compile_definitions(a60_translator PRIVATE "A60_PUBLIC_HEADERS=\" ${public_headers} \"")
# Not syntax/, whose grammars take long by themselves, and gain from several cores.
compile_by_folder(a60_translator
    source dialect scan intake semantics rewrite analysis cpp lower tidy project page print
    python driver)

if(EMSCRIPTEN)
    add_subdirectory(playground)
    return()
endif()

find_package(Boost 1.74 REQUIRED CONFIG COMPONENTS program_options)
find_package(Iconv REQUIRED)
target_sources(a60_translator PRIVATE
    driver/command_line.cpp
    driver/files.cpp
    driver/crashes.cpp
    driver/options.cpp
    driver/options_file.cpp
    driver/run.cpp
    driver/support_library.cpp)
target_link_libraries(a60_translator PUBLIC a60::support Boost::program_options Iconv::Iconv)

file(RELATIVE_PATH include_from_bin ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
set_property(SOURCE driver/support_library.cpp
    PROPERTY COMPILE_DEFINITIONS A60_INCLUDE_FROM_BIN="${include_from_bin}")

add_executable(a60tocpp driver/main.cpp)
add_executable(a60::a60tocpp ALIAS a60tocpp)
target_link_libraries(a60tocpp PRIVATE a60_translator)
target_compile_options(a60tocpp PRIVATE ${A60_WARNINGS})
target_compile_definitions(a60tocpp PRIVATE A60_VERSION="${PROJECT_VERSION}")

# This is how the program finds the support library before it is installed.
add_custom_command(TARGET a60tocpp POST_BUILD
    COMMAND ${CMAKE_COMMAND} -E create_symlink
        ${PROJECT_SOURCE_DIR}/support_lib/include $<TARGET_FILE_DIR:a60tocpp>/a60tocpp-include
    VERBATIM)
