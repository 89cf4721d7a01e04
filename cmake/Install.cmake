# What other projects get: `osculate::core`, by find_package or by FetchContent, and one header for everything.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(headers "${PROJECT_SOURCE_DIR}/core/include")
set(umbrella "${PROJECT_BINARY_DIR}/include")
file(GLOB includes CONFIGURE_DEPENDS RELATIVE "${headers}" "${headers}/osculate/*.hpp")
list(TRANSFORM includes REPLACE ".+" "#include \"\\0\"\n")
list(JOIN includes "" includes)
file(CONFIGURE OUTPUT "${umbrella}/osculate/osculate.hpp" CONTENT "#pragma once\n\n@includes@" @ONLY)
target_include_directories(osculate_core INTERFACE "$<BUILD_INTERFACE:${umbrella}>")

option(OSCULATE_INSTALL "Install the library, its headers and its CMake package" ${PROJECT_IS_TOP_LEVEL})
if(NOT OSCULATE_INSTALL)
  return()
endif()

set(package "${CMAKE_INSTALL_LIBDIR}/cmake/osculate")
set_target_properties(osculate_core PROPERTIES EXPORT_NAME core)
install(TARGETS osculate_core EXPORT osculate INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY "${headers}/" "${umbrella}/" TYPE INCLUDE)
install(FILES "${PROJECT_SOURCE_DIR}/LICENSE" "${PROJECT_SOURCE_DIR}/docs/licences.md"
        DESTINATION "${CMAKE_INSTALL_DATAROOTDIR}/doc/osculate")

# The library has no dependency left to find, so its exported target is the whole package.
install(EXPORT osculate NAMESPACE osculate:: FILE osculateConfig.cmake DESTINATION "${package}")
# A later release keeps every earlier interface.
write_basic_package_version_file("${PROJECT_BINARY_DIR}/osculateConfigVersion.cmake" COMPATIBILITY AnyNewerVersion)
install(FILES "${PROJECT_BINARY_DIR}/osculateConfigVersion.cmake" DESTINATION "${package}")
