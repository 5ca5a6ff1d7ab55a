find_package(CLI11 REQUIRED)

# What the commands share: options, the run loop, signals and output.
sheaf_sources(sources common)
add_library(sheaf-tools STATIC ${sources})
target_include_directories(sheaf-tools PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(sheaf-tools PUBLIC sheaf tomlplusplus::tomlplusplus PRIVATE CLI11::CLI11)
target_compile_definitions(sheaf-tools PRIVATE SHEAF_VERSION="${PROJECT_VERSION}")
# No time is spent here, and CLI11 takes twice as long to compile at -O2.
target_compile_options(sheaf-tools PRIVATE -O1)

# Each folder with a main.cpp is a command of the same name.
add_custom_target(commands)
file(GLOB mains CONFIGURE_DEPENDS */main.cpp)
foreach(main IN LISTS mains)
  cmake_path(GET main PARENT_PATH folder)
  cmake_path(GET folder FILENAME command)
  sheaf_sources(sources ${folder})
  add_executable(${command} ${sources})
  target_link_libraries(${command} PRIVATE sheaf-tools)
  add_dependencies(commands ${command})
endforeach()
