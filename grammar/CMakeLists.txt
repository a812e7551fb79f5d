find_package(BISON 3.6 REQUIRED)
bison_target(berry berry.y ${CMAKE_CURRENT_BINARY_DIR}/berry.c
             COMPILE_FLAGS "-Wall -Wno-precedence")
berry_stage(grammar SOURCES ${BISON_berry_OUTPUT_SOURCE} USES common lexer ast)
