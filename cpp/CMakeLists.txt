file(GLOB_RECURSE sources CONFIGURE_DEPENDS tardy/*.cpp)
add_library(tardy STATIC ${sources})
add_library(tardy::tardy ALIAS tardy)
target_compile_features(tardy PUBLIC cxx_std_20)
target_include_directories(tardy PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<INSTALL_INTERFACE:include>)

file(GLOB_RECURSE entries CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} tardy/solvers/*.hpp)
foreach(entry ${entries})
  get_filename_component(name ${entry} NAME_WE)
  set_property(SOURCE tardy/solvers/catalogue.cpp APPEND PROPERTY COMPILE_DEFINITIONS "HAS_${name}=\"${entry}\"")
endforeach()

include(FindGlpk.cmake)
target_link_libraries(tardy PRIVATE tardy::glpk)

if(EMSCRIPTEN)
  # Not for the bindings: with it, the thread-local data of Embind would need atomics.
  target_compile_options(tardy PRIVATE -mbulk-memory)
  # Everything else is built for size, since the page loads it before its first answer.
  list(FILTER sources INCLUDE REGEX "_kernel\\.cpp$")
  set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS -O3)
endif()
