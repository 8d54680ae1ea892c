# `cmake --install` puts both components in place; the Debian package holds only `programs`.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

block()
  set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)
  set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Trama)
  set_target_properties(trama_core PROPERTIES EXPORT_NAME core)
  install(TARGETS trama_core EXPORT TramaTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(DIRECTORY ${PROJECT_SOURCE_DIR}/core/include/trama TYPE INCLUDE)
  install(EXPORT TramaTargets NAMESPACE Trama:: DESTINATION ${config_folder})
  write_basic_package_version_file(TramaConfigVersion.cmake COMPATIBILITY SameMajorVersion)
  install(FILES ${CMAKE_CURRENT_LIST_DIR}/TramaConfig.cmake
    ${PROJECT_BINARY_DIR}/TramaConfigVersion.cmake DESTINATION ${config_folder})
endblock()

if(NOT TARGET trama-cli)
  return()
endif()

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)
set(CMAKE_INSTALL_DOCDIR ${CMAKE_INSTALL_DATAROOTDIR}/doc/trama)
set(packaging ${PROJECT_SOURCE_DIR}/resources/packaging)
set(data ${CMAKE_INSTALL_DATAROOTDIR})

install(TARGETS trama-cli)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/examples DESTINATION ${data}/trama)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs TYPE DOC)
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${packaging}/copyright TYPE DOC)
install(FILES ${packaging}/trama-cli.bash RENAME trama-cli
  DESTINATION ${data}/bash-completion/completions)

# The page of trama-cli is made from its own help, so the two cannot differ. That is done on
# installing, so that no build has to run the program.
set(manual ${PROJECT_BINARY_DIR}/man1)
install(CODE "execute_process(COMMAND_ERROR_IS_FATAL ANY
  COMMAND \"${packaging}/manual-pages\" \"$<TARGET_FILE:trama-cli>\" \"${manual}\")")
install(FILES ${manual}/trama-cli.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

if(TARGET trama)
  install(TARGETS trama)
  install(FILES ${packaging}/trama.desktop DESTINATION ${data}/applications)
  install(FILES ${packaging}/trama.xml DESTINATION ${data}/mime/packages)
  install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/trama.svg
    DESTINATION ${data}/icons/hicolor/scalable/apps)
  install(FILES ${manual}/trama.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()

if(PROJECT_IS_TOP_LEVEL)
  include(${CMAKE_CURRENT_LIST_DIR}/package.cmake)
endif()
