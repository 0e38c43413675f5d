/* The bridge: MTPD becomes kernel calls, and the results become NTD and NGD.
 *
 * A Model is a design after some number of logged commands, with its geometry. It never changes:
 * a command makes a new one, which shares what the command left alone. So a host can build a
 * command, log it, and only then make it current, and can answer queries on one thread while it
 * builds on another. Calls that take a Progress block, and any thread may make them. */

#pragma once

#include "messages/ntd.h"
#include "messages/progress.h"
#include "messages/reply.h"

G_BEGIN_DECLS

/* Holds the kernel and the caches. It must outlive its models. */
typedef struct Bridge Bridge;
typedef struct Model Model;

typedef enum
{
  UNDO_OWN,    /* In a session: undo takes back the author's own last command. */
  UNDO_ANYONE, /* Alone: it takes back the last one, whoever made it. */
} UndoScope;

/* Starts no kernel until there is something to compute. */
Bridge *bridge_new (void);
void bridge_free (Bridge *bridge);

/* How many kernel calls were computed, rather than found in a cache. */
guint bridge_count_computed (Bridge *bridge);

/* An empty design. @title names its own part, until an import brings a name. */
Model *model_new (Bridge *bridge, const char *title);
Model *model_ref (const Model *model);
void model_unref (Model *model);

/* The number of commands in it. */
guint64 model_get_revision (const Model *model);

/* Checks and builds a member's command, whose author is set and whose files are attached. Returns
 * the next model, or NULL with the reason for refusing. @logged receives the command to log and
 * pass on: it has its revision, and ids and lasting references in place of names and picks. */
Model *model_apply (Model *model, const Mtpd *command, UndoScope scope, Mtpd **logged,
                    const Progress *progress, GError **error);

/* Adds @count logged commands, with their files attached, and builds once. A step that cannot be
 * built is flagged, never refused. Fails when cancelled, or for a command that it does not know. */
Model *model_replay (Model *model, Mtpd *const *commands, guint count, const Progress *progress,
                     GError **error);

/* A copy of @command with lasting references in place of its clicks on NGD. The ids in an NGD mean
 * something only to the bridge that made it, so a peer does this before it sends a command. */
Mtpd *model_bind_picks (Model *model, const Mtpd *command, const Progress *progress,
                        GError **error);

/* Answers an operation of kind OPERATION_QUERY. */
Reply *model_query (Model *model, const Mtpd *query, const Progress *progress, GError **error);

Ntd *model_dup_ntd (Model *model);

/* Meshes what has not been meshed yet. */
Ngd *model_dup_ngd (Model *model, const Progress *progress, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Bridge, bridge_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Model, model_unref)

G_END_DECLS
