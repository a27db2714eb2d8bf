find_package(Qt6 6.4 REQUIRED GLOBAL COMPONENTS Widgets OpenGLWidgets Svg PrintSupport LinguistTools)
find_package(QCustomPlotQt6 REQUIRED)
# Not GUISupportQt: Debian builds that module for Qt 5.
find_package(VTK 9.1 REQUIRED COMPONENTS CommonCore CommonDataModel RenderingCore RenderingOpenGL2)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(diapason_ui STATIC ${sources})
add_library(diapason::ui ALIAS diapason_ui)
set_target_properties(diapason_ui PROPERTIES AUTOMOC ON)
target_link_libraries(diapason_ui
    PUBLIC diapason::solver Qt6::Widgets Qt6::OpenGLWidgets
    PRIVATE Qt6::Svg QCustomPlotQt6::QCustomPlotQt6 ${VTK_LIBRARIES})
# GLEW, which VTK includes, refuses to follow Qt's OpenGL headers.
set_source_files_properties(render/vtk_renderer.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
diapason_strict_warnings(diapason_ui)
diapason_unity_groups(diapason_ui "common document files inputs tree verification window"
    "modelling properties section_editor sheets" "plot report results" "render scene viewport")

file(GLOB resources CONFIGURE_DEPENDS
    ${PROJECT_SOURCE_DIR}/resources/icons/*.svg ${PROJECT_SOURCE_DIR}/projects/*.json
    ${PROJECT_SOURCE_DIR}/resources/verification.json
    ${PROJECT_SOURCE_DIR}/resources/catalogues/*.json)
qt_add_resources(diapason_ui resources PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${resources})

file(GLOB languages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/translations/*.ts)
qt_add_lrelease(diapason_ui TS_FILES ${languages} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(diapason_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
