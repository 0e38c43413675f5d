/* Turns Ctrl-C, SIGTERM and a closed terminal into cancellation. */

#pragma once

#include <gio/gio.h>

typedef struct Interrupt Interrupt;

/* Watches from now until it is freed. A second Ctrl-C ends the program at once. */
Interrupt *interrupt_new (void);
void interrupt_free (Interrupt *interrupt);

GCancellable *interrupt_get_cancellable (const Interrupt *interrupt);

gboolean interrupt_has_come (void);

/* If a signal has come, ends the program by it, so that a shell's loop stops too. */
void interrupt_pass_on (void);
