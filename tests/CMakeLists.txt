# Each folder here tests one part of Septet, and has its own CMakeLists.txt.

add_custom_target(unit-tests)
find_program(PYTHON python3 HINTS /usr/bin REQUIRED)

# septet_unit_tests([USES library...] [PACKAGES name...] [SOURCES helper...] [NEEDS program...])
#
# Makes a cmocka program of each test-*.c in the folder. It runs with XDG folders of its own, and
# finds its data under TEST_DATA_DIR.
function(septet_unit_tests)
  cmake_parse_arguments(ARG "" "" "USES;PACKAGES;SOURCES;NEEDS" ${ARGN})
  get_filename_component(group ${CMAKE_CURRENT_SOURCE_DIR} NAME)
  file(GLOB files CONFIGURE_DEPENDS test-*.c)
  foreach(file ${files})
    get_filename_component(stem ${file} NAME_WE)
    string(REPLACE "test-" "${group}-" name ${stem})
    add_executable(test-${name} ${file} ${ARG_SOURCES})
    septet_link(test-${name} USES messages ${ARG_USES} PACKAGES cmocka ${ARG_PACKAGES})
    target_include_directories(test-${name} PRIVATE ${PROJECT_SOURCE_DIR}/tests/support)
    target_compile_definitions(test-${name} PRIVATE TEST_DATA_DIR="${CMAKE_CURRENT_SOURCE_DIR}")
    add_dependencies(unit-tests test-${name})
    if(ARG_NEEDS)
      add_dependencies(test-${name} ${ARG_NEEDS})
    endif()
    add_test(NAME ${name}
      COMMAND ${PROJECT_SOURCE_DIR}/tests/support/isolated $<TARGET_FILE:test-${name}>)
    set_tests_properties(${name} PROPERTIES LABELS unit TIMEOUT 300)
  endforeach()
endfunction()

# septet_python_tests()
#
# Runs each test_*.py in the folder under unittest. SEPTET names the program.
function(septet_python_tests)
  get_filename_component(group ${CMAKE_CURRENT_SOURCE_DIR} NAME)
  file(GLOB files CONFIGURE_DEPENDS test_*.py)
  foreach(file ${files})
    get_filename_component(stem ${file} NAME_WE)
    string(REPLACE "test_" "${group}-" name ${stem})
    add_test(NAME ${name} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
      COMMAND ${PROJECT_SOURCE_DIR}/tests/support/isolated ${PYTHON} -B -m unittest ${stem})
    set_tests_properties(${name} PROPERTIES LABELS ${group} TIMEOUT 600
      ENVIRONMENT SEPTET=${PROJECT_BINARY_DIR}/septet)
  endforeach()
endfunction()

file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(list ${lists})
  get_filename_component(folder ${list} DIRECTORY)
  add_subdirectory(${folder})
endforeach()
