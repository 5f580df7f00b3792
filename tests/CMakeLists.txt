find_package(Catch2 REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)

add_executable(unit_tests
    support/arithmetic_test.cpp
    support/input_output_test.cpp
    support/machine_real_test.cpp
    support/parameters_test.cpp
    support/typeset_data_test.cpp
    support/view_test.cpp
    translator/analysis_test.cpp
    translator/codegen_test.cpp
    translator/contract_test.cpp
    translator/dialect_file_test.cpp
    translator/idioms_test.cpp
    translator/jumps_test.cpp
    translator/library_test.cpp
    translator/margins_test.cpp
    translator/misprints_test.cpp
    translator/passes_test.cpp
    translator/plain_test.cpp
    translator/printed_test.cpp
    translator/project_test.cpp
    translator/scan_errors_test.cpp
    translator/scan_test.cpp
    translator/semantics_test.cpp
    translator/source_test.cpp
    translator/spelling_test.cpp
    translator/structure_test.cpp
    translator/syntax_test.cpp
    translator/variables_test.cpp)
compile_by_folder(unit_tests support translator)
target_include_directories(unit_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(unit_tests PRIVATE
    A60_SUPPORT_INCLUDE="${PROJECT_SOURCE_DIR}/support_lib/include")
target_link_libraries(unit_tests PRIVATE a60_translator Eigen3::Eigen)
# Optimising Catch2's macros takes far longer than running them.
target_compile_options(unit_tests PRIVATE ${A60_WARNINGS} -O0)
if(Catch2_VERSION VERSION_GREATER_EQUAL 3)
    target_compile_definitions(unit_tests PRIVATE A60_CATCH2_V3)
    target_link_libraries(unit_tests PRIVATE Catch2::Catch2WithMain)
else()
    target_sources(unit_tests PRIVATE catch2_main.cpp)
    target_link_libraries(unit_tests PRIVATE Catch2::Catch2)
endif()
add_test(NAME unit COMMAND unit_tests)
set_tests_properties(unit PROPERTIES LABELS unit)

# These drive the built program, compilers and CMake, as a user does.
foreach(topic command_line limits generated_code embedding wrong_arguments host_settings packaging
        port port_tools copy running manual reals html)
    add_test(NAME system.${topic}
        COMMAND Python3::Interpreter -B -m unittest test_${topic}
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/system)
    set_tests_properties(system.${topic} PROPERTIES LABELS system ENVIRONMENT
        "A60TOCPP_VERIFY=1;A60TOCPP=$<TARGET_FILE:a60tocpp>;A60_BUILD=${PROJECT_BINARY_DIR}")
endforeach()
set_tests_properties(system.packaging PROPERTIES COST 100)

# The fuzzer needs the whole build instrumented; `./dev fuzz` makes such a build.
add_library(fuzz_target OBJECT fuzz/translate_fuzzer.cpp)
target_link_libraries(fuzz_target PUBLIC a60_translator)
target_compile_options(fuzz_target PRIVATE ${A60_WARNINGS})
if(CMAKE_CXX_FLAGS MATCHES "fuzzer-no-link")
    add_executable(translate_fuzzer $<TARGET_OBJECTS:fuzz_target>)
    target_link_libraries(translate_fuzzer PRIVATE a60_translator -fsanitize=fuzzer)
endif()
