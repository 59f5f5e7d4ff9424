file(GLOB_RECURSE sources CONFIGURE_DEPENDS tardy/*.cpp)
add_library(tardy STATIC ${sources})
add_library(tardy::tardy ALIAS tardy)
target_compile_features(tardy PUBLIC cxx_std_20)
target_include_directories(tardy PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<INSTALL_INTERFACE:include>)

include(FindGlpk.cmake)
target_link_libraries(tardy PRIVATE tardy::glpk)

if(EMSCRIPTEN)
  # Not for the bindings: with it, the thread-local data of Embind would need atomics.
  target_compile_options(tardy PRIVATE -mbulk-memory)
  # The page loads all of it before its first answer, so only what is hot is built for speed.
  set(every_solve ${sources})
  list(FILTER every_solve INCLUDE REGEX "/tardy/(model/.*|solvers/auto/simplify)\\.cpp$")
  set_source_files_properties(${every_solve} PROPERTIES COMPILE_OPTIONS -Os)
  list(FILTER sources INCLUDE REGEX "_kernel\\.cpp$")
  set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS -O3)
endif()

if(NOT EMSCRIPTEN)
  include(GNUInstallDirs)
  include(CMakePackageConfigHelpers)
  # Only these headers are public. Programs written against them keep working in later releases.
  foreach(header solve model/error model/instance model/mirror model/schedule reductions/reduction run/options)
    get_filename_component(folder tardy/${header} DIRECTORY)
    install(FILES tardy/${header}.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/${folder})
  endforeach()
  set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/tardy)
  write_basic_package_version_file(tardy-config-version.cmake COMPATIBILITY AnyNewerVersion)
  install(TARGETS tardy EXPORT tardy-targets)
  install(EXPORT tardy-targets NAMESPACE tardy:: DESTINATION ${config_folder})
  install(FILES tardy-config.cmake FindGlpk.cmake ${CMAKE_CURRENT_BINARY_DIR}/tardy-config-version.cmake
    DESTINATION ${config_folder})
endif()
