# Compiler settings shared by every target.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

find_program(MOLD ld.mold)
if(MOLD AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
  add_link_options(-fuse-ld=mold)
endif()

find_program(CCACHE ccache)
if(CCACHE)
  # The sloppiness lets ccache work with precompiled headers, and its depend mode saves a pass of the preprocessor.
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros CCACHE_DEPEND=1
                                  ${CCACHE})
endif()

if(MSVC)
  add_compile_options(/W4 /utf-8 $<$<BOOL:${SCOREWRIGHT_WERROR}>:/WX>)
else()
  # Designated initialisers leave defaults out on purpose. Contraction would make results depend on the processor.
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers -ffp-contract=off
                      $<$<BOOL:${SCOREWRIGHT_WERROR}>:-Werror>)
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 reports this inside std::string's own operators (GCC bug 105329).
  add_compile_options(-Wno-restrict)
endif()

if(SCOREWRIGHT_SANITIZE)
  add_compile_options(-fsanitize=${SCOREWRIGHT_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${SCOREWRIGHT_SANITIZE})
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
endif()

# Compiles the sources of each folder as one unit, so that the headers and templates they share are compiled once.
# Folders deeper than `depth` join their parent. File-local names must be distinct within a unit.
function(compile_by_folder target depth)
  if(NOT SCOREWRIGHT_UNITY)
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  foreach(source ${ARGN})
    file(RELATIVE_PATH relative ${PROJECT_SOURCE_DIR} ${source})
    cmake_path(GET relative PARENT_PATH folder)
    string(REPLACE "/" ";" levels ${folder})
    list(SUBLIST levels 0 ${depth} levels)
    list(JOIN levels _ group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

# For code with no hot loop over a table's rows, where full optimisation would only double the build.
function(optimise_for_build_time target level)
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE $<IF:$<CONFIG:Release>,${level},-O0>)
  endif()
endfunction()

# The linker keeps the first copy that it meets of each template. This makes that the core's optimised one.
function(link_core_first target)
  if(MOLD)
    target_link_options(${target} PRIVATE $<TARGET_FILE:scorewright_core>)
  endif()
endfunction()
