/* A document in memory. */

#include "communication/document.h"

#include "messages/wire.h"

struct Document
{
  GMutex mutex;
  char *title;
  GPtrArray *commands;
  GHashTable *by_id; /* Id to Mtpd. The commands own the keys and values of both tables. */
  GHashTable *files; /* Hash to GBytes. */
};

Document *
document_new (const char *title)
{
  Document *document = g_atomic_rc_box_new0 (Document);

  g_mutex_init (&document->mutex);
  document->title = g_utf8_make_valid (title, -1);
  document->commands = g_ptr_array_new_with_free_func ((GDestroyNotify)mtpd_unref);
  document->by_id = g_hash_table_new (g_int64_hash, g_int64_equal);
  document->files = g_hash_table_new (hash_key_hash, hash_equal);
  return document;
}

Document *
document_ref (Document *document)
{
  return g_atomic_rc_box_acquire (document);
}

static void
document_clear (gpointer data)
{
  Document *document = data;

  g_hash_table_unref (document->files);
  g_hash_table_unref (document->by_id);
  g_ptr_array_unref (document->commands);
  g_free (document->title);
  g_mutex_clear (&document->mutex);
}

void
document_unref (Document *document)
{
  g_atomic_rc_box_release_full (document, document_clear);
}

char *
document_dup_title (Document *document)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&document->mutex);

  return g_strdup (document->title);
}

void
document_set_title (Document *document, const char *title)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&document->mutex);

  g_free (document->title);
  document->title = g_utf8_make_valid (title, -1);
}

guint64
document_get_revision (Document *document)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&document->mutex);

  return document->commands->len;
}

void
document_append (Document *document, const Mtpd *command)
{
  g_autoptr (GPtrArray) files = mtpd_list_files (command);
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&document->mutex);
  Mtpd *kept = mtpd_ref (command);

  g_ptr_array_add (document->commands, kept);
  g_hash_table_insert (document->by_id, &kept->id, kept);
  for (guint i = 0; i < files->len; i++)
    {
      Value *file = files->pdata[i];

      g_hash_table_insert (document->files, &file->hash, file->bytes);
    }
}

GPtrArray *
document_dup_commands (Document *document, guint64 revision)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&document->mutex);
  GPtrArray *commands = g_ptr_array_new_with_free_func ((GDestroyNotify)mtpd_unref);

  for (guint64 i = revision; i < document->commands->len; i++)
    g_ptr_array_add (commands, mtpd_ref (document->commands->pdata[i]));
  return commands;
}

Mtpd *
document_dup_command (Document *document, Id id)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&document->mutex);
  const Mtpd *command = g_hash_table_lookup (document->by_id, &id);

  return command != NULL ? mtpd_ref (command) : NULL;
}

GBytes *
document_dup_file (Document *document, const Hash *hash)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&document->mutex);
  GBytes *bytes = g_hash_table_lookup (document->files, hash);

  return bytes != NULL ? g_bytes_ref (bytes) : NULL;
}
