septet_unit_tests(USES tree)
