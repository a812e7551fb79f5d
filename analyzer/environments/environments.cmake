# Builds the stub files into the program. Sets ENVIRONMENT_SOURCES for the analyzer stage.
set(ENVIRONMENT_SOURCES "")
foreach(name standard tasmota)
  berry_embed_file(environments/${name}.be ${name}_stub embedded)
  list(APPEND ENVIRONMENT_SOURCES ${embedded})
endforeach()
