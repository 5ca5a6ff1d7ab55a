# NAME.SECTION.scd becomes build/man/manSECTION/NAME.SECTION, where man(1) finds it once build/bin is on PATH.
find_program(SCDOC scdoc REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.scd)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM LAST_ONLY name)
  string(REGEX MATCH "[0-9]$" section ${name})
  set(page ${CMAKE_CURRENT_BINARY_DIR}/man${section}/${name})
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/man${section})
  add_custom_command(
    OUTPUT ${page}
    COMMAND ${SCDOC} < ${source} > ${name}.roff
    COMMAND awk -f ${CMAKE_CURRENT_SOURCE_DIR}/paragraphs.awk ${name}.roff
            | env LC_ALL=C awk -f ${CMAKE_CURRENT_SOURCE_DIR}/style.awk > ${page}
    DEPENDS ${source} paragraphs.awk style.awk
    VERBATIM)
  install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man${section})
  list(APPEND pages ${page})
endforeach()
add_custom_target(manual ALL DEPENDS ${pages})
