# How everything is compiled for WebAssembly.
option(TARDY_SIMD "Use WebAssembly SIMD. The benchmark turns it off to compare." ON)

# Native exceptions are smaller than Emscripten's own, and keep calls out of JavaScript.
add_compile_options(-fwasm-exceptions -sSUPPORT_LONGJMP=wasm)
add_link_options(-fwasm-exceptions -sSUPPORT_LONGJMP=wasm)
# With -Oz alone Emscripten 3.1 inlines nothing, even in a file that then asks for -O3.
add_compile_options(-Oz -sINLINING_LIMIT=0)
add_compile_options(-mnontrapping-fptoint -msign-ext "-fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=")
if(TARDY_SIMD)
  add_compile_options(-msimd128)
endif()
