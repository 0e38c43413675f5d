septet_unit_tests(USES graphics PACKAGES json-glib-1.0 libarchive libpng SOURCES models.c stage.c)

# The 3D view in a window of its own, under a real pointer, at display scale 2.
add_executable(test-graphics-viewport viewport/test-viewport.c viewport/desk.c models.c)
septet_link(test-graphics-viewport USES messages ui control graphics transports
  PACKAGES cmocka gtk4 libadwaita-1)
target_include_directories(test-graphics-viewport PRIVATE
  . ${PROJECT_SOURCE_DIR}/tests/support ${PROJECT_SOURCE_DIR}/layers/ui/src)
add_test(NAME graphics-viewport
  COMMAND ${PROJECT_SOURCE_DIR}/tests/support/isolated
    xvfb-run -a -s "-screen 0 1440x680x24" $<TARGET_FILE:test-graphics-viewport>)
set_tests_properties(graphics-viewport PROPERTIES LABELS desktop TIMEOUT 300 ENVIRONMENT
  "GDK_BACKEND=x11;GDK_SCALE=2;GTK_A11Y=none;GSETTINGS_BACKEND=memory;ADW_DISABLE_PORTAL=1")
