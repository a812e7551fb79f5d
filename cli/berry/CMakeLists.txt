find_path(EDIT_INCLUDE_DIR histedit.h REQUIRED)
find_library(EDIT_LIBRARY edit REQUIRED)

include(views/views.cmake)
berry_program(berry SOURCES ${view_sources} USES stdlib eval LINKS ${EDIT_LIBRARY})
target_include_directories(berry_cli_berry SYSTEM PRIVATE ${EDIT_INCLUDE_DIR})
