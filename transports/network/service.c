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
service_put_log (const Question *question, guint64 last)
{
  Document *document = host_get_document (question->guest->host);
  g_autofree char *title = document_dup_title (document);
  g_autoptr (GPtrArray) commands
      = document_dup_commands (document, record_get_number (question->arguments, FIELD_REVISION));

  record_put_text (question->result, FIELD_TITLE, title);
  for (guint i = 0; i < commands->len && ((Mtpd *)commands->pdata[i])->revision <= last; i++)
    put_mtpd (question->result, commands->pdata[i]);
}

static gboolean
check_may_copy (const Question *question, GError **error)
{
  return question->service->viewers_have_copies
         || host_get_right (question->guest->host, question->guest->seat) == RIGHT_EDIT
         || septet_fail (error, SEPTET_ERROR_DENIED,
                         "a viewer in a thin session is not given the document");
}

static gboolean
answer_file (const Question *question, GError **error)
{
  Hash hash = record_to_hash (record_get (question->arguments, FIELD_HASH));
  g_autoptr (GBytes) content = host_dup_file (question->guest->host, &hash);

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

  return uploaded != NULL ? g_bytes_ref (uploaded) : host_dup_file (guest->host, hash);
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
    return host_request (guest->host, guest->seat, request, question->progress, error);
  reply = host_request (guest->host, guest->seat, request, &shown, error);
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
  if (!request_is_query (request) && reply->mtpd->revision == 0)
    record_put_number (question->result, FIELD_SERIAL,
                       host_get_status_serial (question->guest->host));

  /* Other replies only name files that are in the document. A user-defined feature's dialog is made
   * from its file. */
  if (request->operation == OP_EXPORT || request->operation == OP_DRAWING
      || reply->mtpd->operation == OP_CUSTOM)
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
    return host_check_right (question->guest->host, question->guest->seat, NULL, error);
  reply = ask_host (question, request, error);
  if (reply != NULL)
    put_reply (question, request, reply);
  return reply != NULL;
}

gboolean
service_answer (const Question *question, Method method, GError **error)
{
  if (!host_check_seat (question->guest->host, question->guest->seat, error))
    return FALSE;
  switch (method)
    {
    case METHOD_FOLLOW:
      return service_answer_follow (question, error);
    case METHOD_ACT:
      return service_answer_act (question, error);
    case METHOD_SHOW:
      return service_answer_show (question, error);
    case METHOD_REQUEST:
      return answer_request (question, error);
    case METHOD_FILE:
      return check_may_copy (question, error) && answer_file (question, error);
    case METHOD_LOG:
      if (!check_may_copy (question, error))
        return FALSE;
      service_put_log (question, G_MAXUINT64);
      return TRUE;
    default:
      return question->service->answer != NULL ? question->service->answer (question, method, error)
                                               : service_fail_unknown (error);
    }
}
