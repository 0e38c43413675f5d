septet_unit_tests(USES graphics PACKAGES json-glib-1.0 libarchive libpng SOURCES models.c stage.c)
