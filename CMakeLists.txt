cmake_minimum_required(VERSION 3.25)
# VTK's package files probe for MPI and HDF5 with the C compiler.
project(Diapason VERSION 0.1.0 LANGUAGES C CXX)

option(DIAPASON_WINDOW "Build the desktop program (needs Qt and VTK)" ON)
option(DIAPASON_TESTS "Build the tests (needs Qt)" ON)
option(DIAPASON_JEMALLOC "Link the programs with jemalloc; sanitizers need this off" ON)
option(DIAPASON_UNITY "Compile neighbouring sources together" ON)
option(DIAPASON_WERROR "Treat compiler warnings in the source as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# The window and the tests need not wait for the solver to be compiled.
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
# Qt 6.4's moc cannot parse libstdc++'s <concepts>, and needs none of it.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # With a base directory, clones in different folders share the cache.
    set(CMAKE_CXX_COMPILER_LAUNCHER
        ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} ${CCACHE})
endif()

# In a unity build GCC takes each source for a header, whose classes may not hold private types.
function(diapason_strict_warnings target)
    target_compile_options(${target} PRIVATE
        -Wall -Wextra -Wconversion -Wpedantic $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage> $<$<BOOL:${DIAPASON_WERROR}>:-Werror>)
endfunction()

# Compiles the sources under each subfolder as one unit, so that Eigen's and Qt's templates are
# instantiated once for them all. Each further argument lists subfolders that share a unit.
function(diapason_unity_groups target)
    set_target_properties(${target} PROPERTIES
        UNITY_BUILD ${DIAPASON_UNITY} UNITY_BUILD_MODE GROUP UNITY_BUILD_CODE_BEFORE_INCLUDE "// NOLINTNEXTLINE")
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
        cmake_path(ABSOLUTE_PATH source)
        cmake_path(RELATIVE_PATH source OUTPUT_VARIABLE relative)
        set(group ${target})
        if(relative MATCHES "^([a-z_]+)/")
            set(group ${CMAKE_MATCH_1})
        endif()
        foreach(shared IN LISTS ARGN)
            if(" ${shared} " MATCHES " ${group} ")
                string(REPLACE " " _ group ${shared})
            endif()
        endforeach()
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

add_subdirectory(solver)
if(DIAPASON_WINDOW)
    add_subdirectory(ui)
endif()
add_subdirectory(app)
add_subdirectory(packaging)
if(DIAPASON_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
