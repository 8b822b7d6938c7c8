find_package(CLI11 CONFIG REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(scorewright_commands STATIC ${sources})
target_link_libraries(scorewright_commands PUBLIC scorewright_ui PRIVATE CLI11::CLI11)
optimise_for_build_time(scorewright_commands -Og)
compile_by_folder(scorewright_commands 1 ${sources})

add_executable(scorewright main.cpp)
target_link_libraries(scorewright PRIVATE scorewright_commands)
link_core_first(scorewright)
