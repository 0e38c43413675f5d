# Each test_*.py drives real windows under Xvfb; see driver.py.

add_executable(septet-desktop-probed probe.c probe-widgets.c)
target_link_libraries(septet-desktop-probed PRIVATE septet-desktop-main)
target_include_directories(septet-desktop-probed PRIVATE ${PROJECT_SOURCE_DIR}/layers/ui/src)
septet_link(septet-desktop-probed USES ui control graphics
  PACKAGES gtk4-x11 x11 libadwaita-1 json-glib-1.0)

add_executable(drag-source drag-source.c)
septet_link(drag-source PACKAGES gtk4)
add_dependencies(septet-desktop-probed septet septet-desktop drag-source)

septet_python_tests()
