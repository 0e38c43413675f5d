septet_unit_tests()
