/* Reporting on long work, and noticing that it was cancelled. */

#include "messages/progress.h"

void
progress_report (const Progress *progress, const char *what, double fraction)
{
  if (progress != NULL && progress->report != NULL)
    progress->report (what, fraction, progress->data);
}

gboolean
progress_check (const Progress *progress, GError **error)
{
  if (progress == NULL || !g_cancellable_is_cancelled (progress->cancellable))
    return TRUE;

  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_CANCELLED, "cancelled");
  return FALSE;
}
