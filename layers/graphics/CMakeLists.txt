# The renderer and the mesh formats. The shaders are compiled into it.

set(shaders ${PROJECT_SOURCE_DIR}/data/shaders)
file(GLOB files CONFIGURE_DEPENDS ${shaders}/*)

find_program(GLIB_COMPILE_RESOURCES glib-compile-resources REQUIRED)
add_custom_command(OUTPUT shaders.c shaders.h
  COMMAND ${GLIB_COMPILE_RESOURCES} --generate --c-name=shaders
    --sourcedir=${shaders} --target=shaders.c ${shaders}/shaders.gresource.xml
  COMMAND ${GLIB_COMPILE_RESOURCES} --generate --c-name=shaders
    --sourcedir=${shaders} --target=shaders.h ${shaders}/shaders.gresource.xml
  DEPENDS ${files})
set_source_files_properties(shaders.c PROPERTIES COMPILE_OPTIONS -Wno-missing-prototypes)

septet_library(graphics PACKAGES epoxy graphene-1.0 json-glib-1.0 libarchive libpng
  SOURCES ${CMAKE_CURRENT_BINARY_DIR}/shaders.c)
target_include_directories(septet-graphics SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
