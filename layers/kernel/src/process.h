/* One worker process: starting it, looking at it, and ending it. */

#pragma once

#include "messages/error.h"

typedef struct Process Process;

/* The worker program lies beside the running one. */
char *process_dup_program (void);

Process *process_start (const char *program, GError **error);

/* Kills it, and removes its scratch files. */
void process_free (Process *process);

int process_get_socket (const Process *process);
double process_measure_megabytes (const Process *process);

/* Whether it still waits for a request. Only for a process that is not working on one. */
gboolean process_is_ready (const Process *process);

/* Kills it if need be, and returns its wait status. */
int process_stop (Process *process);
