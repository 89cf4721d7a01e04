# Eigen and Boost are needed only as headers, and only while the library itself compiles.
include(FetchContent)

# Sets `variable` to the folder that holds `header`: an installed one, or else one unpacked from `url`.
function(osculate_find_headers variable name header url)
  find_path(${variable} ${header} HINTS "${OSCULATE_DEPENDENCY_PREFIX}/include" PATH_SUFFIXES eigen3
            NO_CMAKE_FIND_ROOT_PATH)
  if(NOT ${variable})
    FetchContent_Declare(${name} URL ${url} SOURCE_SUBDIR headers-only)
    FetchContent_MakeAvailable(${name})
    set(${variable} "${${name}_SOURCE_DIR}" CACHE PATH "" FORCE)
  endif()
endfunction()

osculate_find_headers(OSCULATE_EIGEN_HEADERS eigen Eigen/Core
                      https://gitlab.com/libeigen/eigen/-/archive/5.0.1/eigen-5.0.1.tar.gz)
osculate_find_headers(OSCULATE_BOOST_HEADERS boost boost/math/tools/toms748_solve.hpp
                      https://archives.boost.io/release/1.88.0/source/boost_1_88_0.tar.bz2)

# Boost's folder may also hold the host's C library, whose headers must not shadow Emscripten's.
set(OSCULATE_BOOST_ALONE "${PROJECT_BINARY_DIR}/boost-headers")
file(MAKE_DIRECTORY "${OSCULATE_BOOST_ALONE}")
file(CREATE_LINK "${OSCULATE_BOOST_HEADERS}/boost" "${OSCULATE_BOOST_ALONE}/boost" SYMBOLIC)
