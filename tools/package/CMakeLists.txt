# What other programs need to use an installed libsheaf, and the Debian package. Every installed path is found
# from another, so that the tree may be moved.
include(CMakePackageConfigHelpers)

set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Sheaf)
install(EXPORT Sheaf NAMESPACE Sheaf:: FILE SheafConfig.cmake DESTINATION ${config_folder})
write_basic_package_version_file(SheafConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/SheafConfigVersion.cmake DESTINATION ${config_folder})

file(RELATIVE_PATH prefix_from_pc ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_PREFIX})
file(RELATIVE_PATH includes_from_pc ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(sheaf.pc.in sheaf.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/sheaf.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

install(DIRECTORY ../example/ DESTINATION share/sheaf/examples/stable-set)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/formats/examples DESTINATION share/sheaf)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/models DESTINATION share/sheaf)
install(FILES copyright DESTINATION share/doc/sheaf)

set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_PACKAGE_NAME sheaf)
# Debian requires an address, and the project has none: RFC 2606 reserves .invalid for such. A packager gives
# their own with cpack -D CPACK_PACKAGE_CONTACT=...
set(CPACK_PACKAGE_CONTACT "The Sheaf developers <nobody@sheaf.invalid>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "exact solvers for integer programs with structure")
set(CPACK_PACKAGE_DESCRIPTION
    "Unix filters for set covering and packing, knapsacks, freight network design
and trailer substitution, with the C++ library behind them and its headers.")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_SOURCE_DIR}/debian.cmake)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
set(CPACK_DEBIAN_PACKAGE_DEPENDS libgmp-dev) # the headers include its own
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS man-db)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, graphviz, jq, parallel, slurm-client")
include(CPack)
