# The caches are tested through their private headers, to give them limits that a test can reach.
include_directories(${PROJECT_SOURCE_DIR}/layers/kernel/src)
add_library(septet-kernel-workbench STATIC workbench.c)
septet_link(septet-kernel-workbench USES kernel PACKAGES cmocka)
target_include_directories(septet-kernel-workbench PRIVATE ${PROJECT_SOURCE_DIR}/tests/support)
septet_unit_tests(USES kernel-workbench kernel)
