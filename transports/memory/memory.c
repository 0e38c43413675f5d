/* The transport to a host in the same program. Messages pass as pointers, and are never
 * serialised. The host tells its own session of changes, so a link has no watcher. */

#include "all.h"

typedef struct
{
  Host *host;
  Member member;
} MemoryLink;

static Link
memory_connect (const LinkTarget *target, const Progress *progress, GError **error)
{
  MemoryLink *link = g_new0 (MemoryLink, 1);

  link->host = target->host;
  link->member.author = target->identity->author;
  link->member.name = target->identity->name;
  link->member.right = RIGHT_EDIT;
  return link;
}

static Host *
get_host (Link link)
{
  return ((MemoryLink *)link)->host;
}

static Reply *
memory_request (Link link, const Mtpd *request, const Progress *progress, GError **error)
{
  return host_request (get_host (link), &((MemoryLink *)link)->member, request, progress, error);
}

static Status *
memory_dup_status (Link link)
{
  return host_dup_status (get_host (link), SEAT_HOST);
}

static Ntd *
memory_dup_ntd (Link link)
{
  return host_dup_ntd (get_host (link));
}

static Ngd *
memory_dup_ngd (Link link, const Progress *progress, GError **error)
{
  return host_dup_ngd (get_host (link), progress, error);
}

static Document *
memory_dup_document (Link link, const Progress *progress, GError **error)
{
  return document_ref (host_get_document (get_host (link)));
}

const Transport memory_transport = {
  .mode = MODE_STANDALONE,
  .connect = memory_connect,
  .disconnect = g_free,
  .request = memory_request,
  .dup_status = memory_dup_status,
  .dup_ntd = memory_dup_ntd,
  .dup_ngd = memory_dup_ngd,
  .dup_document = memory_dup_document,
};
