find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)

function(add_regression name)
    add_test(NAME ${name} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/run.py
        $<TARGET_FILE:a60tocpp> --cxx ${CMAKE_CXX_COMPILER} ${ARGN})
    set_tests_properties(${name} PROPERTIES LABELS regress)
endfunction()

file(GLOB programs CONFIGURE_DEPENDS programs/*.alg ../examples/*.alg stored/*/*.cpp
    stored/*/*.alg)
foreach(program IN LISTS programs)
    get_filename_component(folder ${program} DIRECTORY)
    get_filename_component(folder ${folder} NAME)
    get_filename_component(name ${program} NAME_WE)
    add_regression(${folder}.${name} ${program})
endforeach()

file(GLOB diagnostics CONFIGURE_DEPENDS diagnostics/*.alg)
add_regression(diagnostics ${diagnostics})

foreach(real cdc binary50)
    add_test(NAME reals.${real} COMMAND Python3::Interpreter -B
        ${CMAKE_CURRENT_SOURCE_DIR}/reals.py $<TARGET_FILE:a60tocpp> ${real})
    set_tests_properties(reals.${real} PROPERTIES COST 30 LABELS regress)
endforeach()

add_test(NAME differential COMMAND Python3::Interpreter -B
    ${CMAKE_CURRENT_SOURCE_DIR}/differential/run.py $<TARGET_FILE:a60tocpp>
    --count 240 --sanitized 0.34 --jobs 1)
set_tests_properties(differential PROPERTIES COST 50 LABELS random)
