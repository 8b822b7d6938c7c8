# What `cmake --install` and `cpack` give.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(TARGETS scorewright)
install(TARGETS scorewright_api EXPORT Scorewright FILE_SET HEADERS)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Scorewright)
install(EXPORT Scorewright NAMESPACE Scorewright:: FILE ScorewrightConfig.cmake DESTINATION ${package_folder})
write_basic_package_version_file(ScorewrightConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/ScorewrightConfigVersion.cmake DESTINATION ${package_folder})

set(doc_folder ${CMAKE_INSTALL_DATAROOTDIR}/doc/scorewright)
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${doc_folder})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${doc_folder} PATTERN take-screenshots EXCLUDE)

if(UNIX AND NOT APPLE)
  set(share ${CMAKE_INSTALL_DATAROOTDIR})
  install(FILES linux/scorewright.desktop DESTINATION ${share}/applications)
  install(FILES linux/scorewright.xml DESTINATION ${share}/mime/packages)
  install(FILES linux/org.scorewright.scorewright.metainfo.xml DESTINATION ${share}/metainfo)
  install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/scorewright.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
  install(FILES ${PROJECT_SOURCE_DIR}/docs/notices.md DESTINATION ${doc_folder} RENAME copyright)
endif()

if(UNIX)
  # The program writes these from its own declarations, so they cannot fall behind.
  add_custom_command(OUTPUT scorewright.1 scorewright.bash DEPENDS scorewright
    COMMAND scorewright reference --as man -o scorewright.1
    COMMAND scorewright reference --as bash -o scorewright.bash)
  add_custom_target(reference ALL DEPENDS scorewright.1 scorewright.bash)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/scorewright.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/scorewright.bash
          DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/bash-completion/completions RENAME scorewright)
endif()

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_NAME scorewright)
set(CPACK_PACKAGE_VENDOR "The Scorewright developers")
set(CPACK_PACKAGE_CONTACT "The Scorewright developers")
set(CPACK_PACKAGE_DESCRIPTION "Bins, scorecards, PD calibration, master scales, validation, prices, reserves and
capital, in a window and on the command line.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
# What is loaded while the program runs, and so escapes the search for libraries.
file(STRINGS debian-packages.txt loaded REGEX "^run ")
list(TRANSFORM loaded REPLACE "^run " "")
string(REGEX REPLACE "[ ;]" ", " CPACK_DEBIAN_PACKAGE_DEPENDS "${loaded}")
include(CPack)
