# Builds against an installed Sheaf:  cmake -S . -B build && cmake --build build
cmake_minimum_required(VERSION 3.25)
project(StableSet LANGUAGES CXX)

find_package(Sheaf 0.1 REQUIRED)
add_executable(stable-set stable_set.cpp)
target_link_libraries(stable-set PRIVATE Sheaf::sheaf)
