septet_library(messages PACKAGES libsodium libarchive uchardet)
