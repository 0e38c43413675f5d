/* Review: a member's command is tried, waits as a proposal, and is logged once it is confirmed. */

#include "host-private.h"

#include "messages/wire.h"

#define MAX_PROPOSALS_PER_SEAT 16
#define MAX_REJECTIONS_KEPT 256

typedef struct
{
  Id id;
  char message[];
} Rejection;

static const Proposal *
require_proposal (const Host *host, Id id, GError **error)
{
  const Proposal *proposal = status_find_proposal (host->sharing, id);

  if (proposal == NULL)
    septet_fail (error, SEPTET_ERROR_INVALID, "that change is no longer waiting");
  return proposal;
}

static void
drop (Host *host, const Proposal *proposal)
{
  GArray *proposals = host->sharing->proposals;

  g_array_remove_index (proposals, proposal - &g_array_index (proposals, Proposal, 0));
}

static gboolean
check_not_rejected (const Host *host, Id id, GError **error)
{
  for (guint i = 0; i < host->rejections->len; i++)
    {
      const Rejection *rejection = host->rejections->pdata[i];

      if (rejection->id == id)
        return septet_fail (error, SEPTET_ERROR_DENIED, "%s", rejection->message);
    }
  return TRUE;
}

/* The chat's line is also the error for whoever awaits the verdict. */
static void
reject (Host *host, const Seated *actor, const Proposal *proposal, const char *reason)
{
  const char *message;
  Rejection *rejection;

  if (actor->member.seat == proposal->seat)
    host_tell (host, actor, "withdraws %s", proposal->summary);
  else
    host_tell (host, actor, "rejects %s by %s%s%s", proposal->summary,
               proposal->command->author_name, *reason != '\0' ? ": " : "", reason);
  message = ((const ChatLine *)host->chat->pdata[host->chat->len - 1])->text;
  rejection = g_malloc (sizeof *rejection + strlen (message) + 1);
  rejection->id = proposal->command->id;
  g_strlcpy (rejection->message, message, strlen (message) + 1);
  if (host->rejections->len >= MAX_REJECTIONS_KEPT)
    g_ptr_array_remove_index (host->rejections, 0);
  g_ptr_array_add (host->rejections, rejection);
  drop (host, proposal);
}

gboolean
host_reject (Host *host, Seated *actor, const Act *act, GError **error)
{
  const Proposal *proposal = require_proposal (host, act->proposal, error);
  g_autofree char *reason = proposal != NULL ? host_tidy_text (act->text, error) : NULL;

  if (reason == NULL)
    return FALSE;
  if (!actor->member.is_host && proposal->command->author != actor->member.author)
    return septet_fail (error, SEPTET_ERROR_DENIED, "only the host can reject a member's change");
  if (act->proposal == host->confirming)
    return septet_fail (error, SEPTET_ERROR_INVALID, "that change is being confirmed");
  reject (host, actor, proposal, reason);
  return TRUE;
}

void
host_reject_all (Host *host, const Seated *author, const char *reason)
{
  for (guint i = host->sharing->proposals->len; i-- > 0;)
    {
      const Proposal *proposal = &g_array_index (host->sharing->proposals, Proposal, i);

      if ((author == NULL || author->member.seat == proposal->seat)
          && proposal->command->id != host->confirming)
        reject (host, host_find_seat (host, SEAT_HOST), proposal, reason);
    }
}

static gboolean
check_room (const Host *host, Seat seat, GError **error)
{
  guint count = 0;

  for (guint i = 0; i < host->sharing->proposals->len; i++)
    count += g_array_index (host->sharing->proposals, Proposal, i).seat == seat;
  return count < MAX_PROPOSALS_PER_SEAT
         || septet_fail (error, SEPTET_ERROR_DENIED,
                         "%u of your changes are waiting for the host already", count);
}

/* The session may have changed while the command was being tried. */
static gboolean
add (Host *host, const Proposal *proposal, GError **error)
{
  const Seated *author = host_require_seat (host, proposal->seat, error);

  if (author == NULL || !check_not_rejected (host, proposal->command->id, error))
    return FALSE;
  if (status_find_proposal (host->sharing, proposal->command->id) != NULL)
    return TRUE;
  if (host->sharing->policy != POLICY_REVIEW || author->member.right != RIGHT_EDIT)
    return septet_fail (error, SEPTET_ERROR_DENIED,
                        "the host has just changed who may edit; try again");
  if (!check_room (host, proposal->seat, error))
    return FALSE;
  status_add_proposal (host->sharing, proposal);
  host_tell (host, author, "proposes %s", proposal->summary);
  return TRUE;
}

static char *
summarise (const Mtpd *bound)
{
  const char *operation = operation_get (bound->operation)->name;

  return bound->name != NULL ? g_strdup_printf ("%s \"%s\"", operation, bound->name)
                             : g_strdup (operation);
}

Mtpd *
host_propose (Host *host, Seat seat, const Mtpd *command, const Progress *progress, GError **error)
{
  g_autoptr (Model) model = host_dup_model (host);
  g_autoptr (Mtpd) lasting = model_bind_picks (model, command, progress, error);
  g_autoptr (Mtpd) bound = NULL;
  g_autoptr (Model) tried
      = lasting != NULL ? model_apply (model, lasting, UNDO_OWN, &bound, progress, error) : NULL;
  g_autofree char *summary = tried != NULL ? summarise (bound) : NULL;
  gboolean good;

  if (tried == NULL)
    return NULL;
  if (lasting->base_revision == 0)
    lasting->base_revision = model_get_revision (model);
  monitor_lock (&host->monitor);
  good = add (host, &(Proposal){ seat, summary, lasting, bound->feature }, error);
  host_announce (host);
  return good ? g_steal_pointer (&lasting) : NULL;
}

static Mtpd *
start_confirming (Host *host, Id id, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&host->monitor.mutex);
  const Proposal *proposal = require_proposal (host, id, error);

  host->confirming = proposal != NULL ? id : 0;
  return proposal != NULL ? mtpd_ref (proposal->command) : NULL;
}

/* A change stays if its failure says nothing about it, as with Cancel or a full disk. */
static void
end_confirming (Host *host, const GError *failure)
{
  const Proposal *proposal;
  const Seated *own;

  monitor_lock (&host->monitor);
  proposal = status_find_proposal (host->sharing, host->confirming);
  own = host_find_seat (host, SEAT_HOST);
  host->confirming = 0;
  if (proposal != NULL && failure == NULL)
    {
      host_tell (host, own, "confirms %s by %s", proposal->summary, proposal->command->author_name);
      drop (host, proposal);
    }
  else if (proposal != NULL && failure->domain == SEPTET_ERROR
           && failure->code != SEPTET_ERROR_STORAGE)
    reject (host, own, proposal, failure->message);
  host_announce (host);
}

gboolean
host_confirm (Host *host, Id id, const Progress *progress, GError **error)
{
  g_autoptr (Mtpd) command = NULL;
  g_autoptr (Mtpd) logged = NULL;
  GError *failure = NULL;

  if (!host_lock_log (host, progress, error))
    return FALSE;
  command = start_confirming (host, id, &failure);
  if (command != NULL)
    {
      logged = host_commit (host, command, progress, &failure);
      end_confirming (host, failure);
    }
  host_unlock_log (host);
  if (failure != NULL)
    g_propagate_error (error, failure);
  return logged != NULL;
}

typedef struct
{
  Host *host;
  Id id;
} Proposer;

static gboolean
is_decided (gpointer data)
{
  const Proposer *proposer = data;

  return status_find_proposal (proposer->host->sharing, proposer->id) == NULL;
}

gboolean
host_await_verdict (Host *host, Id id, const Progress *progress, GError **error)
{
  progress_report (progress, "Waiting for the host's review", PROGRESS_UNKNOWN);
  if (!monitor_wait (&host->monitor, is_decided, &(Proposer){ host, id }, progress, error))
    return FALSE;

  g_autoptr (Mtpd) logged = document_dup_command (host->document, id);
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&host->monitor.mutex);
  return logged != NULL
         || (check_not_rejected (host, id, error)
             && septet_fail (error, SEPTET_ERROR_DENIED, "the host has not confirmed the change"));
}

GBytes *
host_dup_file (Host *host, const Hash *hash)
{
  g_autoptr (Status) status = host_dup_status (host, SEAT_HOST);

  for (guint i = 0; i < status->proposals->len; i++)
    {
      g_autoptr (GPtrArray) files
          = mtpd_list_files (g_array_index (status->proposals, Proposal, i).command);

      for (guint j = 0; j < files->len; j++)
        if (hash_equal (&((const Value *)files->pdata[j])->hash, hash))
          return g_bytes_ref (((const Value *)files->pdata[j])->bytes);
    }
  return document_dup_file (host->document, hash);
}
