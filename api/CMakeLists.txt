# The installed library: the core behind one header, with no Qt. It is shared, so that a program needs none of the
# core's development packages.
add_library(scorewright_api SHARED scorewright.cpp)
add_library(Scorewright::core ALIAS scorewright_api)
set_target_properties(scorewright_api PROPERTIES
  OUTPUT_NAME scorewright-core EXPORT_NAME core VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}
  CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON DEFINE_SYMBOL SCOREWRIGHT_BUILDING_API)
target_compile_features(scorewright_api PUBLIC cxx_std_17)
target_sources(scorewright_api PUBLIC FILE_SET HEADERS FILES scorewright/scorewright.h)
target_link_libraries(scorewright_api PRIVATE scorewright_core)
optimise_for_build_time(scorewright_api -Og)
target_link_options(scorewright_api PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL>)
