file(GLOB sources CONFIGURE_DEPENDS memory/*.c network/*.c peer/*.c thin/*.c)
septet_library(transports USES communication bridge PACKAGES nanomsg libsodium SOURCES ${sources})
target_include_directories(septet-transports PRIVATE network)
