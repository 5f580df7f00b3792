# Builds the Python module, into the top of the build folder.
if(Python3_EXECUTABLE AND NOT Python_EXECUTABLE)
    set(Python_EXECUTABLE "${Python3_EXECUTABLE}")
endif()
find_package(Python 3.8 REQUIRED COMPONENTS Interpreter Development.Module)
if(NOT pybind11_DIR)  # the pybind11 that pip installs has to be asked where it is
    execute_process(COMMAND "${Python_EXECUTABLE}" -m pybind11 --cmakedir
        OUTPUT_VARIABLE pybind11_hint OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
endif()
find_package(pybind11 2.10 CONFIG REQUIRED HINTS "${pybind11_hint}")

set(bindings@bindings@)
if(@NAME@_UNITY)
    a60_join_sources(bindings bindings)
endif()
pybind11_add_module(@name@_python NO_EXTRAS module.cpp ${bindings})
target_link_libraries(@name@_python PRIVATE @name@::@name@)
# The generator expression keeps CMake from adding a folder for each configuration.
set_target_properties(@name@_python PROPERTIES
    OUTPUT_NAME @name@ LIBRARY_OUTPUT_DIRECTORY "$<1:${PROJECT_BINARY_DIR}>")
configure_file(@name@.pyi "${PROJECT_BINARY_DIR}/@name@.pyi" COPYONLY)
