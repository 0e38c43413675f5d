# Each .sep file in or below this folder is a test; check_script.py says how it is judged.
file(GLOB_RECURSE scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.sep)
foreach(script ${scripts})
  string(REGEX REPLACE "\\.sep$" "" name scripts/${script})
  add_test(NAME ${name} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
    COMMAND ${PROJECT_SOURCE_DIR}/tests/support/isolated
      ${PYTHON} check_script.py ${PROJECT_BINARY_DIR}/septet ${script})
  set_tests_properties(${name} PROPERTIES LABELS scripts TIMEOUT 300)
endforeach()
