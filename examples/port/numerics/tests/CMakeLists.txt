# Each program is a test. The project's README says how to use them.
set(NUMERICS_TOLERANCE 1e-9 CACHE STRING "The relative difference that a printed number may have")
set(NUMERICS_ABSOLUTE_TOLERANCE 1e-12 CACHE STRING "A difference that is always small enough")
set(NUMERICS_TIMEOUT 600 CACHE STRING "The seconds that a program may take")

# One test can have tolerances of its own:
#     set(NUMERICS_TOLERANCE_moments 1e-6)
#     set(NUMERICS_ABSOLUTE_TOLERANCE_moments 1e-8)

add_executable(numerics_compare compare.cpp)
target_compile_features(numerics_compare PRIVATE cxx_std_17)

set(script -P "${CMAKE_CURRENT_SOURCE_DIR}/run.cmake")
set(recordings "")
foreach(program IN LISTS programs)
    set(run "${CMAKE_COMMAND}" -DNAME=${program} "-DPROGRAM=${file_of_${program}}"
        "-DFOLDER=${CMAKE_CURRENT_BINARY_DIR}/runs/${program}" -DTIMEOUT=${NUMERICS_TIMEOUT})
    list(APPEND recordings COMMAND ${run} ${script})

    foreach(kind IN ITEMS TOLERANCE ABSOLUTE_TOLERANCE)
        set(${kind} "${NUMERICS_${kind}}")
        if(DEFINED NUMERICS_${kind}_${program})
            set(${kind} "${NUMERICS_${kind}_${program}}")
        endif()
    endforeach()
    add_test(NAME ${program} COMMAND ${run} "-DCOMPARE=$<TARGET_FILE:numerics_compare>"
        "-DRELATIVE=${TOLERANCE}" "-DABSOLUTE=${ABSOLUTE_TOLERANCE}" ${script})
    set_tests_properties(${program} PROPERTIES SKIP_REGULAR_EXPRESSION "^Skipped: there is no")
endforeach()

# Under add_subdirectory, the host may have a target of that name itself.
if(is_top_level)
    set(record record)
else()
    set(record numerics_record)
endif()
add_custom_target(${record} ${recordings} VERBATIM)
add_dependencies(${record} ${programs})
