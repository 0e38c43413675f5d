/* What the wire forms share: compression, and the way to refuse. */

#include "messages/wire.h"

#include "messages/error.h"

#include <zstd.h>

gpointer
wire_fail_damaged (GError **error, const char *what)
{
  septet_fail (error, SEPTET_ERROR_INVALID, "%s is damaged, or comes from a newer Septet", what);
  return NULL;
}

GBytes *
wire_compress (GBytes *bytes, int level)
{
  gsize size = 0;
  gconstpointer data = g_bytes_get_data (bytes, &size);
  gsize bound = ZSTD_compressBound (size);
  gpointer frame = g_malloc (bound);
  gsize written = ZSTD_compress (frame, bound, data, size, level);

  if (ZSTD_isError (written))
    g_error ("cannot compress: %s", ZSTD_getErrorName (written));
  return g_bytes_new_take (g_realloc (frame, written), written);
}

GBytes *
wire_expand (GBytes *frame, gsize limit, GError **error)
{
  gsize frame_size = 0;
  gconstpointer data = g_bytes_get_data (frame, &frame_size);
  guint64 size = data != NULL ? ZSTD_getFrameContentSize (data, frame_size) : G_MAXUINT64;
  g_autofree gpointer content = size <= limit ? g_try_malloc (size + 1) : NULL;

  if (content == NULL || ZSTD_decompress (content, size, data, frame_size) != size)
    return wire_fail_damaged (error, "compressed data");
  return g_bytes_new_take (g_steal_pointer (&content), size);
}
