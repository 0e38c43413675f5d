septet_unit_tests(USES bridge SOURCES desk.c NEEDS septet-worker)
