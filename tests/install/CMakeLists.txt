# Whatever links an instrumented library needs the same instruments.
set(flags "")
if(BERRY_SANITIZE)
  string(APPEND flags " -fsanitize=${BERRY_SANITIZE}")
endif()
if(BERRY_COVERAGE)
  string(APPEND flags " --coverage")
endif()

add_test(NAME install/outside_projects
         COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/install_test.py)
set_tests_properties(install/outside_projects PROPERTIES ENVIRONMENT
  "BUILD=${PROJECT_BINARY_DIR};CMAKE=${CMAKE_COMMAND};CC=${CMAKE_C_COMPILER};CFLAGS=${flags}")
