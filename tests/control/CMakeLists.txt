septet_unit_tests(USES control transports SOURCES desk.c hand.c)
