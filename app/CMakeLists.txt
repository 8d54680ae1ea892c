find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(trama-cli ${cli_sources})
target_include_directories(trama-cli PRIVATE ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/core)
target_compile_definitions(trama-cli PRIVATE TRAMA_VERSION="${PROJECT_VERSION}")
target_link_libraries(trama-cli PRIVATE Trama::core CLI11::CLI11 fmt::fmt)

if(TARGET trama_ui)
  find_package(Qt6 REQUIRED COMPONENTS Widgets)
  add_executable(trama trama_main.cpp)
  target_link_libraries(trama PRIVATE trama_ui)
endif()
