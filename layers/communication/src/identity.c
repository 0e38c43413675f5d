/* Keeps the user's name and key in $XDG_CONFIG_HOME/septet/identity. */

#include "communication/identity.h"

#include <sodium.h>
#include <string.h>

#define GROUP "identity"
#define MAX_NAME_CHARACTERS 64
#define PRIVATE_FOLDER_MODE 0700
#define PRIVATE_FILE_MODE 0600

Id
identity_derive_author (const guint8 public_key[IDENTITY_KEY_SIZE])
{
  return hash_to_id (hash_data (public_key, IDENTITY_KEY_SIZE));
}

char *
identity_tidy_name (const char *name)
{
  g_autofree char *valid = g_utf8_make_valid (name != NULL ? name : "", -1);
  g_autoptr (GString) tidy = g_string_new (NULL);
  const char *at = g_strstrip (valid);

  for (guint i = 0; *at != '\0' && i < MAX_NAME_CHARACTERS; i++, at = g_utf8_next_char (at))
    g_string_append_unichar (tidy,
                             g_unichar_iscntrl (g_utf8_get_char (at)) ? ' ' : g_utf8_get_char (at));
  return g_strdup (tidy->len > 0 ? tidy->str : "Unnamed");
}

/* GLib answers "Unknown" for an account without a real name. */
static const char *
get_account_name (void)
{
  const char *real = g_get_real_name ();

  return *real != '\0' && strcmp (real, "Unknown") != 0 ? real : g_get_user_name ();
}

static gboolean
read_key (GKeyFile *file, Identity *identity)
{
  g_autofree char *text = g_key_file_get_string (file, GROUP, "key", NULL);
  gsize size = 0;

  return text != NULL
         && sodium_hex2bin (identity->secret_key, IDENTITY_KEY_SIZE, text, strlen (text), NULL,
                            &size, NULL)
                == 0
         && size == IDENTITY_KEY_SIZE;
}

static char *
dup_path (void)
{
  return g_build_filename (g_get_user_config_dir (), "septet", "identity", NULL);
}

static gboolean
save (GKeyFile *file, const char *path, const Identity *identity, const char *name, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *contents = NULL;
  char text[2 * IDENTITY_KEY_SIZE + 1];

  sodium_bin2hex (text, sizeof text, identity->secret_key, IDENTITY_KEY_SIZE);
  g_key_file_set_string (file, GROUP, "name", name);
  g_key_file_set_string (file, GROUP, "key", text);
  contents = g_key_file_to_data (file, NULL, NULL);
  g_mkdir_with_parents (folder, PRIVATE_FOLDER_MODE);
  return g_file_set_contents_full (path, contents, -1, G_FILE_SET_CONTENTS_CONSISTENT,
                                   PRIVATE_FILE_MODE, error);
}

gboolean
identity_rename (Identity *identity, const char *name, GError **error)
{
  g_autofree char *path = dup_path ();
  g_autofree char *tidy = identity_tidy_name (name);
  g_autoptr (GKeyFile) file = g_key_file_new ();

  g_key_file_load_from_file (file, path, G_KEY_FILE_KEEP_COMMENTS, NULL);
  if (!save (file, path, identity, tidy, error))
    return FALSE;
  g_free (identity->name);
  identity->name = g_steal_pointer (&tidy);
  return TRUE;
}

Identity *
identity_load (void)
{
  g_autofree char *path = dup_path ();
  g_autoptr (GKeyFile) file = g_key_file_new ();
  g_autofree char *name = NULL;
  Identity *identity = g_new0 (Identity, 1);

  if (sodium_init () < 0)
    g_error ("libsodium cannot start");
  g_key_file_load_from_file (file, path, G_KEY_FILE_KEEP_COMMENTS, NULL);
  name = g_key_file_get_string (file, GROUP, "name", NULL);
  identity->name = identity_tidy_name (name != NULL ? name : get_account_name ());
  if (!read_key (file, identity))
    {
      randombytes_buf (identity->secret_key, IDENTITY_KEY_SIZE);
      save (file, path, identity, identity->name, NULL);
    }
  crypto_scalarmult_base (identity->public_key, identity->secret_key);
  identity->author = identity_derive_author (identity->public_key);
  return identity;
}

void
identity_free (Identity *identity)
{
  sodium_memzero (identity->secret_key, IDENTITY_KEY_SIZE);
  g_free (identity->name);
  g_free (identity);
}
