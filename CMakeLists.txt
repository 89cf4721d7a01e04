cmake_minimum_required(VERSION 3.25)
project(osculate VERSION 1.0.0 LANGUAGES CXX)

option(OSCULATE_BUILD_TESTS "Build the Catch2 tests" OFF)
option(OSCULATE_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(OSCULATE_QUICK_LINK "Link the WebAssembly without optimising it" OFF)
set(OSCULATE_DEPENDENCY_PREFIX "" CACHE PATH "Where to look first for Eigen, Boost and Catch2")
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

include(cmake/Dependencies.cmake)
include(cmake/Sources.cmake)

add_subdirectory(core)
if(EMSCRIPTEN)
  add_subdirectory(wasm)
endif()
if(OSCULATE_BUILD_TESTS)
  add_subdirectory(tests/core)
endif()
