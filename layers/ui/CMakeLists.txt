# The window. Its UI files, icons and examples are compiled into it.

set(data ${PROJECT_SOURCE_DIR}/data)
file(GLOB files CONFIGURE_DEPENDS RELATIVE ${data} ${data}/ui/* ${data}/examples/*.sep)
file(GLOB icons CONFIGURE_DEPENDS RELATIVE ${data} ${data}/icons/*.svg)

set(entries "")
foreach(file ${files})
  string(APPEND entries "    <file>${file}</file>\n")
endforeach()
foreach(file ${icons})
  string(REPLACE "icons/" "icons/scalable/actions/" alias ${file})
  string(APPEND entries "    <file alias=\"${alias}\">${file}</file>\n")
endforeach()
file(CONFIGURE OUTPUT resources.xml CONTENT
  "<gresources>\n  <gresource prefix=\"/org/septet/Septet\">\n@entries@  </gresource>\n</gresources>\n")

find_program(GLIB_COMPILE_RESOURCES glib-compile-resources REQUIRED)
set(contents ${files} ${icons})
list(TRANSFORM contents PREPEND ${data}/)
add_custom_command(OUTPUT resources.c
  COMMAND ${GLIB_COMPILE_RESOURCES} --generate-source --c-name=ui --sourcedir=${data}
    --target=resources.c resources.xml
  DEPENDS ${CMAKE_CURRENT_BINARY_DIR}/resources.xml ${contents})
set_source_files_properties(resources.c PROPERTIES COMPILE_OPTIONS -Wno-missing-prototypes)

septet_library(ui USES control tree graphics PACKAGES gtk4 libadwaita-1
  SOURCES ${CMAKE_CURRENT_BINARY_DIR}/resources.c)
target_compile_definitions(septet-ui PRIVATE
  GDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8 GDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8
  ADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2 ADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2)

# The resources register themselves, so nothing names them and the linker would leave them out.
target_link_options(septet-ui INTERFACE LINKER:--undefined=ui_get_resource)
