find_package(fmt REQUIRED)

# What the command line and the Python package share: opening, running and writing.
file(GLOB request_sources CONFIGURE_DEPENDS request/*.cpp)
add_library(trama_request STATIC ${request_sources})
set_target_properties(trama_request PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(trama_request
  PUBLIC ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/core)
target_compile_definitions(trama_request INTERFACE TRAMA_VERSION="${PROJECT_VERSION}")
target_link_libraries(trama_request PUBLIC Trama::core fmt::fmt)

# An interpreter without the sanitizers could not load a module that has them.
if(TRAMA_PYTHON_PACKAGE AND NOT TRAMA_SANITIZE)
  add_subdirectory(python)
endif()
if(NOT TRAMA_PROGRAMS)
  return()
endif()

find_package(CLI11 REQUIRED)
file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(trama-cli ${cli_sources})
target_link_libraries(trama-cli PRIVATE trama_request CLI11::CLI11)

if(TARGET trama_ui)
  find_package(Qt6 REQUIRED COMPONENTS Widgets)
  add_executable(trama trama_main.cpp)
  target_link_libraries(trama PRIVATE trama_ui)
endif()
