# The window's program. The desktop tests build these objects into one that also answers questions.
add_library(septet-desktop-main OBJECT main.c)
septet_link(septet-desktop-main USES ui control transports graphics PACKAGES json-glib-1.0)

add_executable(septet-desktop)
target_link_libraries(septet-desktop PRIVATE septet-desktop-main)
add_dependencies(septet-desktop septet-worker)
install(TARGETS septet-desktop)
