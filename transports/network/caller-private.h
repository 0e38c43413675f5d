/* The inside of a caller: its lines, and one sealed exchange on a line. */

#pragma once

#include "caller.h"
#include "cipher.h"
#include "communication/monitor.h"
#include "line.h"

typedef struct
{
  Line line;
  guint64 sequence;
  gboolean is_taken;
} CallerLine;

struct Caller
{
  char *address;
  char *endpoint;
  Cipher cipher;
  GCancellable *abort;
  gint has_ended; /* These three are atomic. */
  gint is_removed;
  gint is_lost;
  Monitor monitor; /* Guards is_taken. */
  CallerLine lines[MAX_LINES];
};

/* Sends the record @step, and returns the host's. */
GBytes *caller_exchange (Caller *caller, CallerLine *line, const GByteArray *step, Waiting *waiting,
                         GError **error);

/* Notes that the session is over, and returns FALSE with the error that says so. */
gboolean caller_end (Caller *caller, GError **error);
