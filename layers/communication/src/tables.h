/* The tables of a .septet file, which docs/document-format.md describes. Each call is one
 * transaction, and what it writes is durable when it returns. */

#pragma once

#include "communication/document.h"
#include "database.h"

/* Fills an empty database. */
gboolean tables_create (Database *database, const char *title, GPtrArray *commands, GError **error);
gboolean tables_append (Database *database, const Mtpd *command, GError **error);

Document *tables_read (Database *database, GError **error);

/* The title, the number of commands and the time of the last one, without reading them. */
char *tables_summarise (Database *database, guint64 *commands, gint64 *time, GError **error);
