/* The transport to a host in the same program. Messages pass as pointers, and are never
 * serialised. The host tells its own session of changes, so a link is just the host. */

#include "all.h"

static Link
memory_connect (const LinkTarget *target, const Progress *progress, GError **error)
{
  return target->host;
}

static void
memory_disconnect (Link link)
{
}

static Reply *
memory_request (Link link, const Mtpd *request, const Progress *progress, GError **error)
{
  return host_request (link, SEAT_HOST, request, progress, error);
}

static gboolean
memory_act (Link link, const Act *act, const Progress *progress, GError **error)
{
  return host_act (link, SEAT_HOST, act, progress, error);
}

static GPtrArray *
memory_dup_chat (Link link, guint64 number)
{
  return host_dup_chat (link, number);
}

static gboolean
memory_show (Link link, const Presence *presence, const Progress *progress, GError **error)
{
  host_show (link, SEAT_HOST, presence);
  return TRUE;
}

static GPtrArray *
memory_dup_presences (Link link)
{
  return host_dup_presences (link, SEAT_HOST, 0);
}

static Model *
memory_dup_model (Link link)
{
  return host_dup_model (link);
}

static Status *
memory_dup_status (Link link)
{
  return host_dup_status (link, SEAT_HOST);
}

static Ntd *
memory_dup_ntd (Link link)
{
  return host_dup_ntd (link);
}

static Ngd *
memory_dup_ngd (Link link, const Progress *progress, GError **error)
{
  return host_dup_ngd (link, progress, error);
}

static Document *
memory_dup_document (Link link, const Progress *progress, GError **error)
{
  return document_ref (host_get_document (link));
}

const Transport memory_transport = {
  .mode = MODE_STANDALONE,
  .connect = memory_connect,
  .disconnect = memory_disconnect,
  .request = memory_request,
  .dup_status = memory_dup_status,
  .dup_ntd = memory_dup_ntd,
  .dup_ngd = memory_dup_ngd,
  .act = memory_act,
  .dup_chat = memory_dup_chat,
  .show = memory_show,
  .dup_presences = memory_dup_presences,
  .dup_model = memory_dup_model,
  .dup_document = memory_dup_document,
};
