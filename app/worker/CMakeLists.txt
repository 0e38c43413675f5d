set(SEPTET_PREBUILT_WORKER "" CACHE FILEPATH "Another build's septet-kernel, to use in this one")
if(SEPTET_PREBUILT_WORKER)
  add_custom_target(septet-worker ALL COMMAND ${CMAKE_COMMAND} -E copy_if_different
    ${SEPTET_PREBUILT_WORKER} ${PROJECT_BINARY_DIR}/septet-kernel)
  return()
endif()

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
