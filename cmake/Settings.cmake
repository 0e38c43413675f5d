# Language levels, warnings and sanitizers, and the packages that every layer may use.

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(SEPTET_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")
option(SEPTET_WERROR "Treat warnings as errors" OFF)

set(CMAKE_C_STANDARD 17)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_C_FLAGS_RELEASE "-O2")
set(CMAKE_CXX_FLAGS_RELEASE "-O2")
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# The programs find each other in one folder.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_compile_options(-Wall -Wextra -Wshadow -Wformat=2 -Wno-unused-parameter
  "$<$<COMPILE_LANGUAGE:C>:-Wmissing-prototypes;-Werror=implicit-function-declaration>")
add_link_options(-Wl,--as-needed)
if(SEPTET_WERROR)
  add_compile_options(-Werror)
endif()
if(SEPTET_SANITIZE)
  add_compile_options(-g -O1 -fsanitize=${SEPTET_SANITIZE} -fno-sanitize-recover=all
    -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${SEPTET_SANITIZE})
endif()

add_compile_definitions(_GNU_SOURCE SEPTET_VERSION="${PROJECT_VERSION}"
  GLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74 GLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74)

find_package(PkgConfig REQUIRED)
pkg_check_modules(GIO REQUIRED IMPORTED_TARGET GLOBAL gio-2.0 gio-unix-2.0)
