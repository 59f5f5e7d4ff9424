# The library's polynomial product and one on KISS FFT, compiled with the engine's flags.
# KISS names the folder of its source.
cmake_minimum_required(VERSION 3.20)
project(race C CXX)
set(CMAKE_CXX_STANDARD 20)

set(root ${PROJECT_SOURCE_DIR}/../../../..)
include(${root}/wasm-build/flags.cmake)
add_compile_options(-mbulk-memory)

set(library ${root}/cpp/tardy)
set(kernels ${library}/convolution/fourier_kernel.cpp kiss_product.c ${KISS}/kiss_fft.c ${KISS}/kiss_fftr.c)
set_source_files_properties(${kernels} PROPERTIES COMPILE_OPTIONS "-O3;-sINLINING_LIMIT=0")
add_executable(race race.cpp ${kernels}
  ${library}/convolution/bit_set.cpp ${library}/convolution/product.cpp
  ${library}/run/monitor.cpp ${library}/util/text.cpp)
target_include_directories(race PRIVATE ${root}/cpp ${KISS})
# In floats, its default, the large products would not be exact.
target_compile_definitions(race PRIVATE kiss_fft_scalar=double NDEBUG)
get_directory_property(flags COMPILE_OPTIONS)
target_link_options(race PRIVATE
  ${flags} -O2 --no-entry -sMODULARIZE=1 -sEXPORT_ES6=1 -sENVIRONMENT=web,worker
  -sFILESYSTEM=0 -sWASM_BIGINT=1 -sALLOW_MEMORY_GROWTH=1
  -sEXPORTED_FUNCTIONS=_prepare,_by_library,_by_kiss,_products_agree)
set_target_properties(race PROPERTIES OUTPUT_NAME tardy)
