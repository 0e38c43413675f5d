/* Frames over a socket, and structs in GVariants. */

#include "wire.h"

#include <errno.h>
#include <ftw.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>

#define MAX_OPEN_FOLDERS 8

static gboolean
transfer (int socket, short direction, guint8 *bytes, gsize size, WireWait wait, gpointer data)
{
  int flags = wait != NULL ? MSG_DONTWAIT : 0;

  while (size > 0)
    {
      if (wait != NULL && !wait (direction, data))
        return FALSE;

      gssize count = direction == POLLOUT ? send (socket, bytes, size, flags | MSG_NOSIGNAL)
                                          : recv (socket, bytes, size, flags);
      if (count < 0 && (errno == EAGAIN || errno == EINTR))
        continue;
      if (count <= 0)
        return FALSE;
      bytes += count;
      size -= count;
    }
  return TRUE;
}

gboolean
wire_send (int socket, GVariant *frame, WireWait wait, gpointer data)
{
  g_autoptr (GVariant) owned = g_variant_ref_sink (frame);
  guint64 size = g_variant_get_size (owned);

  return transfer (socket, POLLOUT, (guint8 *)&size, sizeof size, wait, data)
         && transfer (socket, POLLOUT, (guint8 *)g_variant_get_data (owned), size, wait, data);
}

GVariant *
wire_receive (int socket, const char *type, WireWait wait, gpointer data)
{
  guint64 size = 0;

  if (!transfer (socket, POLLIN, (guint8 *)&size, sizeof size, wait, data))
    return NULL;

  guint8 *bytes = g_try_malloc (size);
  if (bytes == NULL || !transfer (socket, POLLIN, bytes, size, wait, data))
    {
      g_free (bytes);
      return NULL;
    }
  return g_variant_ref_sink (
      g_variant_new_from_data (G_VARIANT_TYPE (type), bytes, size, FALSE, g_free, bytes));
}

GVariant *
wire_pack (gconstpointer data, gsize size)
{
  return g_variant_new_fixed_array (G_VARIANT_TYPE_BYTE, data, size, 1);
}

void
wire_unpack (GVariant *tuple, gsize index, gpointer data, gsize size)
{
  g_autoptr (GVariant) child = g_variant_get_child_value (tuple, index);

  memset (data, 0, size);
  g_return_if_fail (g_variant_get_size (child) == size);
  g_variant_store (child, data);
}

GArray *
wire_unpack_array (GVariant *tuple, gsize index, GArray *array)
{
  g_autoptr (GVariant) child = g_variant_get_child_value (tuple, index);

  return g_array_append_vals (array, g_variant_get_data (child),
                              g_variant_get_size (child) / g_array_get_element_size (array));
}

static int
remove_entry (const char *path, const struct stat *status, int type, struct FTW *walk)
{
  remove (path);
  return 0;
}

void
wire_remove_scratch (const char *folder)
{
  if (folder != NULL)
    nftw (folder, remove_entry, MAX_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
}
