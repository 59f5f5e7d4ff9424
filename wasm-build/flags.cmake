# How everything is compiled for WebAssembly.
option(TARDY_SIMD "Use WebAssembly SIMD. The benchmark turns it off to compare." ON)

add_compile_options(-Os -fexceptions "-fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=")
add_compile_options(-mnontrapping-fptoint -msign-ext)
if(TARDY_SIMD)
  add_compile_options(-msimd128)
endif()
