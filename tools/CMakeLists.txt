# Each folder with a main.cpp is a command of the same name.
file(GLOB mains CONFIGURE_DEPENDS */main.cpp)
foreach(main IN LISTS mains)
  cmake_path(GET main PARENT_PATH folder)
  cmake_path(GET folder FILENAME command)
  sheaf_sources(sources ${folder})
  add_executable(${command} ${sources})
  target_link_libraries(${command} PRIVATE sheaf)
endforeach()
