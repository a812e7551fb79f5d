# The suite checks what the benchmarks print. Only a release build runs them quickly enough.
if(TARGET berry AND CMAKE_BUILD_TYPE MATCHES "^Rel" AND NOT BERRY_SANITIZE)
  add_test(NAME bench/output
           COMMAND Python3::Interpreter ${PROJECT_SOURCE_DIR}/tests/scripts/run.py
                   --once --berry $<TARGET_FILE:berry> ${CMAKE_CURRENT_SOURCE_DIR})
endif()
