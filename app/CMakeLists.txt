find_package(CLI11 2 REQUIRED)
find_package(fmt 9 REQUIRED)

# Only the programs choose an allocator: the library leaves that to its user.
if(DIAPASON_JEMALLOC)
    find_library(JEMALLOC_LIBRARY jemalloc REQUIRED)
    add_library(diapason_allocator OBJECT allocator.cpp)
    target_link_libraries(diapason_allocator PUBLIC ${JEMALLOC_LIBRARY})
    diapason_strict_warnings(diapason_allocator)
endif()

function(diapason_program name)
    add_executable(${name} ${ARGN})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
    target_compile_definitions(${name} PRIVATE DIAPASON_VERSION="${PROJECT_VERSION}")
    diapason_strict_warnings(${name})
    diapason_unity_groups(${name})
    if(DIAPASON_JEMALLOC)
        target_link_libraries(${name} PRIVATE diapason_allocator)
    endif()
endfunction()

diapason_program(diapason-cli cli_main.cpp compare_command.cpp
    import_commands.cpp run_command.cpp sections_command.cpp)
target_link_libraries(diapason-cli PRIVATE diapason::solver CLI11::CLI11 fmt::fmt)

if(DIAPASON_WINDOW)
    diapason_program(diapason window_main.cpp)
    target_link_libraries(diapason PRIVATE diapason::ui)
endif()
