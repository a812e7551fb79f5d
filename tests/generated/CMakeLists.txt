if(NOT TARGET berry)
  return()
endif()

set(run Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/run.py $<TARGET_FILE:berry>)
add_test(NAME generated/plain COMMAND ${run} plain 1-300 --batch 50)
add_test(NAME generated/plain_alone COMMAND ${run} plain 301-310)
add_test(NAME generated/reference COMMAND ${run} reference 1-200 --batch 50)
set_tests_properties(generated/reference PROPERTIES SKIP_RETURN_CODE 77)
