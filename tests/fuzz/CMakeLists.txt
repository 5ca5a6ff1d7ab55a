# The libFuzzer targets, as one program. It links only in the tree of tests/fuzz/run, which is built by
# clang with coverage and sanitizers; any other tree has it for the linters.

find_package(CLI11 REQUIRED)

# What the parsers need from folders that are otherwise solvers or commands.
set(parts
    lib/branching/learned/features.cpp
    lib/equipment/instance.cpp
    lib/equipment/summary.cpp
    lib/network/instance.cpp
    tools/common/command.cpp
    tools/common/command_line.cpp
    tools/common/config_file.cpp
    tools/common/interrupts.cpp
    tools/common/load_options.cpp
    tools/common/memory_reserve.cpp
    tools/common/options.cpp
    tools/common/output.cpp
    tools/sheaf-cbc/files.cpp
    tools/sheaf-cbc/words.cpp
    tools/sheaf-report/records.cpp
    tools/sheaf-report/shard_result.cpp
    training/sample_file.cpp
    training/samples.cpp
    training/trained_model.cpp)
list(TRANSFORM parts PREPEND ${PROJECT_SOURCE_DIR}/)
add_library(fuzz-parts OBJECT ${parts})
set_target_properties(fuzz-parts PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
target_include_directories(fuzz-parts PUBLIC ${PROJECT_BINARY_DIR}/include ${PROJECT_SOURCE_DIR}
                                             ${PROJECT_SOURCE_DIR}/tools ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(fuzz-parts PUBLIC fmt::fmt tomlplusplus::tomlplusplus PRIVATE CLI11::CLI11)
target_compile_definitions(fuzz-parts PRIVATE SHEAF_VERSION="${PROJECT_VERSION}")

get_directory_property(readers DIRECTORY ${PROJECT_SOURCE_DIR}/lib BUILDSYSTEM_TARGETS)
list(FILTER readers INCLUDE REGEX "^(formats|lib_core$)")

sheaf_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_executable(fuzz-parsers ${sources})
target_link_libraries(fuzz-parsers PRIVATE fuzz-parts ${readers} ${GMPXX_LIBRARY} ${GMP_LIBRARY}
                                           ${UTF8PROC_LIBRARY} ZLIB::ZLIB)
target_link_options(fuzz-parsers PRIVATE -fsanitize=fuzzer)
