/* Notes: commands in the log that build nothing, and are pinned to the model as it stands. */

#pragma once

#include "input/bind.h"

gboolean binder_bind_note (Binder *binder, Mtpd *command, UndoScope scope, GError **error);

/* A GArray of Note. With a NULL @job, their points are left out. */
GArray *model_list_notes (const Model *model, const KernelJob *job);

/* Sets the point of @note, which @command made, and whether it is adrift. */
void note_find_anchor (Note *note, const Mtpd *command, const Design *design, const KernelJob *job);
