file(GLOB drivers CONFIGURE_DEPENDS *_test.py)
foreach(driver ${drivers})
  get_filename_component(name ${driver} NAME)
  string(REPLACE _test.py "" name ${name})
  add_test(NAME check/${name} COMMAND Python3::Interpreter -B ${driver})
  set_tests_properties(check/${name} PROPERTIES SKIP_RETURN_CODE 77
                       ENVIRONMENT BERRY_CHECK=$<TARGET_FILE:berry-check>)
endforeach()
