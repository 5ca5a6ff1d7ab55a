find_package(CLI11 REQUIRED)

# What the commands share: options, the run loop, signals and output.
sheaf_sources(sources common)
add_library(sheaf-tools STATIC ${sources})
target_include_directories(sheaf-tools PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(sheaf-tools PUBLIC sheaf tomlplusplus::tomlplusplus PRIVATE CLI11::CLI11)
target_compile_definitions(sheaf-tools PRIVATE SHEAF_VERSION="${PROJECT_VERSION}")
# No time is spent here, and CLI11 takes twice as long to compile at -O2.
target_compile_options(sheaf-tools PRIVATE -O1)

# The commands look for libsheaf beside themselves, in the build tree and wherever they are installed.
file(RELATIVE_PATH installed_library ${CMAKE_INSTALL_PREFIX}/bin ${CMAKE_INSTALL_FULL_LIBDIR})
set(library_paths $ORIGIN/${installed_library} $ORIGIN/../lib)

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
  set_target_properties(${command} PROPERTIES INSTALL_RPATH "${library_paths}" BUILD_WITH_INSTALL_RPATH ON)
  install(TARGETS ${command} DESTINATION bin)
  list(APPEND command_names ${command})
endforeach()

# A script finds its parts from its own place, so the build tree is laid out like an installation.
function(sheaf_script source folder)
  cmake_path(GET source FILENAME name)
  configure_file(${source} ${PROJECT_BINARY_DIR}/${folder}/${name} COPYONLY)
  install(FILES ${source} DESTINATION ${folder} PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ ${ARGN})
endfunction()

set(executable OWNER_EXECUTE GROUP_EXECUTE WORLD_EXECUTE)
foreach(command sheaf-parallel sheaf-slurm)
  sheaf_script(jobs/${command} bin ${executable})
  list(APPEND command_names ${command})
endforeach()
sheaf_script(jobs/jobs.sh share/sheaf/jobs)
sheaf_script(jobs/task share/sheaf/jobs ${executable})
sheaf_script(completion/candidates share/sheaf/completion ${executable})
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/formats/examples ${PROJECT_BINARY_DIR}/share/sheaf/examples SYMBOLIC)

foreach(command IN LISTS command_names)
  install(FILES completion/sheaf.bash DESTINATION share/bash-completion/completions RENAME ${command})
endforeach()
list(JOIN command_names " " command_words)
configure_file(completion/sheaf.zsh.in _sheaf @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/_sheaf DESTINATION share/zsh/site-functions)

# Only for the linters: the tests build it against an installation.
add_executable(stable-set EXCLUDE_FROM_ALL example/stable_set.cpp)
target_link_libraries(stable-set PRIVATE sheaf)
