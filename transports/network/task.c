/* A member's call at the host. */

#include "task.h"

#include "messages/wire.h"

#define MAX_ERROR_BYTES 8192

Task *
task_new (const Service *service, Guest *guest, Method method, gsize total)
{
  Task *task = g_atomic_rc_box_new0 (Task);

  task->service = service;
  task->guest = guest_ref (guest);
  task->method = method;
  task->upload = g_byte_array_new ();
  task->total = total;
  task->cancellable = g_cancellable_new ();
  g_mutex_init (&task->mutex);
  return task;
}

Task *
task_ref (Task *task)
{
  return g_atomic_rc_box_acquire (task);
}

static void
task_clear (gpointer data)
{
  Task *task = data;

  g_clear_error (&task->error);
  g_clear_pointer (&task->result, g_bytes_unref);
  g_free (task->what);
  g_mutex_clear (&task->mutex);
  g_object_unref (task->cancellable);
  g_byte_array_unref (task->upload);
  guest_unref (task->guest);
}

void
task_unref (Task *task)
{
  g_atomic_rc_box_release_full (task, task_clear);
}

static gsize
get_limit (const Task *task)
{
  return task->method == METHOD_REQUEST
                 && host_get_right (task->guest->host, task->guest->seat) == RIGHT_EDIT
             ? MAX_LARGE_BODY_BYTES
             : MAX_SMALL_BODY_BYTES;
}

gboolean
task_receive (Task *task, gsize offset, Record chunk)
{
  if (task->total > get_limit (task))
    septet_fail (&task->error, SEPTET_ERROR_INVALID, "the request is larger than the host takes");
  else if (protocol_check (offset != task->upload->len || chunk.size == 0
                               || chunk.size > task->total - offset,
                           &task->error))
    g_byte_array_append (task->upload, chunk.data, chunk.size);
  task->is_done = task->error != NULL;
  return !task->is_done;
}

static void
note_progress (const char *what, double fraction, gpointer data)
{
  Task *task = data;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&task->mutex);

  g_free (task->what);
  task->what = g_strdup (what);
  task->fraction = fraction;
}

static GBytes *
compute (Task *task, GError **error)
{
  g_autoptr (GBytes) frame = g_bytes_new_static (task->upload->data, task->upload->len);
  g_autoptr (GBytes) arguments = wire_expand (frame, get_limit (task), error);
  g_autoptr (GByteArray) result = g_byte_array_new ();
  Progress progress = { task->cancellable, note_progress, task };
  gboolean damaged = FALSE;

  if (arguments == NULL)
    return NULL;

  Question question
      = { task->service, task->guest, record_open (arguments, &damaged), result, &progress };
  if (!service_answer (&question, task->method, error) || !protocol_check (damaged, error))
    return NULL;
  if (result->len <= MAX_LARGE_BODY_BYTES)
    return protocol_compress (result);
  septet_fail (error, SEPTET_ERROR_INVALID, "the answer is too large to be sent");
  return NULL;
}

void
task_run (Task *task)
{
  task->result = compute (task, &task->error);
  g_atomic_int_set (&task->is_done, TRUE);
}

static CallState
describe_failure (const GError *error, GByteArray *out)
{
  g_autofree char *text = g_strndup (error->message, MAX_ERROR_BYTES);

  if (!g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    record_put_number (out, EXCHANGE_ERROR,
                       error->domain == SEPTET_ERROR ? error->code : SEPTET_ERROR_FAILED);
  record_put_text (out, EXCHANGE_TEXT, text);
  return CALL_FAILED;
}

CallState
task_describe (Task *task, gsize offset, gsize room, GByteArray *out)
{
  if (!g_atomic_int_get (&task->is_done))
    {
      g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&task->mutex);

      record_put_text (out, EXCHANGE_TEXT, task->what);
      record_put_double (out, EXCHANGE_FRACTION, task->fraction);
      return task->upload->len < task->total ? CALL_RECEIVING : CALL_WORKING;
    }
  if (task->error != NULL)
    return describe_failure (task->error, out);

  gsize total = 0;
  const guint8 *result = g_bytes_get_data (task->result, &total);
  offset = MIN (offset, total);
  record_put_number (out, EXCHANGE_TOTAL, total);
  record_put_data (out, EXCHANGE_CHUNK, result + offset, MIN (room, total - offset));
  return CALL_DONE;
}
