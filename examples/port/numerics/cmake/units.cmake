# Most of the time for a small source goes to its headers. So these functions compile many sources
# as one unit, which is still small enough to be compiled again in seconds after an edit.

# Writes the file only if its text changes, so that nothing is compiled needlessly.
function(a60_write_unit path text)
    file(CONFIGURE OUTPUT "${path}" CONTENT "@text@" @ONLY)
endfunction()

# Replaces the list of sources in the variable `list` by a list of units that include them.
function(a60_join_sources list stem)
    set(bytes_per_unit 80000)
    set(units "")
    set(room 0)
    foreach(source IN LISTS ${list})
        get_filename_component(source "${source}" ABSOLUTE)
        if(room LESS_EQUAL 0)
            list(LENGTH units number)
            list(APPEND units "${CMAKE_CURRENT_BINARY_DIR}/units/${stem}_${number}.cpp")
            set(room ${bytes_per_unit})
        endif()
        string(APPEND text_${number} "#include \"${source}\"\n")
        file(SIZE "${source}" size)
        math(EXPR room "${room} - ${size}")
    endforeach()
    set(number 0)
    foreach(unit IN LISTS units)
        a60_write_unit("${unit}" "${text_${number}}")
        math(EXPR number "${number} + 1")
    endforeach()
    set(${list} ${units} PARENT_SCOPE)
endfunction()

# Makes an executable of each program, and sets file_of_PROGRAM to its path.
function(a60_add_programs library install)
    foreach(program IN LISTS ARGN)
        add_executable(${program} programs/${program}.cpp)
        target_link_libraries(${program} PRIVATE ${library})
        if(install)
            install(TARGETS ${program})
        endif()
        set(file_of_${program} "$<TARGET_FILE:${program}>" PARENT_SCOPE)
    endforeach()
endfunction()
