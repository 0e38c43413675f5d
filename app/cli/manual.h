/* The reference for scripts, made from the table of operations. It goes to standard output. */

#pragma once

#include "messages/operation.h"

/* A line for each operation. */
void manual_print_list (void);
void manual_print_operation (const Operation *operation);

/* The whole of docs/operations.md. */
void manual_print_markdown (void);
