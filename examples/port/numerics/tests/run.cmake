# Runs the program NAME, with NAME.in from this folder as its standard input. With COMPARE, it is a
# test against NAME.expected. Without, it records that file if there is none.
set(expected "${CMAKE_CURRENT_LIST_DIR}/${NAME}.expected")
if(COMPARE AND NOT EXISTS "${expected}")
    message("Skipped: there is no expected output yet. The target 'record' writes it.")
    return()
elseif(NOT COMPARE AND EXISTS "${expected}")
    return()
endif()

# Each run starts in an empty folder, as a program may write files.
file(REMOVE_RECURSE "${FOLDER}")
file(WRITE "${FOLDER}/no input" "")
set(input "${CMAKE_CURRENT_LIST_DIR}/${NAME}.in")
if(NOT EXISTS "${input}")
    set(input "${FOLDER}/no input")
endif()
set(printed "${FOLDER}/${NAME}.printed")

# A program that prints the time then prints the same in each run.
set(ENV{A60_COUNTING_CLOCK} 1)
execute_process(COMMAND "${PROGRAM}" WORKING_DIRECTORY "${FOLDER}" TIMEOUT ${TIMEOUT}
    INPUT_FILE "${input}" OUTPUT_FILE "${printed}" RESULT_VARIABLE status)

if(NOT COMPARE AND status EQUAL 0)
    configure_file("${printed}" "${expected}" COPYONLY)
    message(STATUS "Recorded ${NAME}.expected")
elseif(NOT COMPARE)
    message(WARNING "${NAME} failed (${status}), so nothing is recorded. Does it need ${NAME}.in?")
elseif(NOT status EQUAL 0)
    message(FATAL_ERROR "${NAME} failed (${status}). Its output is in ${printed}")
else()
    execute_process(COMMAND "${COMPARE}" "${expected}" "${printed}" "${RELATIVE}" "${ABSOLUTE}"
        RESULT_VARIABLE status)
    if(NOT status EQUAL 0)
        message(FATAL_ERROR "${NAME} does not print what is expected.")
    endif()
endif()
