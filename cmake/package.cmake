# The Debian package that `cpack` makes.
set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR OFF)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_NAME trama)
set(CPACK_PACKAGE_CONTACT "Trama maintainers <maintainers@trama.invalid>")
set(CPACK_INSTALL_CMAKE_PROJECTS ${PROJECT_BINARY_DIR} Trama programs /)
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
  OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
"Trama turns the outline of a lake, bay, river or airfoil into a structured grid
whose cells are all convex, and writes it for Gmsh, VTK, CGNS, OpenFOAM,
Delft3D, ROMS and other programs.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, gmsh, paraview")
if(TARGET trama)
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, qt6-wayland")
endif()

if(TARGET trama_python)
  get_target_property(python trama_python TRAMA_PYTHON_VERSION)
  list(POP_FRONT python major minor)
  math(EXPR next "${minor} + 1")
  set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "python3 (>= ${major}.${minor}~)" "python3 (<< ${major}.${next})" python3-numpy)
  string(APPEND CPACK_DEBIAN_PACKAGE_SUGGESTS ", python3-matplotlib, python3-xarray")
endif()

get_target_property(CPACK_TRAMA_LOADED_LIBRARIES trama_core TRAMA_LOADED_LIBRARIES)
set(CPACK_PROJECT_CONFIG_FILE ${CMAKE_CURRENT_LIST_DIR}/package_dependencies.cmake)
include(CPack)
