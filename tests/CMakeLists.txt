find_package(GTest REQUIRED)
include(GoogleTest)

# One program for each folder that mirrors a part of core.
foreach(part base edit solver layout layout/lattice layout/orthogonal layout/airfoil contour curve
    grid optimize bed io/read io/write project cli)
  file(GLOB sources CONFIGURE_DEPENDS ${part}/*.cpp)
  if(NOT sources)
    continue()
  endif()
  string(REPLACE "/" "_" name "test_${part}")
  add_executable(${name} ${sources})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/core ${CMAKE_CURRENT_SOURCE_DIR})
  target_compile_definitions(${name} PRIVATE TRAMA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_compile_options(${name} PRIVATE -O1)
  target_link_libraries(${name} PRIVATE Trama::core GTest::gmock GTest::gtest_main)
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST)
endforeach()

add_dependencies(test_cli trama-cli)
target_compile_definitions(test_cli PRIVATE TRAMA_CLI="$<TARGET_FILE:trama-cli>")

# The exports, as other programs read them. Debian's readers are installed for its own Python.
find_program(TRAMA_PYTHON python3 HINTS /usr/bin REQUIRED)
set(python_path PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/support)
file(GLOB suites CONFIGURE_DEPENDS io/write/*_test.py)
foreach(suite IN LISTS suites)
  cmake_path(GET suite STEM name)
  add_test(NAME Readers.${name} COMMAND ${TRAMA_PYTHON} -B ${suite})
  set_tests_properties(Readers.${name} PROPERTIES
    ENVIRONMENT "TRAMA_CLI=$<TARGET_FILE:trama-cli>;${python_path}")
endforeach()

add_test(NAME Includes COMMAND ${TRAMA_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/includes_test.py)

if(TARGET trama_python)
  add_test(NAME Python.package
    COMMAND ${Python_EXECUTABLE} -B -m pytest -q ${CMAKE_CURRENT_SOURCE_DIR}/python)
  set_tests_properties(Python.package PROPERTIES
    ENVIRONMENT "TRAMA_CLI=$<TARGET_FILE:trama-cli>;${python_path}:${PROJECT_BINARY_DIR}/python")
endif()

find_package(benchmark REQUIRED)
add_executable(pipeline_benchmark EXCLUDE_FROM_ALL benchmarks/pipeline_benchmark.cpp)
target_include_directories(pipeline_benchmark PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(pipeline_benchmark PRIVATE Trama::core benchmark::benchmark)

# What is installed has no sanitizers.
if(TRAMA_INSTALL AND NOT TRAMA_SANITIZE)
  add_subdirectory(packaging)
endif()

if(TRAMA_WINDOW AND EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/ui/CMakeLists.txt)
  add_subdirectory(ui)
endif()
