septet_library(messages PACKAGES libsodium libzstd libarchive uchardet)

find_package(meshoptimizer REQUIRED)
target_link_libraries(septet-messages PRIVATE meshoptimizer::meshoptimizer)
