/* What long work takes, so that it can be watched and stopped. NULL is a valid Progress. */

#pragma once

#include <gio/gio.h>

G_BEGIN_DECLS

#define PROGRESS_UNKNOWN (-1.0)

/* Called on the thread that does the work. @fraction is 0 to 1, or PROGRESS_UNKNOWN. */
typedef void (*ProgressFunc) (const char *what, double fraction, gpointer data);

typedef struct
{
  GCancellable *cancellable; /* May be NULL. */
  ProgressFunc report;       /* May be NULL. */
  gpointer data;
} Progress;

void progress_report (const Progress *progress, const char *what, double fraction);

/* Returns FALSE, with G_IO_ERROR_CANCELLED, once the work has been cancelled. */
gboolean progress_check (const Progress *progress, GError **error);

G_END_DECLS
