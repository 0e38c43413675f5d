/* Turns what a member wrote or clicked into the command that is logged: ids in place of names,
 * and lasting references in place of picks. */

#pragma once

#include "model.h"
#include "naming/naming.h"

Mtpd *command_bind (const Model *model, const Mtpd *command, UndoScope scope, const KernelJob *job,
                    GError **error);

/* A copy in which only the clicks on NGD are bound. */
Mtpd *command_bind_clicks (const Model *model, const Mtpd *command, const KernelJob *job,
                           GError **error);

/* Whether a feature or a note may be called @name, namesakes aside. */
gboolean name_check (const char *name, GError **error);

/* The feature that @id or else @name means. The error suggests a name that is close. */
const Entry *model_find_feature (const Model *model, Id id, const char *name, GError **error);

typedef struct
{
  const Model *model;
  const KernelJob *job;
  const Design *fallback; /* Where a point is looked for if the model has nothing there, or NULL. */
  gboolean clicks_only;
  Id part;     /* Of the first pick or feature that was bound. */
  Id instance; /* Of the last pick. */
} Binder;

/* Binds, in place, the values of a command whose keys are those of @operation. */
gboolean binder_bind_values (Binder *binder, const Operation *operation, Mtpd *command,
                             GError **error);

/* For `rollback`, `units`, `colour` and `density`. */
gboolean binder_bind_setting (Binder *binder, Mtpd *command, GError **error);

/* What a pick has hit. The caller releases @design, which holds the rest. */
typedef struct
{
  Design *design;
  const Node *node;
  Entity entity;
  Vec3 point; /* In the world. */
} Located;

gboolean binder_locate_pick (const Binder *binder, const Value *pick, Located *located,
                             GError **error);

/* Of a VALUE_PICK, or of a VALUE_POINT_PICK. */
Reference *binder_bind_pick (Binder *binder, const Value *pick, GError **error);

/* In place of binder_bind_values(), for a new sketch or an edit of the sketch @entry. */
gboolean binder_bind_sketch (Binder *binder, const Entry *entry, Mtpd *command, GError **error);

/* A click on a region or a curve of a sketch. */
gboolean binder_is_on_sketch (const Binder *binder, const Pick *pick);
Reference *binder_bind_sketch_click (Binder *binder, const Pick *pick, GError **error);

/* A name such as `profile.spine`. */
gboolean binder_names_sketch_curve (const Binder *binder, const Value *value);
Value *binder_bind_sketch_curve (const Binder *binder, const Value *value, GError **error);

/* Binds, in place, the points among a command's `regions`. */
gboolean binder_bind_regions (const Binder *binder, Mtpd *command, GError **error);
