find_package(Threads REQUIRED)
set(system_libraries m Threads::Threads ${CMAKE_DL_LIBS})

berry_stage(embed USES stdlib eval runtime common)
target_link_libraries(berry_embed PUBLIC ${system_libraries})
set_source_files_properties(interpreter.c PROPERTIES
                            COMPILE_DEFINITIONS PROJECT_VERSION="${PROJECT_VERSION}")
set_source_files_properties(stack.c PROPERTIES COMPILE_DEFINITIONS _GNU_SOURCE)

# The stages are compiled once, for the programs and the library alike. With their names hidden,
# position-independent code costs the programs nothing.
set(stages embed stdlib eval runtime analyzer grammar ast lexer common)
list(TRANSFORM stages PREPEND berry_)
set_target_properties(${stages} PROPERTIES POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden)

# Linker options that ask for each function of berry.h, though nothing calls it.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS berry.h)
file(STRINGS berry.h declarations REGEX "^[A-Za-z].*berry_[a-z_]+\\(")
list(FILTER declarations EXCLUDE REGEX "^static")
string(REGEX MATCHALL "berry_[a-z_]+" functions "${declarations}")
list(TRANSFORM functions PREPEND -Wl,-u, OUTPUT_VARIABLE keep_functions)

# A native module finds those functions in the program that loads it.
set(export_functions -Wl,--export-dynamic-symbol=berry_*)
add_library(berry_exports INTERFACE)
target_link_libraries(berry_exports INTERFACE berry_embed)
target_link_options(berry_exports INTERFACE ${keep_functions} ${export_functions})

# Both libraries are made of one object file, in which all other names are local. So not even the
# static one can clash with a host, and link-time optimisation runs once for the two.
set(optimization "")
if(CMAKE_INTERPROCEDURAL_OPTIMIZATION)
  set(optimization -O2 ${CMAKE_C_COMPILE_OPTIONS_IPO})
  if(CMAKE_C_COMPILER_ID STREQUAL GNU)
    list(APPEND optimization -flinker-output=nolto-rel)
  endif()
endif()
list(TRANSFORM stages REPLACE ".+" "$<TARGET_FILE:\\0>" OUTPUT_VARIABLE archives)
list(TRANSFORM functions PREPEND --keep-global-symbol= OUTPUT_VARIABLE stay_global)
set(object ${CMAKE_CURRENT_BINARY_DIR}/berry.o)
add_custom_command(OUTPUT ${object} DEPENDS ${stages}
  COMMAND ${CMAKE_C_COMPILER} -r -nostdlib -fPIC ${optimization} ${keep_functions} ${archives}
          -o merged.o
  COMMAND ${CMAKE_OBJCOPY} ${stay_global} merged.o ${object}
  VERBATIM)
add_custom_target(berry_object DEPENDS ${object})

# A host sees this one header, and none of those beside it.
configure_file(berry.h ${PROJECT_BINARY_DIR}/include/berry.h COPYONLY)
add_library(berry_header INTERFACE)
target_include_directories(berry_header INTERFACE $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>)

add_library(berry_shared SHARED ${object})
add_library(berry_static STATIC ${object})
foreach(library berry_shared berry_static)
  add_dependencies(${library} berry_object)
  target_link_libraries(${library} PUBLIC berry_header PRIVATE ${system_libraries})
  set_target_properties(${library} PROPERTIES
    OUTPUT_NAME berry LINKER_LANGUAGE C INTERPROCEDURAL_OPTIMIZATION OFF
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endforeach()
set_target_properties(berry_shared PROPERTIES
                      VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
# Nor may names come from the compiler's own libraries, such as the one that counts coverage.
target_link_options(berry_shared PRIVATE -Wl,--exclude-libs,ALL)
target_link_options(berry_static INTERFACE ${export_functions})
