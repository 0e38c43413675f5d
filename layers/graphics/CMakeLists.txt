septet_library(graphics PACKAGES json-glib-1.0 libarchive)
