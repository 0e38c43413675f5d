/* What members did, in words, and where their work collides. */

#pragma once

#include "model.h"

/* Appends the latest commands to a GArray of Change, oldest first. */
void history_list_changes (const History *history, GArray *changes);

/* Such as `Ann set radius of "rim" to 5`. */
char *history_describe_deed (const History *history, const Mtpd *logged);

/* For an undo or a redo the command that it acts on, if that is in the log; else @logged. */
const Mtpd *history_get_target (const History *history, const Mtpd *logged);

/* Fails with SEPTET_ERROR_CONFLICT if @bound would overwrite what someone else has done since the
 * revision that it was made on. */
gboolean history_check_conflict (const History *history, const Mtpd *bound, GError **error);

/* Adds to the refusal of @command what others have done since it was made, which may be why. */
void history_explain_refusal (const History *history, const Mtpd *command, GError **error);

/* Whose later work the @undo that made @after of @before has broken or taken along; or NULL. */
char *model_describe_fallout (const Model *before, const Model *after, const Mtpd *undo);
