cmake_minimum_required(VERSION 3.25)
project(Septet VERSION 0.1.0 LANGUAGES C CXX)

include(cmake/Settings.cmake)
include(cmake/Layers.cmake)

foreach(folder
    layers/messages kernel-bridge layers/kernel layers/bridge layers/communication transports
    layers/control layers/tree layers/graphics layers/ui app/worker app/cli app/desktop)
  add_subdirectory(${folder})
endforeach()

# What ./run builds.
add_custom_target(programs)
add_dependencies(programs septet septet-desktop septet-worker)

option(BUILD_TESTING "Build the tests" ON)
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
