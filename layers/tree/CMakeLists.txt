septet_library(tree)
