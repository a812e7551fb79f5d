include(environments/environments.cmake)
berry_stage(analyzer SOURCES ${ENVIRONMENT_SOURCES} USES common ast grammar)
