find_package(BISON 3.6 REQUIRED)
# Bison would object to `function_name`, whose empty rule is never reduced on purpose.
bison_target(berry berry.y ${CMAKE_CURRENT_BINARY_DIR}/berry.c COMPILE_FLAGS -Wno-other)
berry_stage(grammar SOURCES ${BISON_berry_OUTPUT_SOURCE} USES common lexer ast)
