# One test for each folder of scripts here, and one for the examples.
if(NOT TARGET berry)
  return()
endif()

file(GLOB folders CONFIGURE_DEPENDS LIST_DIRECTORIES true *)
foreach(folder ${folders} ${PROJECT_SOURCE_DIR}/examples)
  get_filename_component(name ${folder} NAME)
  if(IS_DIRECTORY ${folder} AND NOT name STREQUAL __pycache__)
    add_test(NAME scripts/${name}
             COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/run.py
                     --berry $<TARGET_FILE:berry> ${folder})
  endif()
endforeach()
