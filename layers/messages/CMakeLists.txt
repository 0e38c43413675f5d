septet_library(messages PACKAGES libsodium libzstd libarchive uchardet)
