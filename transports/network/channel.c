/* The host's side of one member's exchanges. A raw REP socket drops what it cannot send at once, so
 * the host only ever answers, and holds an answer back until there is something to say. */

#include "listener-private.h"

#include <nanomsg/nn.h>

static void
drop_task (Desk *desk)
{
  if (desk->task != NULL)
    g_cancellable_cancel (desk->task->cancellable);
  g_clear_pointer (&desk->task, task_unref);
}

static void
set_route (Desk *desk, gpointer route)
{
  if (desk->route != NULL)
    nn_freemsg (desk->route);
  desk->route = route;
}

static void
set_present (Channel *channel, gboolean is_present)
{
  Guest *guest = channel->guest;

  if (channel->is_present == is_present)
    return;
  channel->is_present = is_present;
  host_set_present (guest->host, guest->seat, is_present);
  for (guint i = 0; !is_present && i < MAX_LINES; i++)
    drop_task (&channel->desks[i]);
}

void
channel_free (Channel *channel)
{
  set_present (channel, FALSE);
  for (guint i = 0; i < MAX_LINES; i++)
    {
      drop_task (&channel->desks[i]);
      set_route (&channel->desks[i], NULL);
      g_clear_pointer (&channel->desks[i].answer, g_bytes_unref);
    }
  host_release (channel->guest->host, channel->guest->seat);
  guest_unref (channel->guest);
  sodium_memzero (&channel->cipher, sizeof channel->cipher);
  g_free (channel);
}

static CallState
describe_lost_call (GByteArray *out)
{
  record_put_number (out, EXCHANGE_ERROR, SEPTET_ERROR_NETWORK);
  record_put_text (out, EXCHANGE_TEXT, "the connection to the host was broken for too long");
  return CALL_FAILED;
}

static CallState
describe_call (const Channel *channel, const Desk *desk, GByteArray *out)
{
  g_autoptr (GError) removal = NULL;

  if (host_check_seat (channel->guest->host, channel->guest->seat, &removal))
    return desk->task != NULL ? task_describe (desk->task, desk->offset, desk->room, out)
                              : describe_lost_call (out);
  record_put_number (out, EXCHANGE_ERROR, removal->code);
  return CALL_ENDED;
}

static void
answer (Listener *listener, Channel *channel, Desk *desk)
{
  g_autoptr (GByteArray) text = g_byte_array_new ();
  CallState state = describe_call (channel, desk, text);

  if (state == CALL_FAILED && listener->is_stopping)
    channel->has_left = TRUE;
  record_put_number (text, EXCHANGE_KIND, channel->has_left ? CALL_ENDED : state);
  desk->answer = cipher_seal (&channel->cipher, desk - channel->desks, desk->sequence, text);
  listener_send (listener, g_steal_pointer (&desk->route), desk->answer);
  if (state == CALL_ENDED)
    set_present (channel, FALSE);
  if (state == CALL_FAILED
      || (state == CALL_DONE && desk->offset + desk->room >= g_bytes_get_size (desk->task->result)))
    drop_task (desk);
}

static void
receive_chunk (Listener *listener, Channel *channel, Desk *desk, Record step)
{
  gsize offset = desk->offset;
  Task *task;

  desk->offset = 0;
  if (offset == 0)
    {
      drop_task (desk);
      desk->task = task_new (&listener->service, channel->guest,
                             record_get_bounded (step, EXCHANGE_METHOD, G_MAXUINT16),
                             record_get_number (step, EXCHANGE_TOTAL));
    }
  task = desk->task;
  if (task == NULL || g_atomic_int_get (&task->is_done)
      || (offset > 0 && task->upload->len == task->total)
      || !task_receive (task, offset, record_get (step, EXCHANGE_CHUNK)))
    return;
  if (task->upload->len < task->total)
    desk->answer_by_ms = 0;
  else
    g_thread_pool_push (listener->pool, task_ref (task), NULL);
}

static void
take_step (Listener *listener, Channel *channel, Desk *desk, GBytes *text)
{
  gboolean damaged = FALSE;
  Record step = record_open (text, &damaged);
  guint64 kind = record_get_number (step, EXCHANGE_KIND);
  guint64 patience_ms = record_get_number (step, EXCHANGE_PATIENCE);
  guint64 room = record_get_number (step, EXCHANGE_ROOM);

  desk->answer_by_ms = now_ms () + MIN (patience_ms, HEARTBEAT_MS);
  desk->room = CLAMP (room, MIN_CHUNK_BYTES, MAX_CHUNK_BYTES);
  desk->offset = record_get_bounded (step, EXCHANGE_OFFSET, MAX_LARGE_BODY_BYTES);
  channel->has_left |= kind == STEP_LEAVE;
  set_present (channel, !channel->has_left);
  if (kind == STEP_SEND && !damaged && channel->is_present)
    receive_chunk (listener, channel, desk, step);
  else if (kind == STEP_CANCEL && desk->task != NULL)
    g_cancellable_cancel (desk->task->cancellable);
  else if (kind != STEP_WAIT)
    drop_task (desk);
}

void
channel_receive (Listener *listener, Channel *channel, const FrameHeader *header, gpointer route,
                 GBytes *frame)
{
  Desk *desk = &channel->desks[header->line];
  g_autoptr (GBytes) text = cipher_open (&channel->cipher, frame);

  if (text == NULL || header->sequence < MAX (desk->sequence, 1))
    nn_freemsg (route);
  else if (header->sequence > desk->sequence)
    {
      channel->heard_ms = now_ms ();
      desk->sequence = header->sequence;
      g_clear_pointer (&desk->answer, g_bytes_unref);
      set_route (desk, route);
      take_step (listener, channel, desk, text);
    }
  else if (desk->answer != NULL)
    listener_send (listener, route, desk->answer);
  else
    set_route (desk, route);
}

gint64
channel_tend (Listener *listener, Channel *channel)
{
  gint64 now = now_ms ();
  gint64 next_ms = now + HEARTBEAT_MS;

  if (now - channel->heard_ms > MEMBER_SILENCE_MS)
    set_present (channel, FALSE);
  for (Desk *desk = channel->desks; desk < channel->desks + MAX_LINES; desk++)
    {
      if (listener->is_stopping && desk->task != NULL)
        g_cancellable_cancel (desk->task->cancellable);
      if (desk->route == NULL)
        continue;
      if (desk->task == NULL || g_atomic_int_get (&desk->task->is_done)
          || now >= desk->answer_by_ms)
        answer (listener, channel, desk);
      else
        next_ms = MIN (next_ms, desk->answer_by_ms);
    }
  return next_ms;
}
