add_test(NAME mutation
  COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/mutate.py $<TARGET_FILE:front_end>
          ${PROJECT_SOURCE_DIR}/tests/bench ${PROJECT_SOURCE_DIR}/tests/scripts/conformance)
