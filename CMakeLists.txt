cmake_minimum_required(VERSION 3.25)
project(Trama VERSION 1.0.0 LANGUAGES C CXX
  DESCRIPTION "Structured grids of convex quadrilaterals for plane regions")

option(TRAMA_WINDOW "Build the window, which needs Qt" ${PROJECT_IS_TOP_LEVEL})
option(TRAMA_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(TRAMA_WERROR "Treat warnings as errors" OFF)
option(TRAMA_UNITY "Compile each folder as one unit, which makes a whole build quicker" OFF)
set(TRAMA_SANITIZE "" CACHE STRING "Sanitizers to build with: address,undefined or thread")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow $<$<BOOL:${TRAMA_WERROR}>:-Werror>)
if(TRAMA_SANITIZE)
  add_compile_options(-fsanitize=${TRAMA_SANITIZE} -fno-sanitize-recover=all
    -fno-omit-frame-pointer -g1 -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${TRAMA_SANITIZE})
endif()

add_subdirectory(core)
if(TRAMA_WINDOW)
  add_subdirectory(ui)
endif()
add_subdirectory(app)
if(TRAMA_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

if(TRAMA_UNITY)
  include(cmake/unity.cmake)
  trama_unite_folders(${PROJECT_SOURCE_DIR})
endif()
