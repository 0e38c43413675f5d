add_library(septet-communication-bench STATIC bench.c relay.c)
septet_link(septet-communication-bench USES communication transports PACKAGES cmocka)
target_include_directories(septet-communication-bench PRIVATE ${PROJECT_SOURCE_DIR}/tests/support)
septet_unit_tests(USES communication-bench communication PACKAGES sqlite3 NEEDS septet-worker)
