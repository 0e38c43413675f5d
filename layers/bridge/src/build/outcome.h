/* What building one step gave. It is counted by reference, and shared between models for as long as
 * nothing before it, and none of its values, has changed. */

#pragma once

#include "design.h"
#include "history/history.h"
#include "messages/ntd.h"

/* See sketch/drawing.h. */
typedef struct Drawing Drawing;
void drawing_free (Drawing *drawing);

typedef enum
{
  MATERIAL_ADD,
  MATERIAL_CUT,
  MATERIAL_INTERSECT,
  MATERIAL_NEW,
} MaterialMode;

/* What a feature added or cut, kept so that it can be repeated. */
typedef struct
{
  MaterialMode mode;
  GPtrArray *tools; /* Of Body; NULL if the feature has none. */
  Id part;
  Id body; /* The id of the one body to act on, or of the feature that made it, or 0. */
} Material;

typedef struct Outcome
{
  struct Outcome *original; /* If set, it owns all of this but the design and the error. */

  Hash key; /* Of this step and all before it. */
  Entry *entry;
  State state;
  GError *error;       /* Why it is failed or unresolved. */
  GPtrArray *warnings; /* Of strings. */
  Design *design;      /* After the step. */
  GPtrArray *profiles; /* Of Profile: what it took from sketches. */
  GArray *used;        /* Of Id: the earlier features that it is made from. */

  /* What it offers to later steps. */
  Material material;
  GArray *materials; /* Of Material, in place of that one if there may be several; or NULL. */
  Placement frame;   /* Of a plane, whose normal is z; or of an axis, which runs along z. */
  Drawing *drawing;  /* Of a sketch; else NULL. */
  NgdBody *graphics; /* Lines that are shown until a later step uses it, or NULL. */

  /* Of a parting line, whose pull is z of @frame. */
  Shape *parting_line;
  Id parted_body;
} Outcome;

/* A step that leaves @design as it is. */
Outcome *outcome_new (Hash key, const Entry *entry, const Design *design);

/* @original with another design, and no error. */
Outcome *outcome_new_amended (const Outcome *original, const Design *design);
Outcome *outcome_ref (const Outcome *outcome);
void outcome_unref (Outcome *outcome);
const Outcome *outcomes_find (const GPtrArray *outcomes, Id feature);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Outcome, outcome_unref)
