# One Check program for each folder here, named after the stage that it tests. Every NAME_test.c
# in the folder defines `Suite *NAME_suite(void)`; other C files there are helpers.
find_package(PkgConfig REQUIRED)
pkg_check_modules(CHECK REQUIRED IMPORTED_TARGET check)

foreach(stage common lexer ast grammar analyzer runtime eval stdlib embed cli)
  file(GLOB sources CONFIGURE_DEPENDS ${stage}/*.c)
  if(NOT sources OR NOT TARGET berry_${stage})
    continue()
  endif()

  set(suites "")
  foreach(source ${sources})
    if(source MATCHES "([a-z0-9_]+)_test\\.c$")
      string(APPEND suites "SUITE(${CMAKE_MATCH_1}_suite)\n")
    endif()
  endforeach()
  file(GENERATE OUTPUT ${stage}/suites.inc CONTENT "${suites}")

  add_executable(unit_${stage} main.c ${sources})
  target_include_directories(unit_${stage} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${stage})
  target_compile_definitions(unit_${stage} PRIVATE PROJECT_DIR="${PROJECT_SOURCE_DIR}")
  target_compile_options(unit_${stage} PRIVATE -Wno-missing-prototypes)
  target_link_libraries(unit_${stage} PRIVATE berry_${stage} PkgConfig::CHECK)
  # A test may use later stages to set its scene, such as the parser to get a tree.
  foreach(helper grammar analyzer embed)
    if(TARGET berry_${helper})
      target_link_libraries(unit_${stage} PRIVATE berry_${helper})
    endif()
  endforeach()
  add_test(NAME unit/${stage} COMMAND unit_${stage})
  set_tests_properties(unit/${stage} PROPERTIES ENVIRONMENT CK_DEFAULT_TIMEOUT=300)
endforeach()
