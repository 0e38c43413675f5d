septet_library(messages PACKAGES libsodium)
