find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(GEOS REQUIRED)
find_package(TBB REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(trama_core STATIC ${sources})
add_library(Trama::core ALIAS trama_core)
target_include_directories(trama_core
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
# The Python module links it. Nothing interposes its functions, so they may still be inlined.
set_target_properties(trama_core PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(trama_core PRIVATE -fno-semantic-interposition)
target_compile_features(trama_core PUBLIC cxx_std_20)
# Without fused multiply-adds every instruction set gives the same bits.
target_compile_options(trama_core PRIVATE -ffp-contract=off -fno-math-errno)
target_link_libraries(trama_core PRIVATE
  $<BUILD_INTERFACE:Eigen3::Eigen> fmt::fmt GEOS::geos_c TBB::tbb ${CMAKE_DL_LIBS})

include(io/libraries.cmake)

# Its wide vectors never cross a call, since each kernel is inlined whole.
set_source_files_properties(optimize/sweep.cpp PROPERTIES
  COMPILE_OPTIONS -Wno-psabi SKIP_UNITY_BUILD_INCLUSION ON)
