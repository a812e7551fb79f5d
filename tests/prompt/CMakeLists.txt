if(TARGET berry)
  add_test(NAME prompt COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/prompt_test.py)
  set_tests_properties(prompt PROPERTIES ENVIRONMENT BERRY=$<TARGET_FILE:berry>)
endif()
