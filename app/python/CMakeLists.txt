# The package is put together in build/python, so that PYTHONPATH=build/python finds it.

# Debian's packages are for its own Python. Set Python_EXECUTABLE to build for another.
find_program(Python_EXECUTABLE python3 HINTS /usr/bin)
find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

set(package ${PROJECT_BINARY_DIR}/python/trama)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
pybind11_add_module(trama_python NO_EXTRAS ${sources})
set_target_properties(trama_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package})
target_link_libraries(trama_python PRIVATE trama_request)
# The library's symbols stay inside, where they cannot meet those of another module.
target_link_options(trama_python PRIVATE LINKER:--exclude-libs,ALL)

file(GLOB scripts CONFIGURE_DEPENDS trama/*.py trama/*.pyi trama/py.typed)
foreach(script IN LISTS scripts)
  cmake_path(GET script FILENAME name)
  configure_file(${script} ${package}/${name} COPYONLY)
endforeach()

# trama_install_python(FOLDER OPTION...)
function(trama_install_python folder)
  install(TARGETS trama_python LIBRARY DESTINATION ${folder}/trama ${ARGN})
  install(FILES ${scripts} DESTINATION ${folder}/trama ${ARGN})
endfunction()

# For pip, through build_backend.py.
trama_install_python(. COMPONENT wheel EXCLUDE_FROM_ALL)
if(TRAMA_INSTALL)
  set(TRAMA_PYTHON_FOLDER lib/python3/dist-packages CACHE STRING
    "Where, under the prefix, the Python package is installed")
  trama_install_python(${TRAMA_PYTHON_FOLDER} COMPONENT programs)
  set_target_properties(trama_python PROPERTIES
    TRAMA_PYTHON_VERSION "${Python_VERSION_MAJOR};${Python_VERSION_MINOR}")
endif()
