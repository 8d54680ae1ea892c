find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg PrintSupport LinguistTools)
find_package(QCustomPlotQt6 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(trama_ui STATIC ${sources})
set_target_properties(trama_ui PROPERTIES AUTOMOC ON)
# The window also uses core/edit, which is not installed.
target_include_directories(trama_ui PUBLIC ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/core)
target_compile_definitions(trama_ui PUBLIC TRAMA_VERSION="${PROJECT_VERSION}")
target_link_libraries(trama_ui
  PUBLIC Trama::core Qt6::Widgets
  PRIVATE Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)

# Wiring widgets gains nothing from the optimiser, and takes it long. Drawing does.
set(TRAMA_WIDGET_FLAGS -O1 CACHE STRING "Optimisation of the window's code in a release build")
target_compile_options(trama_ui PRIVATE $<$<CONFIG:Release>:${TRAMA_WIDGET_FLAGS}>)
set_source_files_properties(canvas/grid_painter.cpp canvas/raster.cpp canvas/scene.cpp
  canvas/labels.cpp layers/grid_layer.cpp layers/inset_layer.cpp model/grid_picture.cpp PROPERTIES
  COMPILE_OPTIONS $<$<CONFIG:Release>:-O2> SKIP_UNITY_BUILD_INCLUSION ON)
# Qt's headers are most of the work of compiling, so several files share them.
set_target_properties(trama_ui PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 8)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB built_in CONFIGURE_DEPENDS ${resources}/icons/*.svg ${resources}/examples/*)
list(FILTER built_in EXCLUDE REGEX "\\.md$")
qt_add_resources(trama_ui built_in PREFIX / BASE ${resources} FILES ${built_in})

# The window finds its manual beside the program, as it does once installed.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/doc/trama)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/docs ${PROJECT_BINARY_DIR}/share/doc/trama/docs SYMBOLIC)

set(catalogue ${resources}/translations/trama_es.ts)
set(compiled_catalogue ${CMAKE_CURRENT_BINARY_DIR}/trama_es.qm)
add_custom_command(OUTPUT ${compiled_catalogue} DEPENDS ${catalogue} VERBATIM
  COMMAND Qt6::lrelease -silent ${catalogue} -qm ${compiled_catalogue})
qt_add_resources(trama_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
  FILES ${compiled_catalogue})
