set(environment TRAMA_BUILD=${PROJECT_BINARY_DIR} CMAKE=${CMAKE_COMMAND} CPACK=${CMAKE_CPACK_COMMAND}
  CXX=${CMAKE_CXX_COMPILER} TRAMA_WINDOW=$<TARGET_EXISTS:trama> ${python_path})

foreach(case Installed Fetched Package)
  add_test(NAME Packaging.${case}
    COMMAND ${TRAMA_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/packaging_test.py ${case})
  set_tests_properties(Packaging.${case} PROPERTIES ENVIRONMENT "${environment}" LABELS packaging)
endforeach()
# Both write the manual pages into the build folder.
set_tests_properties(Packaging.Installed Packaging.Package PROPERTIES RESOURCE_LOCK installing)
# This one compiles the library anew.
set_tests_properties(Packaging.Fetched PROPERTIES PROCESSORS 2)
