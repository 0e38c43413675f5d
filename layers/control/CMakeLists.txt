septet_library(control USES communication)
