if(NOT TARGET berry)
  return()
endif()

add_executable(dump_all dump_all.c)
target_link_libraries(dump_all PRIVATE berry_cli_berry)

set(here ${CMAKE_CURRENT_SOURCE_DIR})
add_test(NAME views/views COMMAND Python3::Interpreter ${here}/views_test.py)
add_test(NAME views/dumps COMMAND Python3::Interpreter ${here}/dumps_test.py $<TARGET_FILE:dump_all>)
add_test(NAME views/unchanged COMMAND Python3::Interpreter ${here}/unchanged_test.py)
add_test(NAME views/browser COMMAND ${here}/browser_test.sh)
set_tests_properties(views/views views/dumps views/unchanged views/browser PROPERTIES
                     ENVIRONMENT BERRY=$<TARGET_FILE:berry> SKIP_RETURN_CODE 77)
