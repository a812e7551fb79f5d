if(TARGET berry)
  add_test(NAME flags COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/flags_test.py)
  set_tests_properties(flags PROPERTIES ENVIRONMENT BERRY=$<TARGET_FILE:berry>)
endif()
