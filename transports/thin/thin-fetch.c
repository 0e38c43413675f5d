/* Gets a thin client the pieces that it lacks, in batches that compress well. */

#include "thin.h"

#include "pieces.h"

#define MAX_BATCH_PIECES 1024

/* Asks for pieces that are not in @found yet; leaves @arguments empty if there are none. */
static void
put_missing (GByteArray *arguments, const GArray *wanted, GHashTable *found)
{
  g_autoptr (GHashTable) asked = g_hash_table_new (hash_key_hash, hash_equal);

  for (guint i = 0; i < wanted->len && g_hash_table_size (asked) < MAX_BATCH_PIECES; i++)
    {
      Hash *hash = &g_array_index (wanted, Hash, i);

      if (g_hash_table_contains (found, hash) || g_hash_table_contains (asked, hash))
        continue;

      g_autoptr (GBytes) cached = pieces_look_up_cached (hash);
      if (cached != NULL)
        pieces_insert (found, hash, cached);
      else
        {
          g_hash_table_add (asked, hash);
          record_put_data (arguments, FIELD_HASH, hash->bytes, HASH_SIZE);
        }
    }
}

static gboolean
take_batch (GBytes *result, const GArray *wanted, GHashTable *found, GError **error)
{
  gboolean damaged = FALSE;
  g_autoptr (GHashTable) batch = pieces_read (record_open (result, &damaged));
  guint before = g_hash_table_size (found);

  for (guint i = 0; i < wanted->len; i++)
    {
      const Hash *hash = &g_array_index (wanted, Hash, i);
      GBytes *content = g_hash_table_lookup (batch, hash);

      if (content == NULL || g_hash_table_contains (found, hash))
        continue;
      pieces_insert (found, hash, content);
      pieces_cache (hash, content);
    }
  return g_hash_table_size (found) > before
         || septet_fail (error, SEPTET_ERROR_NETWORK,
                         "the model has changed faster than it could be received; try again");
}

GHashTable *
thin_fetch (Remote *remote, const GArray *wanted, const Progress *progress, GError **error)
{
  g_autoptr (GHashTable) found = pieces_new ();

  for (;;)
    {
      g_autoptr (GByteArray) arguments = g_byte_array_new ();
      g_autoptr (GBytes) result = NULL;

      put_missing (arguments, wanted, found);
      if (arguments->len == 0)
        return g_steal_pointer (&found);
      result = caller_call (remote->caller, METHOD_PIECES, arguments, progress, error);
      if (result == NULL || !take_batch (result, wanted, found, error))
        return NULL;
    }
}

GBytes *
thin_fetch_named (Remote *remote, Record result, guint field, const Progress *progress,
                  GError **error)
{
  Record name = record_get (result, field);
  Record content = record_get (name, FIELD_CONTENT);

  if (content.data != NULL)
    return record_to_bytes (content);

  Hash hash = record_to_hash (record_get (name, FIELD_HASH));
  if (!protocol_check (*result.damaged, error))
    return NULL;

  g_autoptr (GArray) wanted = g_array_append_val (g_array_new (FALSE, FALSE, sizeof hash), hash);
  g_autoptr (GHashTable) found = thin_fetch (remote, wanted, progress, error);
  return found != NULL ? g_bytes_ref (g_hash_table_lookup (found, &hash)) : NULL;
}
