# Each folder with *_test.cpp files is one Catch2 program, build/tests/test-FOLDER.
find_package(Catch2 REQUIRED)

# Catch2's macros take long to optimise, and the work is done inside the library.
add_compile_options(-O1)
set(selection "")
if(SHEAF_SANITIZE STREQUAL address)
  # Checking the brute-force oracles too would take longer than all the rest.
  add_compile_options(-fno-sanitize=all -g0)
  set(selection ~[capped])
elseif(SHEAF_SANITIZE STREQUAL thread)
  set(selection [threads])
endif()

sheaf_sources(sources support)
add_library(test-support STATIC ${sources})
target_include_directories(test-support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test-support PUBLIC sheaf Catch2::Catch2)
target_compile_definitions(test-support PRIVATE SHEAF_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                SHEAF_SANITIZED=$<BOOL:${SHEAF_SANITIZE}>)

function(sheaf_test_program folder)
  cmake_path(GET folder FILENAME name)
  sheaf_sources(sources ${folder})
  if(SHEAF_SANITIZE STREQUAL thread)
    foreach(source IN LISTS sources)
      file(STRINGS ${source} tagged REGEX "\\[threads\\]")
      if(source MATCHES "_test.cpp$" AND NOT tagged)
        list(REMOVE_ITEM sources ${source})
      endif()
    endforeach()
  endif()
  # The system tests are about packages and scripts.
  if(NOT sources MATCHES "_test.cpp" OR (SHEAF_SANITIZE AND name STREQUAL system))
    return()
  endif()
  add_executable(test-${name} ${sources})
  set_target_properties(test-${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  target_link_libraries(test-${name} PRIVATE test-support Catch2::Catch2WithMain)
  add_test(NAME ${name} COMMAND test-${name} -w NoTests --min-duration 2 ${selection})
endfunction()

file(GLOB cases CONFIGURE_DEPENDS */*_test.cpp)
list(TRANSFORM cases REPLACE "/[^/]*$" "" OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
foreach(folder IN LISTS folders)
  sheaf_test_program(${folder})
endforeach()

# It brings its own operator new. ThreadSanitizer's would clash with that, and only the driver for C omits it.
if(SHEAF_SANITIZE STREQUAL thread)
  target_link_options(test-faults PRIVATE --driver-mode=gcc)
  target_link_libraries(test-faults PRIVATE stdc++ m)
endif()
