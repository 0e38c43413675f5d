/* A member's requests. A file is first only named, and is sent if the host asks for it. */

#include "remote.h"

#include "messages/wire.h"
#include "pieces.h"

static GHashTable *
collect_files (const Mtpd *request)
{
  g_autoptr (GPtrArray) files = mtpd_list_files (request);
  GHashTable *pieces = pieces_new ();

  for (guint i = 0; i < files->len; i++)
    {
      const Value *file = files->pdata[i];

      if (file->bytes != NULL)
        pieces_insert (pieces, &file->hash, file->bytes);
    }
  return pieces;
}

static gboolean
asks_for_files (GBytes *result)
{
  gboolean damaged = FALSE;

  return record_get (record_open (result, &damaged), FIELD_HASH).data != NULL;
}

/* A peer's copy of the log will need them too, so they are cached. */
static gboolean
add_files (GByteArray *arguments, GBytes *result, GHashTable *files, GError **error)
{
  gboolean damaged = FALSE;

  for (Record rest = record_open (result, &damaged), item; record_next (&rest, FIELD_HASH, &item);)
    {
      Hash hash = record_to_hash (item);
      GBytes *content = g_hash_table_lookup (files, &hash);

      if (content == NULL)
        return septet_fail (error, SEPTET_ERROR_INVALID,
                            "the command names a file that has not been read; choose it again");
      if (arguments->len + g_bytes_get_size (content) > DOCUMENT_MAX_FILE_BYTES)
        return septet_fail (error, SEPTET_ERROR_INVALID,
                            "the command's files are over 1 GB, which is more than can be sent");
      record_put_bytes (arguments, FIELD_CONTENT, content);
      pieces_cache (&hash, content);
    }
  return protocol_check (damaged, error);
}

/* A link that breaks in mid-call may have lost the command, or only the answer. */
static void
add_doubt (GError **error)
{
  if (error != NULL && g_error_matches (*error, SEPTET_ERROR, SEPTET_ERROR_NETWORK))
    g_prefix_error (error, "the command may or may not have been applied: ");
}

static GBytes *
send_request (Remote *remote, const Mtpd *request, const Progress *progress, GError **error)
{
  g_autoptr (GByteArray) arguments = g_byte_array_new ();
  g_autoptr (GBytes) encoded = mtpd_to_wire (request);
  g_autoptr (GHashTable) files = collect_files (request);
  g_autoptr (GBytes) result = NULL;

  record_put_bytes (arguments, FIELD_MTPD, encoded);
  result = remote_insist (remote, METHOD_REQUEST, arguments, progress, error);

  /* The host may have had some of the files from an upload that the first ones replace. */
  for (guint round = 0; round < 2 && result != NULL && asks_for_files (result); round++)
    {
      if (!add_files (arguments, result, files, error))
        return NULL;
      g_bytes_unref (result);
      result = remote_insist (remote, METHOD_REQUEST, arguments, progress, error);
    }
  if (result != NULL && !protocol_check (asks_for_files (result), error))
    return NULL;
  return g_steal_pointer (&result);
}

static Reply *
read_reply (GBytes *result, GError **error)
{
  gboolean damaged = FALSE;
  Record record = record_open (result, &damaged);
  Record answer = record_get (record, FIELD_MTPD);
  g_autoptr (GBytes) encoded = record_to_bytes (answer);
  g_autoptr (GHashTable) contents = pieces_read (record);

  if (!protocol_check (damaged, error))
    return NULL;
  if (answer.data == NULL)
    return reply_new (NULL, NULL);

  Mtpd *mtpd = mtpd_from_wire (encoded, error);
  if (mtpd == NULL)
    return NULL;

  g_autoptr (GPtrArray) files = mtpd_list_files (mtpd);
  for (guint i = 0; i < files->len; i++)
    {
      Value *file = files->pdata[i];
      GBytes *content = g_hash_table_lookup (contents, &file->hash);

      file->bytes = content != NULL ? g_bytes_ref (content) : NULL;
    }
  return reply_new (mtpd, NULL);
}

Reply *
remote_request (Remote *remote, const Mtpd *request, GBytes **result, const Progress *progress,
                GError **error)
{
  g_autoptr (Status) before = remote_dup_status (remote);
  g_autoptr (GBytes) answer = send_request (remote, request, progress, error);
  g_autoptr (Reply) reply = answer != NULL ? read_reply (answer, error) : NULL;
  gboolean damaged = FALSE;

  if (answer == NULL && before->connected && !request_is_query (request))
    add_doubt (error);
  if (reply == NULL)
    return NULL;
  if (!request_is_query (request))
    {
      if (reply->mtpd == NULL)
        return wire_fail_damaged (error, "the host's answer");

      /* The command is in the log by now, so it has succeeded even if this wait is cut short. */
      remote_await (remote, record_get_number (record_open (answer, &damaged), FIELD_SERIAL),
                    reply->mtpd->revision, progress);
    }
  if (result != NULL)
    *result = g_steal_pointer (&answer);
  return g_steal_pointer (&reply);
}
