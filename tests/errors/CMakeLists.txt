if(TARGET berry)
  add_test(NAME errors/snapshots
    COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/snapshots.py $<TARGET_FILE:berry>)
endif()
