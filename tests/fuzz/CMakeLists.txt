target_compile_options(trama_core PRIVATE -fsanitize=fuzzer-no-link)

add_executable(trama-fuzz fuzzer.cpp)
target_include_directories(trama-fuzz PRIVATE ${PROJECT_SOURCE_DIR}/core ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(trama-fuzz PRIVATE Trama::core)
target_link_options(trama-fuzz PRIVATE -fsanitize=fuzzer)
