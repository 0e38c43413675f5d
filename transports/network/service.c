/* The methods that a host answers in both network modes. */

#include "guest.h"

#include "messages/wire.h"
#include "pieces.h"

gboolean
service_fail_unknown (GError **error)
{
  return septet_fail (error, SEPTET_ERROR_INVALID,
                      "the host does not know that request; it may run an older Septet");
}

static void
put_mtpd (GByteArray *out, const Mtpd *mtpd)
{
  g_autoptr (GBytes) encoded = mtpd_to_wire (mtpd);

  record_put_bytes (out, FIELD_MTPD, encoded);
}

void
service_put_log (const Question *question)
{
  Document *document = host_get_document (question->guest->host);
  g_autofree char *title = document_dup_title (document);
  g_autoptr (GPtrArray) commands
      = document_dup_commands (document, record_get_number (question->arguments, FIELD_REVISION));

  record_put_text (question->result, FIELD_TITLE, title);
  for (guint i = 0; i < commands->len; i++)
    put_mtpd (question->result, commands->pdata[i]);
}

static gboolean
answer_follow (const Question *question, GError **error)
{
  const Guest *guest = question->guest;
  guint64 serial = record_get_number (question->arguments, FIELD_SERIAL);

  if (!host_wait (guest->host, &serial, question->progress, error))
    return FALSE;

  g_autoptr (Status) status = host_dup_status (guest->host, guest->seat);
  g_autoptr (GBytes) encoded = status_to_wire (status);
  record_put_number (question->result, FIELD_SERIAL, serial);
  record_put_bytes (question->result, FIELD_STATUS, encoded);
  question->service->put_news (question);
  return TRUE;
}

static gboolean
check_may_copy (const Question *question, GError **error)
{
  return question->service->viewers_have_copies || question->guest->member.right == RIGHT_EDIT
         || septet_fail (error, SEPTET_ERROR_DENIED,
                         "a viewer in a thin session is not given the document");
}

static gboolean
answer_file (const Question *question, GError **error)
{
  Hash hash = record_to_hash (record_get (question->arguments, FIELD_HASH));
  g_autoptr (GBytes) content = document_dup_file (host_get_document (question->guest->host), &hash);

  if (content == NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID, "the host's document has no such file");
  record_put_bytes (question->result, FIELD_CONTENT, content);
  return TRUE;
}

/* Uploads are kept for the next request, as a dialog previews a file several times. */
static void
keep_uploads (Guest *guest, Record arguments)
{
  g_autoptr (GHashTable) uploads = pieces_read (arguments);
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&guest->mutex);

  if (g_hash_table_size (uploads) == 0)
    return;
  g_hash_table_unref (guest->uploads);
  guest->uploads = g_steal_pointer (&uploads);
}

static GBytes *
dup_known_file (Guest *guest, const Hash *hash)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&guest->mutex);
  GBytes *uploaded = g_hash_table_lookup (guest->uploads, hash);

  return uploaded != NULL ? g_bytes_ref (uploaded)
                          : document_dup_file (host_get_document (guest->host), hash);
}

/* Returns whether all are there; the hashes of the others are the result. */
static gboolean
attach_files (const Question *question, Mtpd *request)
{
  g_autoptr (GPtrArray) files = mtpd_list_files (request);

  keep_uploads (question->guest, question->arguments);
  for (guint i = 0; i < files->len; i++)
    {
      Value *file = files->pdata[i];

      file->bytes = dup_known_file (question->guest, &file->hash);
      if (file->bytes == NULL)
        record_put_data (question->result, FIELD_HASH, file->hash.bytes, HASH_SIZE);
    }
  return question->result->len == 0;
}

static void
report_to_both (const char *what, double fraction, gpointer data)
{
  const Question *question = data;

  progress_report (question->progress, what, fraction);
  host_report (question->guest->host, what, fraction);
}

static Reply *
ask_host (const Question *question, const Mtpd *request, GError **error)
{
  const Guest *guest = question->guest;
  Progress shown = { question->progress->cancellable, report_to_both, (gpointer)question };
  Reply *reply;

  if (request_is_query (request))
    return host_request (guest->host, &guest->member, request, question->progress, error);
  reply = host_request (guest->host, &guest->member, request, &shown, error);
  host_report (guest->host, NULL, PROGRESS_UNKNOWN);
  return reply;
}

static void
put_reply (const Question *question, const Mtpd *request, const Reply *reply)
{
  if (reply->ngd != NULL && question->service->put_graphics != NULL)
    question->service->put_graphics (question, reply->ngd);
  if (reply->mtpd == NULL)
    return;
  put_mtpd (question->result, reply->mtpd);

  /* Other replies only name files that are in the document. A user-defined feature's dialog is made
   * from its file. */
  if (request->operation == OP_EXPORT || reply->mtpd->operation == OP_CUSTOM)
    {
      g_autoptr (GPtrArray) files = mtpd_list_files (reply->mtpd);

      for (guint i = 0; i < files->len; i++)
        record_put_bytes (question->result, FIELD_CONTENT, ((Value *)files->pdata[i])->bytes);
    }
}

static gboolean
answer_request (const Question *question, GError **error)
{
  g_autoptr (GBytes) encoded = record_to_bytes (record_get (question->arguments, FIELD_MTPD));
  g_autoptr (Mtpd) request = mtpd_from_wire (encoded, error);
  g_autoptr (Reply) reply = NULL;

  if (request == NULL)
    return FALSE;
  if (!attach_files (question, request))
    return host_check_right (&question->guest->member, error);
  reply = ask_host (question, request, error);
  if (reply != NULL)
    put_reply (question, request, reply);
  return reply != NULL;
}

gboolean
service_answer (const Question *question, Method method, GError **error)
{
  switch (method)
    {
    case METHOD_FOLLOW:
      return answer_follow (question, error);
    case METHOD_REQUEST:
      return answer_request (question, error);
    case METHOD_FILE:
      return check_may_copy (question, error) && answer_file (question, error);
    case METHOD_LOG:
      if (!check_may_copy (question, error))
        return FALSE;
      service_put_log (question);
      return TRUE;
    default:
      return question->service->answer != NULL ? question->service->answer (question, method, error)
                                               : service_fail_unknown (error);
    }
}
