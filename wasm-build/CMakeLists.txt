# The engine: the library behind its Embind bindings, as tardy.js and one whole tardy.wasm.
file(GLOB sources CONFIGURE_DEPENDS bindings/*.cpp)
add_executable(engine ${sources})
set_source_files_properties(bindings/convert.cpp PROPERTIES COMPILE_OPTIONS -Os)
set_target_properties(engine PROPERTIES OUTPUT_NAME tardy)
target_link_libraries(engine PRIVATE tardy)
target_link_options(engine PRIVATE
  -Os --bind
  --profiling-funcs # tasks/split.js picks functions by name, and then drops the names.
  -sMODULARIZE=1 -sEXPORT_ES6=1 -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sWASM_BIGINT=1
  -sDYNAMIC_EXECUTION=0 # The site's Content-Security-Policy allows no eval.
  -sALLOW_MEMORY_GROWTH=1 -sMAXIMUM_MEMORY=2GB -sINITIAL_MEMORY=32MB -sTOTAL_STACK=8MB)
