# How a release build is optimised.

# A tree walker has few loops for -O3 to unroll or vectorise, and small handlers suit the cache.
string(REPLACE "-O3" "-O2" CMAKE_C_FLAGS_RELEASE "${CMAKE_C_FLAGS_RELEASE}")

if(CMAKE_BUILD_TYPE STREQUAL Release AND NOT BERRY_SANITIZE)
  # Some distributions turn these guards on by default. Each adds instructions to every call,
  # and a tree walker makes a call for every node. The last flag keeps GCC from copying short
  # blocks with `rep movs`, which takes longer to start than memcpy takes to finish.
  include(CheckCCompilerFlag)
  set(CMAKE_REQUIRED_FLAGS -Werror)
  foreach(flag -fno-stack-protector -fcf-protection=none -fno-stack-clash-protection -fno-plt
               -mstringop-strategy=libcall)
    string(MAKE_C_IDENTIFIER HAS${flag} is_taken)
    check_c_compiler_flag(${flag} ${is_taken})
    if(${is_taken})
      add_compile_options(${flag})
    endif()
  endforeach()
  unset(CMAKE_REQUIRED_FLAGS)

  # Link-time optimisation lets the evaluator inline the runtime's small functions.
  if(NOT DEFINED CMAKE_INTERPROCEDURAL_OPTIMIZATION)
    include(CheckIPOSupported)
    check_ipo_supported(RESULT CMAKE_INTERPROCEDURAL_OPTIMIZATION)
  endif()
endif()
