cmake_minimum_required(VERSION 3.18)
project(berry VERSION 0.1.0 LANGUAGES C
        DESCRIPTION "The Berry scripting language: interpreter, linter and teaching views")

option(BERRY_TESTS "Build the tests, which need Check" OFF)
option(BERRY_WERROR "Treat warnings as errors" OFF)
option(BERRY_COVERAGE "Count the lines that run; see scripts/coverage.sh" OFF)
option(BERRY_FUZZ "Build the fuzz targets with libFuzzer; see tests/fuzz/campaign.py" OFF)
set(BERRY_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_compile_definitions(_XOPEN_SOURCE=700 _DEFAULT_SOURCE _FILE_OFFSET_BITS=64)
add_compile_options(-Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes)
if(BERRY_WERROR)
  add_compile_options(-Werror)
endif()
if(BERRY_SANITIZE)
  add_compile_options(-fsanitize=${BERRY_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${BERRY_SANITIZE})
endif()
if(BERRY_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
if(BERRY_COVERAGE)
  add_compile_options(--coverage)
  add_link_options(--coverage)
endif()
include(scripts/cmake/release.cmake)

# Generated headers are found under the same "folder/name.h" as written ones.
include_directories(${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})

include(scripts/cmake/stages.cmake)
foreach(folder common lexer ast grammar analyzer runtime eval stdlib embed cli)
  if(EXISTS ${PROJECT_SOURCE_DIR}/${folder}/CMakeLists.txt)
    add_subdirectory(${folder})
  endif()
endforeach()

include(scripts/cmake/install.cmake)

if(BERRY_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
