find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(fmt 9 REQUIRED)
find_package(Threads REQUIRED)
# Debian 12 ships no CMake package for Spectra or SuiteSparse.
find_path(SPECTRA_INCLUDE_DIR Spectra/SymGEigsShiftSolver.h REQUIRED)
find_path(SUITESPARSE_INCLUDE_DIR cholmod.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(CHOLMOD_LIBRARY cholmod REQUIRED)
find_library(SPQR_LIBRARY spqr REQUIRED)

# CGAL's own package would change the flags of every file, and only one includes it.
find_path(CGAL_INCLUDE_DIR CGAL/Delaunay_mesher_2.h REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)
find_library(MPFR_LIBRARY mpfr REQUIRED)
set_source_files_properties(sections/triangulation.cpp PROPERTIES COMPILE_OPTIONS -frounding-math)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(diapason_solver STATIC ${sources})
add_library(diapason::solver ALIAS diapason_solver)
set_target_properties(diapason_solver PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(diapason_solver PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(diapason_solver SYSTEM PRIVATE
    ${SPECTRA_INCLUDE_DIR} ${SUITESPARSE_INCLUDE_DIR} ${CGAL_INCLUDE_DIR})
target_link_libraries(diapason_solver
    PUBLIC Eigen3::Eigen Threads::Threads
    PRIVATE nlohmann_json::nlohmann_json fmt::fmt ${SPQR_LIBRARY} ${CHOLMOD_LIBRARY}
        ${MPFR_LIBRARY} ${GMP_LIBRARY})
diapason_strict_warnings(diapason_solver)
