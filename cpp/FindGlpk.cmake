# Defines tardy::glpk. Set GLPK_INCLUDE_DIR and GLPK_LIBRARY to use a GLPK of your own.
if(NOT TARGET tardy::glpk)
  find_path(GLPK_INCLUDE_DIR glpk.h)
  find_library(GLPK_LIBRARY glpk)
  if(NOT GLPK_INCLUDE_DIR OR NOT GLPK_LIBRARY)
    message(FATAL_ERROR "GLPK was not found. Install it (libglpk-dev on Debian).")
  endif()
  add_library(tardy::glpk UNKNOWN IMPORTED GLOBAL)
  set_target_properties(tardy::glpk PROPERTIES
    IMPORTED_LOCATION ${GLPK_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES ${GLPK_INCLUDE_DIR})
endif()
