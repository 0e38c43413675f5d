/* A member's view of the others: status, presence and chat; and its own acts and presence. */

#include "remote.h"

#include "messages/wire-company.h"
#include "messages/wire.h"

void
remote_put_company (Remote *remote, GByteArray *arguments)
{
  const GPtrArray *chat = remote->chat;

  record_put_number (arguments, FIELD_PRESENCE, remote->wants_presence);
  if (chat->len > 0)
    record_put_number (arguments, FIELD_CHAT, ((ChatLine *)chat->pdata[chat->len - 1])->number);
}

static void
take_presences (Remote *remote, Record news)
{
  GPtrArray *presences = remote->presences;

  for (Record rest = news, item; record_next (&rest, FIELD_PRESENCE, &item);)
    {
      Presence *presence = presence_read (item);

      g_ptr_array_remove (presences, (gpointer)presences_find (presences, presence->seat));
      g_ptr_array_add (presences, presence);
    }
  for (guint i = presences->len; i-- > 0;)
    if (status_find_member (remote->status, ((Presence *)presences->pdata[i])->seat) == NULL)
      g_ptr_array_remove_index (presences, i);
}

gboolean
remote_take_company (Remote *remote, Record news, GError **error)
{
  Status *status = NULL;

  if (record_get (news, FIELD_STATUS).data != NULL || remote->status == NULL)
    {
      g_autoptr (GBytes) encoded = record_to_bytes (record_get (news, FIELD_STATUS));

      status = status_from_wire (encoded, error);
      if (status == NULL)
        return FALSE;
      status->mode = remote->kind->mode;
    }
  monitor_lock (&remote->monitor);
  if (status != NULL)
    {
      g_clear_pointer (&remote->status, status_unref);
      remote->status = status;
    }
  for (Record rest = news, item; record_next (&rest, FIELD_CHAT, &item);)
    {
      g_autoptr (ChatLine) line = chat_line_read (item);

      chat_append (remote->chat, line);
    }
  take_presences (remote, news);
  remote->serial = record_get_number (news, FIELD_SERIAL);
  monitor_unlock_changed (&remote->monitor);
  return protocol_check (*news.damaged, error);
}

Status *
remote_dup_status (Link link)
{
  Remote *remote = link;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&remote->monitor.mutex);
  const Status *last = remote->status;
  Status *status;

  if (remote->trouble == NULL)
    return status_ref (last);
  status = status_new ();
  status->mode = last->mode;
  status->is_open = TRUE;
  status->right = last->right;
  status->author = last->author;
  status->title = g_strdup (last->title);
  status->has_ended = g_cancellable_is_cancelled (remote->closing);
  status->can_host_on = last->mode == MODE_PEER
                        && g_error_matches (remote->trouble, SEPTET_ERROR, SEPTET_ERROR_NETWORK);
  if (status_get_self (last) != NULL)
    status_add_member (status, status_get_self (last));
  return status;
}

GPtrArray *
remote_dup_presences (Link link)
{
  Remote *remote = link;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&remote->monitor.mutex);
  GPtrArray *presences = presences_new ();

  for (guint i = 0; remote->trouble == NULL && i < remote->presences->len; i++)
    g_ptr_array_add (presences, presence_ref (remote->presences->pdata[i]));
  return presences;
}

GPtrArray *
remote_dup_chat (Link link, guint64 number)
{
  Remote *remote = link;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&remote->monitor.mutex);

  return chat_dup_after (remote->chat, number);
}

gboolean
remote_show (Link link, const Presence *presence, const Progress *progress, GError **error)
{
  g_autoptr (GByteArray) arguments = g_byte_array_new ();
  g_autoptr (GBytes) result = NULL;

  presence_put (arguments, FIELD_PRESENCE, presence);
  result = remote_call (link, METHOD_SHOW, arguments, progress, error);
  return result != NULL;
}

gboolean
remote_act (Link link, const Act *act, const Progress *progress, GError **error)
{
  g_autoptr (GByteArray) arguments = g_byte_array_new ();
  g_autoptr (GBytes) result = NULL;
  gboolean damaged = FALSE;

  /* Any act but a line of chat does no harm if it arrives twice. */
  act_put (arguments, FIELD_ACT, act);
  result = act->kind == ACT_CHAT ? remote_call (link, METHOD_ACT, arguments, progress, error)
                                 : remote_insist (link, METHOD_ACT, arguments, progress, error);
  if (result == NULL)
    return FALSE;

  Record record = record_open (result, &damaged);
  gboolean awaits = act->kind == ACT_AWAIT_VERDICT || act->kind == ACT_AWAIT_TURN;
  remote_await (link, record_get_number (record, FIELD_SERIAL),
                awaits ? record_get_number (record, FIELD_REVISION) : 0, progress);
  return protocol_check (damaged, error);
}
