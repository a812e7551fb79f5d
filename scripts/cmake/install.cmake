# What `cmake --install` installs, and the packages that `cpack` makes of it.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(TARGETS berry berry-check)
install(FILES embed/berry.h TYPE INCLUDE)
install(FILES docs/man/berry.1 docs/man/berry-check.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES README.md CONTRIBUTING.md LICENSE TYPE DOC)
install(FILES LICENSE TYPE DOC RENAME copyright)
install(DIRECTORY docs examples TYPE DOC PATTERN man EXCLUDE)

# For find_package(berry): the targets berry::berry, berry::static and berry::header.
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/berry)
set_target_properties(berry_shared PROPERTIES EXPORT_NAME berry)
set_target_properties(berry_static PROPERTIES EXPORT_NAME static)
set_target_properties(berry_header PROPERTIES EXPORT_NAME header)
install(TARGETS berry_shared berry_static berry_header EXPORT berry-targets
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT berry-targets NAMESPACE berry:: DESTINATION ${package_dir})

# These two find the rest from where they lie, so the prefix can be chosen late, or moved.
file(RELATIVE_PATH from_package_to_bin ${CMAKE_INSTALL_FULL_LIBDIR}/cmake/berry
     ${CMAKE_INSTALL_FULL_BINDIR})
file(RELATIVE_PATH from_lib_to_include ${CMAKE_INSTALL_FULL_LIBDIR}
     ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(scripts/cmake/berry-config.cmake.in packaging/berry-config.cmake @ONLY)
configure_file(scripts/cmake/berry.pc.in packaging/berry.pc @ONLY)
write_basic_package_version_file(${PROJECT_BINARY_DIR}/packaging/berry-config-version.cmake
                                 COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/packaging/berry-config.cmake
              ${PROJECT_BINARY_DIR}/packaging/berry-config-version.cmake DESTINATION ${package_dir})
install(FILES ${PROJECT_BINARY_DIR}/packaging/berry.pc
        DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

set(CPACK_GENERATOR TGZ)
# Without these two, CPack cannot work out what a Debian package depends on.
find_program(DPKG_SHLIBDEPS dpkg-shlibdeps)
find_program(FILE_PROGRAM file)
if(DPKG_SHLIBDEPS AND FILE_PROGRAM)
  list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_PACKAGE_CONTACT "The berry maintainers" CACHE STRING "The package's Maintainer field")
set(CPACK_PACKAGE_FILE_NAME berry-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_PACKAGE_DESCRIPTION "berry runs Berry scripts, berry-check lints them, and libberry
embeds the interpreter in C and C++ programs.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION interpreters)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
# The prompt loads it when it starts, which dpkg-shlibdeps cannot see, and can do without it.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libedit2)
include(CPack)
