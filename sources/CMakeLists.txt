# Databases and the built-in examples. They need Qt, but no display.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(scorewright_sources STATIC ${sources})
target_link_libraries(scorewright_sources PUBLIC scorewright_core PRIVATE Qt6::Core Qt6::Sql)
optimise_for_build_time(scorewright_sources -Og)
compile_by_folder(scorewright_sources 1 ${sources})

set(resource_root ${PROJECT_SOURCE_DIR}/resources)
file(GLOB examples CONFIGURE_DEPENDS ${resource_root}/examples/*.csv)
qt_add_resources(scorewright_sources examples PREFIX / BASE ${resource_root} FILES ${examples} OPTIONS --compress-algo zlib)
