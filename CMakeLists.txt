cmake_minimum_required(VERSION 3.25)
project(Scorewright VERSION 1.0.0 DESCRIPTION "A workbench for credit risk models" LANGUAGES C CXX)

option(SCOREWRIGHT_WERROR "Treat compiler warnings as errors" ON)
set(SCOREWRIGHT_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

include(cmake/Toolchain.cmake)
include(CTest)

add_subdirectory(core)
find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg PrintSupport)
add_subdirectory(ui)
add_subdirectory(app)
if(BUILD_TESTING)
  add_subdirectory(tests)
endif()
