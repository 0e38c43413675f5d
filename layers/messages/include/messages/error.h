/* The errors that pass between layers and over the wire. A message is a sentence for a designer,
 * without a capital or a full stop, so that callers can put "FILE:LINE: " before it.
 * A cancelled call fails with G_IO_ERROR_CANCELLED. */

#pragma once

#include <gio/gio.h>

G_BEGIN_DECLS

#define SEPTET_ERROR (septet_error_quark ())

/* The numbers are part of the wire format. */
typedef enum
{
  SEPTET_ERROR_INVALID = 1,    /* The command, script or file is wrong as written. */
  SEPTET_ERROR_FAILED = 2,     /* The kernel cannot build it. */
  SEPTET_ERROR_UNRESOLVED = 3, /* What it refers to is gone or ambiguous. */
  SEPTET_ERROR_KERNEL = 4,     /* The kernel crashed, hung or ran out of memory. */
  SEPTET_ERROR_DENIED = 5,     /* The member lacks the right. */
  SEPTET_ERROR_NETWORK = 6,
  SEPTET_ERROR_STORAGE = 7,
  SEPTET_ERROR_CONFLICT = 8, /* It would overwrite what someone else has just done. */
} SeptetError;

GQuark septet_error_quark (void);

/* Sets @error and returns FALSE, so that a check can end with `return septet_fail (...)`. */
gboolean septet_fail (GError **error, SeptetError code, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

G_END_DECLS
