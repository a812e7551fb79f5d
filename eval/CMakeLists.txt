berry_stage(eval USES runtime analyzer grammar ast common)

# GCC takes a returned struct apart and puts it together again, and after that it no longer turns a
# handler's last call into a jump. Its vectoriser only slows a handler's few stores down.
if(CMAKE_C_COMPILER_ID STREQUAL GNU)
  file(GLOB specialized specialize/*.c)
  set_source_files_properties(${specialized} PROPERTIES
                              COMPILE_OPTIONS "-fno-tree-sra;-fno-tree-vectorize")
endif()
