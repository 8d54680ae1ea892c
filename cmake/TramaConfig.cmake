# Defines Trama::core. It is a static library, so what it links must be found too.
include(CMakeFindDependencyMacro)
find_dependency(fmt)
find_dependency(GEOS)
find_dependency(pugixml)
find_dependency(TBB)
find_dependency(ZLIB)

include(${CMAKE_CURRENT_LIST_DIR}/TramaTargets.cmake)
