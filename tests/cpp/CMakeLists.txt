find_package(GTest REQUIRED)
find_package(nlohmann_json REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(tardy_tests ${sources})
target_include_directories(tardy_tests PRIVATE .)
target_link_libraries(tardy_tests PRIVATE
  tardy tardy::glpk GTest::gtest_main nlohmann_json::nlohmann_json)
set_source_files_properties(support/cases.cpp PROPERTIES
  COMPILE_DEFINITIONS CASES_FOLDER="${PROJECT_SOURCE_DIR}/tests/cases")
# The tests' own code is slow to optimise and has little to gain from it.
list(FILTER sources INCLUDE REGEX "(_test|cases)\\.cpp$")
set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS -O0)
set_target_properties(tardy_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_test(NAME tardy_tests COMMAND tardy_tests)
