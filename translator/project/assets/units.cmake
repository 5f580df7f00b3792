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
#if programs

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
#endif
#if many_programs

# Does the same with one executable. Each program is a link to it, and the link's name chooses what
# runs. For this, each program keeps its names in a namespace of its own.
function(a60_add_joined_programs library install)
    set(programs_per_unit 24)
    set(all ${PROJECT_NAME}_programs)
    set(folder "${CMAKE_CURRENT_BINARY_DIR}")
    set(number 0)
    foreach(program IN LISTS ARGN)
        math(EXPR last_unit "${number} / ${programs_per_unit}")
        math(EXPR number "${number} + 1")
        string(APPEND text_${last_unit} "#define main main_${number}\n"
            "#include \"${CMAKE_CURRENT_SOURCE_DIR}/programs/${program}.cpp\"\n#undef main\n")
        string(APPEND declarations "int main_${number}();\n")
        string(APPEND choices "    if (name == \"${program}\") return main_${number}();\n")

        file(CREATE_LINK ${all} "${folder}/${program}" SYMBOLIC)
        add_custom_target(${program} DEPENDS ${all})
        if(install)
            install(FILES "${folder}/${program}" TYPE BIN)
        endif()
        set(file_of_${program} "${folder}/${program}" PARENT_SCOPE)
    endforeach()

    a60_write_unit("${folder}/units/main.cpp" "#include <cstdio>
#include <string_view>
${declarations}int main(int, char** words) {
    std::string_view name = words[0];
    name.remove_prefix(name.rfind('/') + 1);
${choices}    std::fputs(\"Start this by a link with the name of a program.\\n\", stderr);
    return 2;
}
")
    add_executable(${all} "${folder}/units/main.cpp")
    foreach(unit RANGE ${last_unit})
        a60_write_unit("${folder}/units/programs_${unit}.cpp" "${text_${unit}}")
        target_sources(${all} PRIVATE "${folder}/units/programs_${unit}.cpp")
    endforeach()
    target_link_libraries(${all} PRIVATE ${library})
    # The generator expression keeps CMake from adding a folder for each configuration.
    set_target_properties(${all} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "$<1:${folder}>")
    if(install)
        install(TARGETS ${all})
    endif()
endfunction()
#endif
