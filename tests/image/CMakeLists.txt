add_test(NAME image/scripts COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/from_images.py
                                    $<TARGET_FILE:berry>)
add_test(NAME image/commands COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/commands_test.py)
set_tests_properties(image/commands PROPERTIES ENVIRONMENT BERRY=$<TARGET_FILE:berry>)
