# How every target of the project is compiled.

# Adds each .cpp file below the current folder, joined into so many `units`: Eigen's headers cost more than our code
# does. Any two files may thus meet in one unit, so names in anonymous namespaces must differ throughout a target.
function(osculate_add_sources target units)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  list(LENGTH sources count)
  math(EXPR files_per_unit "(${count} + ${units} - 1) / ${units}")
  target_sources(${target} PRIVATE ${sources})
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE ${files_per_unit} CXX_EXTENSIONS OFF)
  target_include_directories(${target} SYSTEM PRIVATE "${OSCULATE_EIGEN_HEADERS}" "${OSCULATE_BOOST_ALONE}")
  target_compile_features(${target} PUBLIC cxx_std_20)

  # No fused multiply-add, so that native and WebAssembly arithmetic round alike.
  target_compile_options(${target} PRIVATE -ffp-contract=off -Wall -Wextra -Wno-missing-field-initializers)
  # GCC takes a file that is joined into a unit for a header, and so objects to its anonymous namespaces.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  if(EMSCRIPTEN)
    target_compile_options(${target} PRIVATE -msimd128 -fwasm-exceptions -Wno-version-check)
  endif()
  if(OSCULATE_SANITIZE)
    set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
    target_compile_options(${target} PRIVATE -O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS ${sanitizers})
    target_link_options(${target} PUBLIC ${sanitizers})
  endif()
endfunction()

# Makes each table in `folder` a string literal, less its comments: `#include "data/egm96.txt.inc"`.
# As text the tables compress to about half of what their doubles would.
function(osculate_embed_tables target folder)
  file(GLOB tables CONFIGURE_DEPENDS "${folder}/*.txt" "${folder}/*.csv")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${tables})
  foreach(table IN LISTS tables)
    cmake_path(GET table FILENAME name)
    file(READ "${table}" text)
    string(REGEX REPLACE "#[^\n]*\n" "" text "${text}")
    file(CONFIGURE OUTPUT "${CMAKE_CURRENT_BINARY_DIR}/generated/data/${name}.inc" CONTENT "R\"(@text@)\"\n" @ONLY)
  endforeach()
  target_include_directories(${target} PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/generated")
endfunction()
