/* Opens any kind of source in a session. */

#include "control/files.h"

#include "source-script.h"

static gboolean
create_for (Session *session, const char *path, Storage storage, GError **error)
{
  g_autofree char *title = source_dup_title (path);

  return session_create (session, title, storage, error);
}

/* What a failed source leaves is no work of the user's, and must not be offered for recovery. */
static gboolean
discard (Session *session)
{
  session_close (session, TRUE);
  return FALSE;
}

static gboolean
open_script (Session *session, const char *path, Storage storage, const Progress *progress,
             GError **error)
{
  g_autofree char *name = g_filename_display_name (path);
  g_autofree char *folder = g_path_get_dirname (path);
  g_autoptr (GBytes) text = source_read_file (path, error);
  g_autoptr (GArray) lines = text != NULL ? source_script_parse (text, name, error) : NULL;

  if (lines == NULL || !create_for (session, path, storage, error))
    return FALSE;
  return source_script_send (session, lines, name, folder, progress, error) || discard (session);
}

/* The file's title, on one line and without spaces at its ends. NULL leaves it to the bridge. */
static char *
dup_feature_name (const char *path)
{
  g_autofree char *name = source_dup_title (path);

  for (char *at = name; *at != '\0'; at++)
    if (g_ascii_iscntrl (*at))
      *at = ' ';
  return *g_strstrip (name) != '\0' ? g_steal_pointer (&name) : NULL;
}

static gboolean
open_import (Session *session, const char *path, Storage storage, const Progress *progress,
             GError **error)
{
  g_autofree char *name = dup_feature_name (path);
  g_autoptr (Mtpd) command = mtpd_new (OP_IMPORT, name);
  g_autoptr (Reply) reply = NULL;
  Value *file = source_read_import (path, error);

  if (file == NULL)
    return FALSE;
  mtpd_set (command, "file", file);
  if (!create_for (session, path, storage, error))
    return FALSE;
  reply = session_request (session, command, progress, error);
  return reply != NULL || discard (session);
}

static gboolean
join (Session *session, const char *source, const Progress *progress, GError **error)
{
  g_autofree char *invite = g_strstrip (g_strdup (source));

  return session_join (session, invite, progress, error);
}

gboolean
source_open (Session *session, const char *source, gboolean durable, const Progress *progress,
             GError **error)
{
  Storage storage = durable ? STORAGE_DURABLE : STORAGE_SCRATCH;
  SourceKind kind;

  if (!source_identify (source, &kind, error))
    return FALSE;
  switch (kind)
    {
    case SOURCE_DOCUMENT:
      return session_open (session, source, storage, progress, error);
    case SOURCE_SCRIPT:
      return open_script (session, source, storage, progress, error);
    case SOURCE_IMPORT:
      return open_import (session, source, storage, progress, error);
    case SOURCE_INVITE:
      return join (session, source, progress, error);
    }
  g_return_val_if_reached (FALSE);
}
