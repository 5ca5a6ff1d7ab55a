# Each folder with *_test.cpp files is one Catch2 program, build/tests/test-FOLDER.
find_package(Catch2 REQUIRED)

sheaf_sources(sources support)
add_library(test-support STATIC ${sources})
target_compile_options(test-support PRIVATE -O1)
target_include_directories(test-support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test-support PUBLIC sheaf Catch2::Catch2)
target_compile_definitions(test-support PRIVATE SHEAF_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

file(GLOB cases CONFIGURE_DEPENDS */*_test.cpp)
list(TRANSFORM cases REPLACE "/[^/]*$" "" OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
foreach(folder IN LISTS folders)
  cmake_path(GET folder FILENAME name)
  sheaf_sources(sources ${folder})
  add_executable(test-${name} ${sources})
  set_target_properties(test-${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  # Catch2's macros take long to optimise, and the work is done inside the library.
  target_compile_options(test-${name} PRIVATE -O1)
  target_link_libraries(test-${name} PRIVATE test-support Catch2::Catch2WithMain)
  add_test(NAME ${name} COMMAND test-${name} -w NoTests)
endforeach()
