# Each program is a test. The project's README says how to use them.
set(@NAME@_TOLERANCE 1e-9 CACHE STRING "The relative difference that a printed number may have")
set(@NAME@_ABSOLUTE_TOLERANCE 1e-12 CACHE STRING "A difference that is always small enough")
set(@NAME@_TIMEOUT 600 CACHE STRING "The seconds that a program may take")

# One test can have tolerances of its own:
#     set(@NAME@_TOLERANCE_@first@ 1e-6)
#     set(@NAME@_ABSOLUTE_TOLERANCE_@first@ 1e-8)

add_executable(@name@_compare compare.cpp)
target_compile_features(@name@_compare PRIVATE cxx_std_17)

set(script -P "${CMAKE_CURRENT_SOURCE_DIR}/run.cmake")
set(recordings "")
foreach(program IN LISTS programs)
    set(run "${CMAKE_COMMAND}" -DNAME=${program} "-DPROGRAM=${file_of_${program}}"
        "-DFOLDER=${CMAKE_CURRENT_BINARY_DIR}/runs/${program}" -DTIMEOUT=${@NAME@_TIMEOUT})
    list(APPEND recordings COMMAND ${run} ${script})

    foreach(kind IN ITEMS TOLERANCE ABSOLUTE_TOLERANCE)
        set(${kind} "${@NAME@_${kind}}")
        if(DEFINED @NAME@_${kind}_${program})
            set(${kind} "${@NAME@_${kind}_${program}}")
        endif()
    endforeach()
    add_test(NAME ${program} COMMAND ${run} "-DCOMPARE=$<TARGET_FILE:@name@_compare>"
        "-DRELATIVE=${TOLERANCE}" "-DABSOLUTE=${ABSOLUTE_TOLERANCE}" ${script})
    set_tests_properties(${program} PROPERTIES SKIP_REGULAR_EXPRESSION "^Skipped: there is no")
endforeach()

# Under add_subdirectory, the host may have a target of that name itself.
if(is_top_level)
    set(record record)
else()
    set(record @name@_record)
endif()
add_custom_target(${record} ${recordings} VERBATIM)
add_dependencies(${record} ${programs})
