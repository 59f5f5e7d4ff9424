# Builds the GLPK source in the folder GLPK, without its autotools.
cmake_minimum_required(VERSION 3.20)
project(glpk C)

file(GLOB_RECURSE sources ${GLPK}/src/*.c)
list(FILTER sources EXCLUDE REGEX "proxy/main\\.c$")
add_library(glpk STATIC ${sources})
target_compile_options(glpk PRIVATE -Os -w "-fmacro-prefix-map=${GLPK}/src/=")
foreach(folder . amd api bflib colamd draft env intopt minisat misc mpl npp proxy simplex zlib)
  target_include_directories(glpk PRIVATE ${GLPK}/src/${folder})
endforeach()
