# Run by cpack. dpkg-shlibdeps sees only what is linked, so this adds the packages of the libraries
# that are loaded on demand, at no less than the versions whose headers were compiled.
if(NOT CPACK_GENERATOR STREQUAL DEB)
  return()
endif()

set(dependencies ${CPACK_DEBIAN_PACKAGE_DEPENDS})
foreach(library IN LISTS CPACK_TRAMA_LOADED_LIBRARIES)
  file(REAL_PATH ${library} real)
  execute_process(COMMAND dpkg-query --search ${real} OUTPUT_VARIABLE owner)
  if(NOT owner MATCHES "^[^:]+")
    message(FATAL_ERROR "${real} is in no Debian package, so no package can depend on it")
  endif()
  set(package ${CMAKE_MATCH_0})
  string(REGEX MATCH "^[^ ]*[^ :]" with_architecture ${owner})
  execute_process(COMMAND dpkg-query --show "--showformat=\${source:Upstream-Version} \${Version}"
    ${with_architecture} OUTPUT_VARIABLE versions COMMAND_ERROR_IS_FATAL ANY)
  # The epoch, if there is one, and the upstream version.
  string(REGEX MATCH "^([^ ]+) ([0-9]+:)?" matched ${versions})
  list(APPEND dependencies "${package} (>= ${CMAKE_MATCH_2}${CMAKE_MATCH_1})")
endforeach()
list(JOIN dependencies ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
