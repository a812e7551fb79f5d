if(BERRY_SANITIZE)
  set(flags --sanitized)
endif()
add_test(NAME limits COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/limits.py
                             ${PROJECT_BINARY_DIR} ${flags})
