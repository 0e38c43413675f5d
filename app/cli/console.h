/* What stands in for the window of a headless host. */

#pragma once

#include "job.h"

/* Prints the invites. Then, until a signal comes, does the session commands that it reads on
 * standard input, and prints the chat on standard error. */
void console_run (const Job *job, gboolean json);

/* Blocks until this peer's host is lost or gone. */
gboolean console_stand_by (const Job *job, GError **error);
