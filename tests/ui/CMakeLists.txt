find_package(Qt6 REQUIRED COMPONENTS Widgets Test LinguistTools)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(test_ui ${sources})
set_target_properties(test_ui PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR} UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 4)
target_compile_definitions(test_ui PRIVATE TRAMA_CLI="$<TARGET_FILE:trama-cli>")
target_compile_options(test_ui PRIVATE -O0)
target_link_libraries(test_ui PRIVATE trama_ui Qt6::Test GTest::gmock)
add_dependencies(test_ui trama-cli)
gtest_discover_tests(test_ui DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 300)

add_test(NAME Spanish.EveryStringHasATranslation
  COMMAND Python3::Interpreter ${PROJECT_SOURCE_DIR}/scripts/translate --check
    --lupdate $<TARGET_FILE:Qt6::lupdate>)

add_executable(canvas_benchmark EXCLUDE_FROM_ALL ../benchmarks/canvas_benchmark.cpp)
target_link_libraries(canvas_benchmark PRIVATE trama_ui)
