foreach(name cases table standard)
  add_test(NAME lint/${name} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${name}_test.py)
  set_tests_properties(lint/${name} PROPERTIES
    ENVIRONMENT "BERRY_CHECK=$<TARGET_FILE:berry-check>;BERRY=$<TARGET_FILE:berry>")
endforeach()
