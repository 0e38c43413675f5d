/* Zip archives in memory. */

#pragma once

#include <glib.h>

typedef struct
{
  const char *path;
  const char *text;
} ZipEntry;

/* The same entries always give the same bytes. */
GBytes *zip_pack (const ZipEntry *entries, guint n_entries, GError **error);
