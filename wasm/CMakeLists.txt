add_executable(core)
# The bindings only copy fields: size matters there, and speed does not.
osculate_add_units(core ".")
osculate_set_options(core)
target_link_libraries(core PRIVATE osculate::core embind)
target_include_directories(core PRIVATE ../core)
set_target_properties(core PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

# The default stack would overflow into the constant tables in silence; placed first, it traps.
target_link_options(core PRIVATE
  $<IF:$<BOOL:${OSCULATE_QUICK_LINK}>,-O1,-O3> -msimd128 -fwasm-exceptions -Wno-version-check --no-entry
  -sMODULARIZE -sEXPORT_ES6 -sDYNAMIC_EXECUTION=0 -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0 -sENVIRONMENT=web,worker
  -sINCOMING_MODULE_JS_API=instantiateWasm -sSTACK_SIZE=1MB -Wl,--stack-first "SHELL:--emit-tsd core.d.ts")
