# libsheaf: every folder of lib/ and formats/, compiled apart and linked into one shared library.

# Headers are spelled "sheaf/core/model.hpp" inside the tree and outside it alike.
set(include_root ${PROJECT_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${include_root}/sheaf)
file(GLOB entries CONFIGURE_DEPENDS LIST_DIRECTORIES true ${CMAKE_CURRENT_SOURCE_DIR}/*)
foreach(entry IN LISTS entries ITEMS ${PROJECT_SOURCE_DIR}/formats)
  if(IS_DIRECTORY ${entry})
    cmake_path(GET entry FILENAME name)
    file(CREATE_LINK ${entry} ${include_root}/sheaf/${name} SYMBOLIC)
  endif()
endforeach()

add_library(sheaf SHARED)
set_target_properties(sheaf PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(sheaf PUBLIC $<BUILD_INTERFACE:${include_root}>)
target_compile_features(sheaf INTERFACE cxx_std_20)
# The public headers need GMP, and not fmt.
target_link_libraries(sheaf PUBLIC $<BUILD_INTERFACE:fmt::fmt> ${GMPXX_LIBRARY} ${GMP_LIBRARY}
                            PRIVATE ${GLPK_LIBRARY} ${UTF8PROC_LIBRARY} ZLIB::ZLIB Threads::Threads)
set(version_script ${CMAKE_CURRENT_SOURCE_DIR}/libsheaf.map)
target_link_options(sheaf PRIVATE LINKER:-Bsymbolic-functions LINKER:--version-script=${version_script})
if(NOT SHEAF_SANITIZE)  # its run time is in the program
  target_link_options(sheaf PRIVATE LINKER:--no-undefined)
endif()
set_property(TARGET sheaf PROPERTY LINK_DEPENDS ${version_script})

install(TARGETS sheaf EXPORT Sheaf INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
configure_file(install_headers.cmake.in install_headers.cmake @ONLY)
install(SCRIPT ${CMAKE_CURRENT_BINARY_DIR}/install_headers.cmake)

file(GLOB_RECURSE all_sources CONFIGURE_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/*.cpp ${PROJECT_SOURCE_DIR}/formats/*.cpp)
list(TRANSFORM all_sources REPLACE "/[^/]*$" "" OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
foreach(folder IN LISTS folders)
  file(RELATIVE_PATH part ${PROJECT_SOURCE_DIR} ${folder})
  string(MAKE_C_IDENTIFIER ${part} part)
  sheaf_sources(sources ${folder})
  add_library(${part} OBJECT ${sources})
  target_include_directories(${part} PRIVATE ${include_root})
  target_link_libraries(${part} PRIVATE fmt::fmt)
  target_link_libraries(sheaf PRIVATE ${part})
endforeach()
target_include_directories(lib_equipment SYSTEM PRIVATE ${LEMON_INCLUDE_DIR})
target_link_libraries(formats_equipment PRIVATE tomlplusplus::tomlplusplus)

# The LP engines' kernels are built for each instruction set, and one build is chosen at run time.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  set_source_files_properties(lp/dense/kernels_avx2.cpp lp/gradient/kernels_avx2.cpp PROPERTIES COMPILE_OPTIONS -mavx2)
  set_source_files_properties(lp/dense/kernels_avx512.cpp PROPERTIES COMPILE_OPTIONS -mavx512f)
endif()
