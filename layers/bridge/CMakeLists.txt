septet_library(bridge USES kernel)

# Each file src/features/NAME.c defines NAME_feature, and needs no other registration.
file(GLOB features CONFIGURE_DEPENDS src/features/*.c)
set(list "")
foreach(file ${features})
  get_filename_component(stem ${file} NAME_WE)
  string(MAKE_C_IDENTIFIER ${stem} name)
  string(APPEND list "FEATURE (${name}_feature)\n")
endforeach()
file(CONFIGURE OUTPUT feature-list.inc CONTENT "${list}")
target_include_directories(septet-bridge PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
