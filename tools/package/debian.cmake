# Run by cpack on the staged files, for what Debian wants in another form or place than cmake --install.
set(share ${CPACK_TEMPORARY_DIRECTORY}/usr/share)

# Policy asks for a changelog. Its one entry names the version, and SOURCE_DATE_EPOCH fixes its date.
set(changelog ${share}/doc/sheaf/changelog)
string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE ${changelog} "sheaf (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium

  * Sheaf ${CPACK_PACKAGE_VERSION}, as sheaf(7) describes it.

 -- ${CPACK_PACKAGE_CONTACT}  ${now}
")

file(GLOB pages ${share}/man/man?/*)
execute_process(COMMAND gzip --best --no-name ${pages} ${changelog} COMMAND_ERROR_IS_FATAL ANY)
file(RENAME ${share}/zsh/site-functions ${share}/zsh/vendor-completions)
