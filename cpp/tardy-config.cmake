# Gives find_package(tardy) the target tardy::tardy.
include(${CMAKE_CURRENT_LIST_DIR}/FindGlpk.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/tardy-targets.cmake)
