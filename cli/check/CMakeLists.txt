find_path(INIH_INCLUDE_DIR ini.h REQUIRED)
find_library(INIH_LIBRARY inih REQUIRED)

berry_program(berry-check USES analyzer LINKS ${INIH_LIBRARY})
target_include_directories(berry_cli_check SYSTEM PRIVATE ${INIH_INCLUDE_DIR})
