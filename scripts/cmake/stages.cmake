# The few commands that each stage's CMakeLists.txt is written in.

find_program(RE2C re2c REQUIRED)

# berry_stage(NAME [SOURCES generated...] [USES stage...])
# Makes the library berry_NAME from every C file in and under the current folder.
function(berry_stage name)
  cmake_parse_arguments(STAGE "" "" "SOURCES;USES" ${ARGN})
  file(GLOB_RECURSE written CONFIGURE_DEPENDS *.c)
  add_library(berry_${name} STATIC ${written} ${STAGE_SOURCES})
  list(TRANSFORM STAGE_USES PREPEND berry_)
  target_link_libraries(berry_${name} PUBLIC ${STAGE_USES} m)
endfunction()

# berry_scanner(INPUT.re OUTPUT_VARIABLE [re2c options...])
function(berry_scanner input output_variable)
  get_filename_component(name ${input} NAME_WE)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${name}.c)
  add_custom_command(OUTPUT ${output} DEPENDS ${input}
    COMMAND ${RE2C} -W --no-generation-date ${ARGN} -o ${output}
            ${CMAKE_CURRENT_SOURCE_DIR}/${input}
    VERBATIM)
  set(${output_variable} ${output} PARENT_SCOPE)
endfunction()

# berry_embed_file(INPUT SYMBOL OUTPUT_VARIABLE)
# Builds a file into the program as `const unsigned char SYMBOL[]`, with a NUL added.
function(berry_embed_file input symbol output_variable)
  set(script ${PROJECT_SOURCE_DIR}/scripts/cmake/embed_file.cmake)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${symbol}.c)
  add_custom_command(OUTPUT ${output} DEPENDS ${input} ${script}
    COMMAND ${CMAKE_COMMAND} -DINPUT=${CMAKE_CURRENT_SOURCE_DIR}/${input} -DSYMBOL=${symbol}
            -DOUTPUT=${output} -P ${script}
    VERBATIM)
  set(${output_variable} ${output} PARENT_SCOPE)
endfunction()
