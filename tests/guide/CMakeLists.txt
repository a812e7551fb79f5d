add_test(NAME guide/checker COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/pages_test.py)
add_test(NAME guide/pages
         COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/pages.py $<TARGET_FILE_DIR:berry>)

# This makes a build of its own, which would be just the same under a sanitizer.
if(NOT BERRY_SANITIZE AND NOT BERRY_COVERAGE)
  add_test(NAME guide/patches
           COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/patches.py ${PROJECT_BINARY_DIR}
                   -G${CMAKE_GENERATOR} -DCMAKE_C_COMPILER=${CMAKE_C_COMPILER}
                   "-DCMAKE_C_COMPILER_LAUNCHER=${CMAKE_C_COMPILER_LAUNCHER}"
                   -DBERRY_WERROR=${BERRY_WERROR})
  # The longest test starts first.
  set_tests_properties(guide/patches PROPERTIES COST 100)
endif()
