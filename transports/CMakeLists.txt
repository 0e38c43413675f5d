file(GLOB sources CONFIGURE_DEPENDS memory/*.c)
septet_library(transports USES communication SOURCES ${sources})
