if(TARGET berry)
  add_test(NAME errors/snapshots
    COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/snapshots.py $<TARGET_FILE:berry>)
  add_test(NAME errors/both_ways
    COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/both_ways.py $<TARGET_FILE:berry>)
  add_test(NAME errors/process
    COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/process_test.py)
  set_tests_properties(errors/process PROPERTIES ENVIRONMENT BERRY=$<TARGET_FILE:berry>)
endif()
