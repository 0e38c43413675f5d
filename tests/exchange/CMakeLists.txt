septet_unit_tests(USES kernel control PACKAGES libarchive SOURCES samples.c NEEDS septet-worker)
