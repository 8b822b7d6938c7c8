cmake_minimum_required(VERSION 3.25)
project(ScorewrightExample LANGUAGES CXX)

find_package(Scorewright 1.0 REQUIRED)
add_executable(example example.cpp)
target_link_libraries(example PRIVATE Scorewright::core)
