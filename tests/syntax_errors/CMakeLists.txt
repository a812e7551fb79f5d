add_executable(front_end front_end.c)
target_link_libraries(front_end PRIVATE berry_grammar berry_analyzer)

add_test(NAME syntax_errors
  COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/snapshots.py $<TARGET_FILE:front_end>)
