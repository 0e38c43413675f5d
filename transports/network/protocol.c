/* What both ends do with the body of a call. */

#include "protocol.h"

#include "messages/wire.h"

/* zstd's effort, chosen so that packing takes a small share of the time that it saves on a slow
 * link, and stays short of a few seconds for the largest files. */
#define THOROUGH_LEVEL 12
#define THOROUGH_MAX_BYTES (32 * 1024 * 1024)
#define QUICK_LEVEL 3

GBytes *
protocol_compress (const GByteArray *body)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (body->data, body->len);

  return wire_compress (bytes, body->len <= THOROUGH_MAX_BYTES ? THOROUGH_LEVEL : QUICK_LEVEL);
}

gboolean
protocol_check (gboolean damaged, GError **error)
{
  if (damaged)
    wire_fail_damaged (error, "a message of the session");
  return !damaged;
}
