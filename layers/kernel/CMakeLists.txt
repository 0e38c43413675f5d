# What the kernel layer and its workers share. Neither links the other.
add_library(septet-kernel-wire STATIC wire/wire.c)
target_include_directories(septet-kernel-wire PUBLIC wire)
target_link_libraries(septet-kernel-wire PUBLIC PkgConfig::GIO)

septet_library(kernel USES kernel-wire)
add_dependencies(septet-kernel septet-worker)
