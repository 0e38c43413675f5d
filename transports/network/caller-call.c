/* One call of a member: its arguments go up in chunks, it waits, and the result comes in chunks. */

#include "caller-private.h"

#include "messages/wire.h"

/* How long the host may hold an answer back while someone watches progress, or may cancel. */
#define PROGRESS_INTERVAL_MS 200

/* Chunks grow while they take less than this, and shrink if they take four times as long. */
#define QUICK_CHUNK_MS 250

/* A chunk is given the time that it takes at this rate, on top of the host's silence. */
#define SLOWEST_BYTES_PER_MS 8

typedef struct
{
  Caller *caller;
  CallerLine *line;
  Method method;
  Waiting waiting;
  CallState state;
  GBytes *upload;
  gsize sent;
  GByteArray *download;
  gsize total;
  gsize chunk_bytes;
} Call;

static gboolean
claim_line (gpointer data)
{
  Call *call = data;

  for (guint i = 0; i < MAX_LINES && call->line == NULL; i++)
    if (!call->caller->lines[i].is_taken)
      {
        call->line = &call->caller->lines[i];
        call->line->is_taken = TRUE;
      }
  return call->line != NULL;
}

static void
write_step (Call *call, GByteArray *step)
{
  gsize total = 0, expected = 0;
  const guint8 *upload = g_bytes_get_data (call->upload, &total);
  guint patience_ms = call->method == METHOD_FOLLOW ? HEARTBEAT_MS : PROGRESS_INTERVAL_MS;

  if (call->state == CALL_RECEIVING)
    {
      expected = MIN (call->chunk_bytes, total - call->sent);
      record_put_number (step, EXCHANGE_KIND, STEP_SEND);
      record_put_number (step, EXCHANGE_METHOD, call->method);
      record_put_number (step, EXCHANGE_OFFSET, call->sent);
      record_put_number (step, EXCHANGE_TOTAL, total);
      record_put_data (step, EXCHANGE_CHUNK, upload + call->sent, expected);
      call->sent += expected;
    }
  else if (call->state == CALL_DONE)
    {
      expected = call->chunk_bytes;
      record_put_number (step, EXCHANGE_KIND, STEP_WAIT);
      record_put_number (step, EXCHANGE_OFFSET, call->download->len);
      record_put_number (step, EXCHANGE_ROOM, call->chunk_bytes);
    }
  else
    record_put_number (step, EXCHANGE_KIND,
                       progress_check (call->waiting.progress, NULL) ? STEP_WAIT : STEP_CANCEL);
  record_put_number (step, EXCHANGE_PATIENCE, patience_ms);
  call->waiting.limit_ms = HOST_SILENCE_MS + expected / SLOWEST_BYTES_PER_MS;
}

static gboolean
read_failure (Record answer, GError **error)
{
  g_autofree char *text = record_to_text (record_get (answer, EXCHANGE_TEXT));
  guint64 code = record_get_number (answer, EXCHANGE_ERROR);

  if (code != 0)
    return septet_fail (error, code <= SEPTET_ERROR_CONFLICT ? code : SEPTET_ERROR_FAILED, "%s",
                        text);
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_CANCELLED, "cancelled");
  return FALSE;
}

static void
read_chunk (Call *call, Record answer)
{
  Record chunk = record_get (answer, EXCHANGE_CHUNK);

  call->total = record_get_bounded (answer, EXCHANGE_TOTAL, MAX_LARGE_BODY_BYTES);
  if (record_require (answer, chunk.size > 0 && call->download->len + chunk.size <= call->total))
    g_byte_array_append (call->download, chunk.data, chunk.size);
  if (call->download->len < call->total)
    progress_report (call->waiting.progress, "Receiving",
                     (double)call->download->len / call->total);
}

static void
read_progress (const Call *call, Record answer)
{
  g_autofree char *what = record_dup_text (answer, EXCHANGE_TEXT);
  double fraction = record_get_double (answer, EXCHANGE_FRACTION);

  if (what != NULL)
    progress_report (call->waiting.progress, what,
                     fraction >= 0 && fraction <= 1 ? fraction : PROGRESS_UNKNOWN);
}

static gboolean
read_answer (Call *call, GBytes *text, GError **error)
{
  gboolean damaged = FALSE;
  Record answer = record_open (text, &damaged);
  gsize total = g_bytes_get_size (call->upload);

  call->state = record_get_bounded (answer, EXCHANGE_KIND, CALL_ENDED);
  if (call->state == CALL_ENDED
      && record_get_number (answer, EXCHANGE_ERROR) == SEPTET_ERROR_DENIED)
    g_atomic_int_set (&call->caller->is_removed, TRUE);
  if (call->state == CALL_ENDED)
    return caller_end (call->caller, error);
  if (call->state == CALL_FAILED)
    return read_failure (answer, error);
  if (call->state == CALL_DONE)
    read_chunk (call, answer);
  else if (call->state == CALL_WORKING)
    read_progress (call, answer);
  else if (record_require (answer, call->state == CALL_RECEIVING && call->sent < total))
    progress_report (call->waiting.progress, "Sending", (double)call->sent / total);
  return protocol_check (damaged, error);
}

static void
adapt_chunks (Call *call, gint64 taken_ms)
{
  if (taken_ms < QUICK_CHUNK_MS)
    call->chunk_bytes = MIN (call->chunk_bytes * 2, MAX_CHUNK_BYTES);
  else if (taken_ms > 4 * QUICK_CHUNK_MS)
    call->chunk_bytes = MAX (call->chunk_bytes / 2, MIN_CHUNK_BYTES);
}

static gboolean
take_step (Call *call, GError **error)
{
  g_autoptr (GByteArray) step = g_byte_array_new ();
  g_autoptr (GBytes) answer = NULL;
  CallState before = call->state;
  gint64 start_ms = now_ms ();

  /* Only work that the host has begun needs to be called off. */
  if (before != CALL_WORKING && !progress_check (call->waiting.progress, error))
    return FALSE;
  write_step (call, step);
  answer = caller_exchange (call->caller, call->line, step, &call->waiting, error);
  if (answer == NULL || !read_answer (call, answer, error))
    return FALSE;
  if (before != CALL_WORKING && call->state == before)
    adapt_chunks (call, now_ms () - start_ms);
  return TRUE;
}

GBytes *
caller_call (Caller *caller, Method method, const GByteArray *arguments, const Progress *progress,
             GError **error)
{
  g_autoptr (GBytes) upload = protocol_compress (arguments);
  g_autoptr (GByteArray) download = g_byte_array_new ();
  Call call = {
    .caller = caller,
    .method = method,
    .waiting = { .endpoint = caller->endpoint, .abort = caller->abort, .progress = progress },
    .state = CALL_RECEIVING,
    .upload = upload,
    .download = download,
    .chunk_bytes = MIN_CHUNK_BYTES,
  };
  gboolean good;

  if (!monitor_wait (&caller->monitor, claim_line, &call, progress, error))
    return NULL;
  do
    good = take_step (&call, error);
  while (good && (call.state != CALL_DONE || download->len < call.total));
  monitor_lock (&caller->monitor);
  call.line->is_taken = FALSE;
  monitor_unlock_changed (&caller->monitor);
  if (!good)
    return NULL;

  g_autoptr (GBytes) frame = g_bytes_new_static (download->data, download->len);
  return wire_expand (frame, MAX_LARGE_BODY_BYTES, error);
}
