if(TARGET berry)
  add_test(NAME docs/snippets
           COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/snippets.py
                   --berry $<TARGET_FILE:berry>)
endif()
