file(GLOB sources CONFIGURE_DEPENDS *.c)
add_executable(septet ${sources})
septet_link(septet USES control communication transports graphics PACKAGES json-glib-1.0)
add_dependencies(septet septet-worker)
