find_package(GTest CONFIG REQUIRED)
find_package(rapidcheck CONFIG REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(XLSXWRITER REQUIRED IMPORTED_TARGET xlsxwriter)
pkg_check_modules(HIGHWAY REQUIRED IMPORTED_TARGET libhwy)
include(GoogleTest)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support})
optimise_for_build_time(test_support -Og)
target_compile_definitions(test_support PRIVATE SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
target_link_libraries(test_support PUBLIC scorewright_core GTest::gmock)

function(add_suite folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${folder}_tests ${sources})
  target_link_libraries(${folder}_tests PRIVATE test_support ${ARGN})
  optimise_for_build_time(${folder}_tests -O0)
  compile_by_folder(${folder}_tests 2 ${sources})
  target_precompile_headers(${folder}_tests PRIVATE <gmock/gmock.h>)
  gtest_discover_tests(${folder}_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 TEST_PREFIX "${folder}."
                       PROPERTIES ENVIRONMENT "RC_PARAMS=seed=1")
endfunction()

add_suite(core GTest::gtest_main rapidcheck ZLIB::ZLIB PkgConfig::XLSXWRITER PkgConfig::HIGHWAY ${READSTAT})
target_sources(core_tests PRIVATE fuzz/targets.cpp fuzz/entry.cpp)
set_source_files_properties(fuzz/entry.cpp PROPERTIES COMPILE_DEFINITIONS FUZZ_TARGET=formula SKIP_PRECOMPILE_HEADERS ON)
add_suite(app GTest::gtest_main scorewright_commands Scorewright::core Qt6::Sql)
add_suite(ui scorewright_ui Qt6::Test)
target_precompile_headers(ui_tests PRIVATE <QtWidgets> <QTest>)

# The example is built here only for the linters. Its test builds it against the installed package.
add_executable(library_example package/example/example.cpp)
target_link_libraries(library_example PRIVATE Scorewright::core)
add_test(NAME package.Installed
         COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/package/installed ${PROJECT_BINARY_DIR} ${SCOREWRIGHT_SANITIZE})
add_test(NAME layers.Includes COMMAND python3 ${CMAKE_CURRENT_SOURCE_DIR}/layers.py)
add_test(NAME docs.Commands COMMAND python3 ${CMAKE_CURRENT_SOURCE_DIR}/docs/run_commands.py $<TARGET_FILE:scorewright>)
# The longest test starts first, so that it does not run alone at the end.
set_tests_properties(docs.Commands PROPERTIES COST 60)

# For tests/benchmarks/run. CTest does not run them.
add_executable(make_table benchmarks/make_table.cpp)
target_link_libraries(make_table PRIVATE scorewright_core)
add_executable(portfolio_benchmark benchmarks/portfolio.cpp)
target_link_libraries(portfolio_benchmark PRIVATE scorewright_core)
optimise_for_build_time(portfolio_benchmark -Og)
add_executable(window_benchmark benchmarks/window.cpp ui/workbench.cpp ui/main.cpp)
target_link_libraries(window_benchmark PRIVATE test_support scorewright_ui Qt6::Test)
optimise_for_build_time(window_benchmark -O0)
set_target_properties(window_benchmark PROPERTIES UNITY_BUILD ${SCOREWRIGHT_UNITY})
