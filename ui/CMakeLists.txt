find_package(QCustomPlotQt6 CONFIG REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
file(GLOB_RECURSE headers CONFIGURE_DEPENDS *.h)
# AUTOMOC would have moc parse Qt's own headers for each of ours, which takes a minute and changes nothing.
qt_wrap_cpp(meta_objects ${headers} OPTIONS --no-notes)
set_source_files_properties(${meta_objects} PROPERTIES UNITY_GROUP meta_objects)
add_library(scorewright_ui STATIC ${sources} ${meta_objects})
target_link_libraries(scorewright_ui
  PUBLIC scorewright_sources Qt6::Widgets
  PRIVATE Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
optimise_for_build_time(scorewright_ui -Og)
compile_by_folder(scorewright_ui 2 ${sources})
target_precompile_headers(scorewright_ui PRIVATE <QtWidgets>)

set(resource_root ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE resources CONFIGURE_DEPENDS ${resource_root}/*.svg ${resource_root}/*.qss)
qt_add_resources(scorewright_ui resources PREFIX / BASE ${resource_root} FILES ${resources}
  OPTIONS --compress-algo zlib)

file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(scorewright_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual} OPTIONS --compress-algo zlib)

file(GLOB phrase_books CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_translation(compiled_phrase_books ${phrase_books} OPTIONS -silent)
qt_add_resources(scorewright_ui translations
  PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled_phrase_books})
