# These use the libraries as a host does. tests/install builds the examples.
find_package(Threads REQUIRED)

add_executable(embed_threads threads.c)
target_link_libraries(embed_threads PRIVATE berry_static Threads::Threads)
add_test(NAME embed/threads COMMAND embed_threads)

add_executable(embed_runner runner.c)
target_link_libraries(embed_runner PRIVATE berry_static)

set(modules ${CMAKE_CURRENT_BINARY_DIR}/modules)
foreach(name greeting failing unrelated)
  add_library(embed_${name} MODULE module.c)
  string(TOUPPER ${name} variant)
  target_compile_definitions(embed_${name} PRIVATE ${variant})
  target_link_libraries(embed_${name} PRIVATE berry_header)
  set_target_properties(embed_${name} PROPERTIES
                        PREFIX "" OUTPUT_NAME ${name} LIBRARY_OUTPUT_DIRECTORY ${modules})
endforeach()

add_test(NAME embed/libraries COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/libraries_test.py)
set_tests_properties(embed/libraries PROPERTIES ENVIRONMENT
                     "BUILD=${PROJECT_BINARY_DIR};MODULES=${modules};CC=${CMAKE_C_COMPILER}")

# This holds the examples to the project's warnings, and tells clang-tidy how to compile them.
file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/examples/embed/*.c)
add_library(embed_examples OBJECT ${examples})
target_link_libraries(embed_examples PRIVATE berry_header)
