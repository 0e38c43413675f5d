/* The methods by which members follow a host, act, and show their presence. */

#include "guest.h"

#include "messages/wire-company.h"
#include "messages/wire.h"

/* Lines of chat change the status too, so they go with it. */
static void
put_status (const Question *question)
{
  const Guest *guest = question->guest;
  g_autoptr (Status) status = host_dup_status (guest->host, guest->seat);
  g_autoptr (GBytes) encoded = status_to_wire (status);
  g_autoptr (GPtrArray) chat
      = host_dup_chat (guest->host, record_get_number (question->arguments, FIELD_CHAT));

  record_put_bytes (question->result, FIELD_STATUS, encoded);
  for (guint i = 0; i < chat->len; i++)
    chat_line_put (question->result, FIELD_CHAT, chat->pdata[i]);
}

static void
put_presences (const Question *question, guint64 serial)
{
  g_autoptr (GPtrArray) presences
      = host_dup_presences (question->guest->host, question->guest->seat, serial);

  for (guint i = 0; i < presences->len; i++)
    presence_put (question->result, FIELD_PRESENCE, presences->pdata[i]);
}

gboolean
service_answer_follow (const Question *question, GError **error)
{
  guint64 serial = record_get_number (question->arguments, FIELD_SERIAL);
  HostWait wait = {
    .seat = question->guest->seat,
    .wants_presence = record_get_number (question->arguments, FIELD_PRESENCE) != 0,
    .serial = serial,
  };

  if (!host_wait (question->guest->host, &wait, question->progress, error))
    return FALSE;
  record_put_number (question->result, FIELD_SERIAL, wait.serial);
  if (wait.has_status)
    put_status (question);
  if (wait.wants_presence)
    put_presences (question, serial);
  if (wait.has_model)
    question->service->put_news (question);
  return TRUE;
}

gboolean
service_answer_act (const Question *question, GError **error)
{
  Host *host = question->guest->host;
  g_autofree char *text = NULL;
  Act act = act_read (record_get (question->arguments, FIELD_ACT), &text);

  if (!protocol_check (*question->arguments.damaged, error)
      || !host_act (host, question->guest->seat, &act, question->progress, error))
    return FALSE;

  g_autoptr (Ntd) ntd = host_dup_ntd (host);
  record_put_number (question->result, FIELD_SERIAL, host_get_status_serial (host));
  record_put_number (question->result, FIELD_REVISION, ntd->revision);
  return TRUE;
}

gboolean
service_answer_show (const Question *question, GError **error)
{
  Record record = record_get (question->arguments, FIELD_PRESENCE);
  g_autoptr (Presence) presence = presence_read (record);

  if (!protocol_check (*record.damaged || record.size > MAX_PRESENCE_BYTES, error))
    return FALSE;
  host_show (question->guest->host, question->guest->seat, presence);
  return TRUE;
}
