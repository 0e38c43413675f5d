/* The desktop window. */

#pragma once

#include "control/control.h"

G_BEGIN_DECLS

/* What the window does first. */
typedef struct
{
  const char *source;  /* A file or an invite; NULL shows the start page. */
  Mode mode;           /* Other than MODE_STANDALONE, @source is shared once it is open. */
  const char *address; /* Where it then listens. */
  void (*shared) (const Status *status); /* Called once it does; may be NULL. */
} UiStart;

/* Shows the window until it is closed, or until SIGINT or SIGTERM. Fails if there is no display, or
 * if @start asks for sharing and that cannot begin. */
gboolean ui_run (Control *control, const UiStart *start, GError **error);

G_END_DECLS
