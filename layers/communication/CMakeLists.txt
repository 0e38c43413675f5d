septet_library(communication USES bridge PACKAGES sqlite3 libsodium)
