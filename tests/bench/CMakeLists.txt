# Benchmarks, which print figures and are no tests. Run them through tests/support/isolated.
add_executable(bench-edit EXCLUDE_FROM_ALL bench-edit.c)
septet_link(bench-edit USES communication-bench communication PACKAGES cmocka)
target_include_directories(bench-edit PRIVATE ../communication ../support)
add_dependencies(bench-edit septet-worker)
