add_executable(septet-worker main.c)
set_target_properties(septet-worker PROPERTIES OUTPUT_NAME septet-kernel)

# Nothing refers to the shim's calls, which register themselves.
target_link_libraries(septet-worker PRIVATE
  "$<LINK_LIBRARY:WHOLE_ARCHIVE,septet-kernel-bridge>" septet-kernel-wire)

if(NOT SEPTET_SANITIZE)
  find_library(MIMALLOC_LIBRARY mimalloc REQUIRED)
  target_link_libraries(septet-worker PRIVATE
    -Wl,--push-state,--no-as-needed ${MIMALLOC_LIBRARY} -Wl,--pop-state)
endif()

install(TARGETS septet-worker)
