/* What peers need, each having built the model with a kernel of its own: picks that mean the same
 * everywhere, and a way to find and mend a difference. Calls that take a Progress block. */

#pragma once

#include "bridge/bridge.h"

G_BEGIN_DECLS

/* What @pick is on. It has no faces if that cannot be told, as for a sketch. */
Reference *model_refer (Model *model, const Pick *pick, const Progress *progress);

/* Appends to @picks what another machine's @pick, with its @reference, is on this model's NGD. */
void model_locate (Model *model, const Pick *pick, const Reference *reference, GArray *picks,
                   const Progress *progress);

/* Two models with the same digest have the same B-reps, byte for byte, and need no measuring. */
Id model_get_digest (const Model *model);

/* A peer's figures: for each body its counts, volume, area and centre of gravity. */
GBytes *model_dup_figures (Model *model, const Progress *progress, GError **error);

/* The host's answer to the @figures of the same revision: empty if they agree with its own, or
 * else a correction, with the B-reps that differ. */
GBytes *model_dup_correction (Model *model, GBytes *figures, const Progress *progress,
                              GError **error);

/* @model as the host has it. Later steps build on that. @difference receives what was amiss. */
Model *model_correct (Model *model, GBytes *correction, char **difference, const Progress *progress,
                      GError **error);

G_END_DECLS
