/* Takes in a host's log. An imported file is fetched only if this machine has never had it. */

#include "remote.h"

#include "messages/wire.h"
#include "pieces.h"

static GBytes *
fetch_file (Remote *remote, const Hash *hash, const Progress *progress, GError **error)
{
  g_autoptr (GByteArray) arguments = g_byte_array_new ();
  g_autoptr (GBytes) result = NULL;
  gboolean damaged = FALSE;

  record_put_data (arguments, FIELD_HASH, hash->bytes, HASH_SIZE);
  result = caller_call (remote->caller, METHOD_FILE, arguments, progress, error);
  if (result == NULL)
    return NULL;

  g_autoptr (GHashTable) received = pieces_read (record_open (result, &damaged));
  GBytes *content = g_hash_table_lookup (received, hash);
  if (content == NULL)
    return wire_fail_damaged (error, "an imported file from the host");
  pieces_cache (hash, content);
  return g_bytes_ref (content);
}

gboolean
remote_attach_files (Remote *remote, Mtpd *command, Document *document, const Progress *progress,
                     GError **error)
{
  g_autoptr (GPtrArray) files = mtpd_list_files (command);

  for (guint i = 0; i < files->len; i++)
    {
      Value *file = files->pdata[i];

      file->bytes = document_dup_file (document, &file->hash);
      if (file->bytes == NULL)
        file->bytes = pieces_look_up_cached (&file->hash);
      if (file->bytes == NULL)
        file->bytes = fetch_file (remote, &file->hash, progress, error);
      if (file->bytes == NULL)
        return FALSE;
    }
  return TRUE;
}

gboolean
remote_take_log (Remote *remote, Record log, Document *document, const Progress *progress,
                 GError **error)
{
  g_autofree char *title = record_to_text (record_get (log, FIELD_TITLE));

  document_set_title (document, title);
  for (Record rest = log, item; record_next (&rest, FIELD_MTPD, &item);)
    {
      g_autoptr (GBytes) encoded = record_to_bytes (item);
      g_autoptr (Mtpd) command = mtpd_from_wire (encoded, error);

      if (command == NULL
          || !protocol_check (command->revision != document_get_revision (document) + 1, error)
          || !remote_attach_files (remote, command, document, progress, error))
        return FALSE;
      document_append (document, command);
    }
  return protocol_check (*log.damaged, error);
}
