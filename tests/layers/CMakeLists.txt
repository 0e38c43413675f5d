septet_python_tests()
