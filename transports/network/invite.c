/* Writes and reads invites. */

#include "invite.h"

#include <string.h>

#define SCHEME "septet://"
#define ALPHABET sodium_base64_VARIANT_URLSAFE_NO_PADDING

static const char *
get_mode_name (Mode mode)
{
  return mode == MODE_PEER ? "peer" : "thin";
}

char *
invite_format (const char *address, Mode mode, const InviteKeys *keys)
{
  char text[sodium_base64_ENCODED_LEN (sizeof *keys, ALPHABET)];

  sodium_bin2base64 (text, sizeof text, (const guint8 *)keys, sizeof *keys, ALPHABET);
  return g_strdup_printf (SCHEME "%s/%s/%s", address, get_mode_name (mode), text);
}

char *
invite_parse (const char *text, Mode mode, InviteKeys *keys)
{
  g_autofree char *trimmed = g_strstrip (g_strdup (text));
  g_auto (GStrv) parts = NULL;
  gsize size = 0;

  if (g_ascii_strncasecmp (trimmed, SCHEME, strlen (SCHEME)) != 0)
    return NULL;
  parts = g_strsplit (trimmed + strlen (SCHEME), "/", -1);
  if (g_strv_length (parts) < 3 || g_ascii_strcasecmp (parts[1], get_mode_name (mode)) != 0)
    return NULL;

  /* Mail programs break long lines. */
  if (sodium_base642bin ((guint8 *)keys, sizeof *keys, parts[2], strlen (parts[2]), " \r\n", &size,
                         NULL, ALPHABET)
          != 0
      || size != sizeof *keys)
    return NULL;
  return g_utf8_make_valid (parts[0], -1);
}

gboolean
invite_is_for (const char *text, Mode mode)
{
  InviteKeys keys;
  g_autofree char *address = invite_parse (text, mode, &keys);

  return address != NULL;
}
