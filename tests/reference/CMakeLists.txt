if(TARGET berry)
  add_test(NAME reference/own_tests
           COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/own_tests.py
                   $<TARGET_FILE:berry>)
  set_tests_properties(reference/own_tests PROPERTIES SKIP_RETURN_CODE 77)
endif()
