# What both programs share. It links only common, so berry-check gains nothing that runs code.
find_package(Threads REQUIRED)
file(GLOB support CONFIGURE_DEPENDS support/*.c)
add_library(berry_cli STATIC ${support})
target_link_libraries(berry_cli PUBLIC berry_common Threads::Threads)
set_source_files_properties(support/version.c PROPERTIES
                            COMPILE_DEFINITIONS PROJECT_VERSION="${PROJECT_VERSION}")

# berry_program(NAME [SOURCES generated...] [USES stage...] [LINKS library...])
# Makes the program NAME from the current folder. All but main.c goes into the library
# berry_cli_FOLDER, so that unit tests can link it.
function(berry_program name)
  cmake_parse_arguments(PROGRAM "" "" "SOURCES;USES;LINKS" ${ARGN})
  get_filename_component(folder ${CMAKE_CURRENT_SOURCE_DIR} NAME)
  file(GLOB_RECURSE written CONFIGURE_DEPENDS *.c)
  list(REMOVE_ITEM written ${CMAKE_CURRENT_SOURCE_DIR}/main.c)
  list(TRANSFORM PROGRAM_USES PREPEND berry_)
  add_library(berry_cli_${folder} STATIC ${written} ${PROGRAM_SOURCES})
  target_link_libraries(berry_cli_${folder} PUBLIC berry_cli ${PROGRAM_USES} ${PROGRAM_LINKS})
  add_executable(${name} main.c)
  target_link_libraries(${name} PRIVATE berry_cli_${folder})
endfunction()

foreach(program check berry)
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${program}/CMakeLists.txt)
    add_subdirectory(${program})
  endif()
endforeach()
