# The linker takes this arena before the library's.
add_executable(starve starve.c ${PROJECT_SOURCE_DIR}/common/arena.c)
target_compile_definitions(starve PRIVATE ARENA_CHUNK_PER_BLOCK=true)
target_link_libraries(starve PRIVATE berry_stdlib)
file(GLOB scripts CONFIGURE_DEPENDS starved/*.be)
add_test(NAME robustness/starve COMMAND starve ${scripts})

add_test(NAME robustness/files
  COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/files_test.py)
set_tests_properties(robustness/files PROPERTIES
  ENVIRONMENT "BERRY=$<TARGET_FILE:berry>;BERRY_CHECK=$<TARGET_FILE:berry-check>")

# These scripts are short enough to bear a collection at every allocation.
set(scripts ${PROJECT_SOURCE_DIR}/tests/scripts)
add_test(NAME robustness/collect_always
  COMMAND Python3::Interpreter ${scripts}/run.py --berry $<TARGET_FILE:berry> --once
          ${scripts}/conformance/language ${scripts}/rulings ${scripts}/hostile/pointers.be)
set_tests_properties(robustness/collect_always PROPERTIES ENVIRONMENT BERRY_GC_STRESS=1)
