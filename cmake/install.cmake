# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/p1068)

# Under include/p1068, because compilers search libstdc++'s own <experimental/random> before the
# usual prefixes.
install(DIRECTORY include/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/p1068)
install(FILES LICENSE NOTICE DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(TARGETS p1068_random EXPORT p1068)
install(EXPORT p1068 NAMESPACE p1068:: FILE p1068-targets.cmake DESTINATION ${package_dir})

write_basic_package_version_file(p1068-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/p1068-config.cmake ${PROJECT_BINARY_DIR}/p1068-config-version.cmake
        DESTINATION ${package_dir})

# Relative to the .pc file, so that the prefix may be chosen at install time, or moved.
set(pc_dir ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig)
file(RELATIVE_PATH pc_to_include ${pc_dir} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
if(P1068_NO_EXTENSIONS)
  set(pc_definitions " -DP1068_NO_EXTENSIONS")
endif()
if(p1068_link_flag)
  set(pc_link_flag " -Wl,${p1068_link_flag}")
endif()
configure_file(cmake/p1068.pc.in p1068.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/p1068.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
