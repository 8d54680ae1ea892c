cmake_minimum_required(VERSION 3.25)
project(Consumer LANGUAGES CXX)

if(TRAMA_URL)
  include(FetchContent)
  FetchContent_Declare(Trama GIT_REPOSITORY ${TRAMA_URL} GIT_TAG main)
  FetchContent_MakeAvailable(Trama)
else()
  find_package(Trama 1 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE Trama::core)
