# The libraries of the formats.

# For a library that is opened at run time and never linked: defines TRAMA_<NAME>_SONAME, such as
# "libgdal.so.32", and lets core include `header`.
function(trama_load_on_demand name header)
  string(TOUPPER ${name} upper)
  find_library(TRAMA_${upper}_LIBRARY ${name} REQUIRED)
  find_path(TRAMA_${upper}_INCLUDE_DIR ${header} PATH_SUFFIXES ${name} REQUIRED)
  execute_process(COMMAND ${CMAKE_OBJDUMP} -p ${TRAMA_${upper}_LIBRARY} OUTPUT_VARIABLE headers)
  if(NOT headers MATCHES "SONAME +([^ \n]+)")
    message(FATAL_ERROR "${TRAMA_${upper}_LIBRARY} is no shared library")
  endif()
  target_compile_definitions(trama_core PRIVATE TRAMA_${upper}_SONAME="${CMAKE_MATCH_1}")
  target_include_directories(trama_core SYSTEM PRIVATE ${TRAMA_${upper}_INCLUDE_DIR})
  set_property(TARGET trama_core APPEND PROPERTY TRAMA_LOADED_LIBRARIES ${TRAMA_${upper}_LIBRARY})
endfunction()

trama_load_on_demand(gdal ogr_api.h)
trama_load_on_demand(proj proj.h)
trama_load_on_demand(cairo cairo.h)
trama_load_on_demand(cgns cgnslib.h)
trama_load_on_demand(matio matio.h)
trama_load_on_demand(netcdf netcdf.h)

# These two are small enough to link.
find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)
target_link_libraries(trama_core PRIVATE pugixml::pugixml ZLIB::ZLIB)
