# The C shim over OpenCASCADE. It fills in the kernel layer's structs, and calls nothing there.
septet_library(kernel-bridge USES kernel-wire)
target_include_directories(septet-kernel-bridge PRIVATE ${PROJECT_SOURCE_DIR}/layers/kernel/include)

# OpenCASCADE's own CMake package demands its viewer's and its test harness's libraries too.
find_path(OPENCASCADE_INCLUDE_DIR Standard_Version.hxx PATH_SUFFIXES opencascade REQUIRED)
target_include_directories(septet-kernel-bridge SYSTEM PRIVATE ${OPENCASCADE_INCLUDE_DIR})
target_link_libraries(septet-kernel-bridge PRIVATE
  TKernel TKMath TKG2d TKG3d TKGeomBase TKGeomAlgo TKBRep TKTopAlgo TKPrim TKBO TKBool TKFillet
  TKOffset TKShHealing TKMesh TKHLR
  TKCDF TKLCAF TKCAF TKXCAF TKXSBase TKSTEPBase TKSTEPAttr TKSTEP209 TKSTEP TKIGES TKXDESTEP
  TKXDEIGES)

# The constraint solver.
find_library(SLVS_LIBRARY slvs REQUIRED)
target_link_libraries(septet-kernel-bridge PRIVATE ${SLVS_LIBRARY})
