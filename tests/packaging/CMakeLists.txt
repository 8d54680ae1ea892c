set(environment TRAMA_BUILD=${PROJECT_BINARY_DIR} CMAKE=${CMAKE_COMMAND} CPACK=${CMAKE_CPACK_COMMAND}
  CXX=${CMAKE_CXX_COMPILER} TRAMA_WINDOW=$<TARGET_EXISTS:trama> TRAMA_PYTHON_PACKAGE=$<TARGET_EXISTS:trama_python>
  ${python_path})

foreach(case Installed Fetched Package Pip)
  add_test(NAME Packaging.${case}
    COMMAND ${TRAMA_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/packaging_test.py ${case})
  set_tests_properties(Packaging.${case} PROPERTIES ENVIRONMENT "${environment}" LABELS packaging)
endforeach()
# These write into the build folder.
set_tests_properties(Packaging.Installed Packaging.Package Packaging.Pip
  PROPERTIES RESOURCE_LOCK installing)
# This one compiles the library anew.
set_tests_properties(Packaging.Fetched PROPERTIES PROCESSORS 2)
