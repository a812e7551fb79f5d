set(check Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/structure.py)

add_test(NAME structure/includes COMMAND ${check} includes ${PROJECT_SOURCE_DIR})

# The others read symbols from ELF object files, which link-time optimisation does not write.
if(CMAKE_INTERPROCEDURAL_OPTIMIZATION OR NOT CMAKE_EXECUTABLE_FORMAT STREQUAL ELF)
  return()
endif()

foreach(stage common lexer ast grammar analyzer runtime eval stdlib embed cli cli_check cli_berry)
  if(TARGET berry_${stage})
    list(APPEND libraries $<TARGET_FILE:berry_${stage}>)
  endif()
endforeach()
add_test(NAME structure/globals COMMAND ${check} globals ${libraries})
add_test(NAME structure/unique_names COMMAND ${check} unique ${libraries})

if(TARGET berry-check AND TARGET berry_runtime AND TARGET berry_eval)
  add_test(NAME structure/checker_cannot_run_code
           COMMAND ${check} unlinked $<TARGET_FILE:berry-check> $<TARGET_FILE:berry_runtime>
                   $<TARGET_FILE:berry_eval>)
endif()
