/* The insides of a Bridge and a Model. */

#pragma once

#include "bridge/bridge.h"
#include "build/rebuild.h"

struct Bridge
{
  Kernel *kernel;
  GMutex lock;  /* Guards @shown, and every Body's graphics. */
  GQueue shown; /* Of Design, newest first: those whose NGD a member may still be clicking on. */
};

struct Model
{
  Bridge *bridge;
  char *title;
  Design *start;
  History *history;
  Variables *variables;
  GPtrArray *outcomes; /* Of Outcome: one for each feature, but fewer in a preview. */
  GArray *notes;       /* Of Note; NULL in a preview. */
};

/* The design after the first @count steps. */
const Design *model_get_design_after (const Model *model, guint count);
const Design *model_get_design (const Model *model);

/* Binds and builds @command as model_apply() does; with @stop_there, only as far as its step. */
Model *model_preview (Model *model, const Mtpd *command, gboolean stop_there, const KernelJob *job,
                      GError **error);

void bridge_remember_shown (Bridge *bridge, const Design *design);

/* The design, of this model or lately shown, that has the body as @pick saw it; or NULL. */
Design *model_dup_picked_design (const Model *model, const Pick *pick);
