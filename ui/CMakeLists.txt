find_package(QCustomPlotQt6 CONFIG REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(scorewright_ui STATIC ${sources})
set_target_properties(scorewright_ui PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
target_link_libraries(scorewright_ui
  PUBLIC scorewright_core Qt6::Widgets
  PRIVATE Qt6::Sql Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
optimise_for_build_time(scorewright_ui -Og)
target_precompile_headers(scorewright_ui PRIVATE <QtWidgets> <qcustomplot.h>)

set(resource_root ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE resources CONFIGURE_DEPENDS ${resource_root}/*.csv ${resource_root}/*.svg ${resource_root}/*.qss)
qt_add_resources(scorewright_ui resources PREFIX / BASE ${resource_root} FILES ${resources})

file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(scorewright_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

file(GLOB phrase_books CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_translation(compiled_phrase_books ${phrase_books} OPTIONS -silent)
qt_add_resources(scorewright_ui translations
  PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled_phrase_books})
