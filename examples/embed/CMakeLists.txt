# Builds the examples against an installed Berry, as any other project would.
cmake_minimum_required(VERSION 3.18)
project(berry_examples C)
find_package(berry 0.1 REQUIRED)

add_executable(host host.c)
target_link_libraries(host PRIVATE berry::berry)

# A native module links no library: it uses the one in the program that imports it.
add_library(checksum MODULE checksum.c)
target_link_libraries(checksum PRIVATE berry::header)
set_target_properties(checksum PROPERTIES PREFIX "")

add_custom_command(OUTPUT vector.c DEPENDS vector.be
  COMMAND ${BERRY_EXECUTABLE} -m ${PROJECT_SOURCE_DIR}
          -e "import solidify import vector solidify.dump(vector, false, open('vector.c', 'w'))"
  VERBATIM)
add_executable(solid_host solid_host.c ${PROJECT_BINARY_DIR}/vector.c)
target_link_libraries(solid_host PRIVATE berry::static)
