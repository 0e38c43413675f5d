septet_library(communication USES bridge PACKAGES sqlite3 libsodium)
target_include_directories(septet-communication PRIVATE ../bridge/include)
