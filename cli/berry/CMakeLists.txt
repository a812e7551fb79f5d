find_path(EDIT_INCLUDE_DIR histedit.h REQUIRED)
find_library(EDIT_LIBRARY edit REQUIRED)

include(views/views.cmake)
berry_program(berry SOURCES ${view_sources} USES exports stdlib eval LINKS ${CMAKE_DL_LIBS})
target_include_directories(berry_cli_berry SYSTEM PRIVATE ${EDIT_INCLUDE_DIR})
set_source_files_properties(prompt/editor_library.c PROPERTIES
                            COMPILE_DEFINITIONS LIBEDIT_PATH="${EDIT_LIBRARY}")
